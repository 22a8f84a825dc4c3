package org.dim3.internal.gephi.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.gephi.project.FitFile;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Succession;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.Edits;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.StoredFit;
import org.jspecify.annotations.Nullable;

/** What the user has edited in a folder, for the fit that is about to replace the one there. */
final class Handover {
    private final Edits edits;
    /** Null if nothing was edited, since reading a large fit takes a while. */
    private final @Nullable StoredFit stored;

    private final @Nullable Positions positions;

    Handover(Path folder) {
        List<String> files = OutputFolder.filesOfFit(folder);
        try {
            edits = Edits.in(folder);
            FitFile file = files.contains(OutputFolder.FIT) && files.contains(Drawing.POSITIONS)
                    ? FitFile.read(folder.resolve(OutputFolder.FIT))
                    : null;
            // With nothing to compare them with, positions count as edited.
            boolean placed = files.contains(Drawing.POSITIONS)
                    && (file == null || areUsers(positionsIn(folder, file.fit.network()), file));
            stored = placed || !edits.isEmpty() ? StoredFit.read(folder) : null;
            positions = placed && stored != null ? positionsIn(folder, stored.network()) : null;
        } catch (InputException e) {
            throw new InputException(
                    "What you may have edited in " + folder
                            + " cannot be kept, so it is left as it is. Mend or delete the file, or choose another folder: "
                            + String.valueOf(e.getMessage()).replaceFirst(" Run the fit again\\.$", ""),
                    e);
        }
    }

    static Positions positionsIn(Path folder, Network network) {
        Drawing drawing = Drawing.readPositions(folder, network);
        return Positions.of(
                network.nodeCount(),
                node -> drawing.place(node).getX(),
                node -> drawing.place(node).getY());
    }

    /** A spreadsheet may round what it saves. */
    static boolean areUsers(Positions now, FitFile written) {
        return written.placedByUser
                || IntStream.range(0, written.fit.network().nodeCount())
                        .anyMatch(node -> Math.hypot(
                                        now.x(node) - written.positions.x(node),
                                        now.y(node) - written.positions.y(node))
                                > 0.01);
    }

    private Map<Integer, Integer> matches(Fit fit) {
        return stored == null ? Map.of() : Succession.between(stored.network(), stored.memberships(), fit);
    }

    /** A name or colour that the new fit was given goes before the folder's. */
    Presentation named(Presentation shown, Consumer<String> notes) {
        Presentation named = shown;
        Map<Integer, Integer> matches = edits.isEmpty() ? Map.of() : matches(shown.fit());
        for (Map.Entry<Integer, Integer> match : matches.entrySet()) {
            int community = match.getKey();
            String name = edits.names.get(match.getValue());
            Integer rgb = edits.colours.get(match.getValue());
            named = name != null && shown.ownName(community).isEmpty() ? named.withName(community, name) : named;
            named = rgb != null && !shown.hasOwnColour(community) ? named.withRgb(community, rgb) : named;
        }
        List<String> lost = edits.names.entrySet().stream()
                .filter(name -> !matches.containsValue(name.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toList());
        if (!lost.isEmpty()) {
            notes.accept("No new community matches the one that you called "
                    + String.join(
                            " or ", lost.stream().map(name -> "'" + name + "'").toArray(String[]::new)) + ".");
        }
        return named;
    }

    boolean hasPositions() {
        return positions != null;
    }

    /** Only in the communities that match do nodes keep their positions. */
    Optional<Positions> placed(Fit fit, Positions fresh) {
        if (positions == null || stored == null) {
            return Optional.empty();
        }
        return KeptPlaces.of(stored.network(), positions, matches(fit)::containsKey, fit, fresh);
    }
}
