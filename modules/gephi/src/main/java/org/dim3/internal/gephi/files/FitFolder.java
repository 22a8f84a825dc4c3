package org.dim3.internal.gephi.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.internal.gephi.project.FitFile;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.report.Report;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.Edits;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.RebuiltFit;
import org.dim3.internal.output.tables.StoredFit;

/** The folder of a fit, as a whole: reading it, and writing a new fit over it without losing the user's edits. */
public final class FitFolder implements AutoCloseable {
    private static final Pattern PICTURE =
            Pattern.compile("(snapshot-[0-9]+|sheet|flow)\\.(png|svg|pdf)|animation\\.gif");

    private final Path path;
    private final OutputFolder folder;
    private final Handover earlier;

    private FitFolder(Path path, OutputFolder folder) {
        this.path = path;
        this.folder = folder;
        earlier = new Handover(path);
    }

    /** Refuses at once a folder that cannot take a fit, or whose edits cannot be read. */
    public static FitFolder lock(Path path, List<Path> inputs, boolean tablesOnly) {
        OutputFolder folder = OutputFolder.open(path, inputs);
        try {
            folder.requireRoomForFit(tablesOnly);
            return new FitFolder(path, folder);
        } catch (RuntimeException | Error e) {
            folder.close();
            throw e;
        }
    }

    public static Fitted read(Path path) {
        OutputFolder.recover(path);
        List<String> files = OutputFolder.filesOfFit(path);
        FitFile file = files.contains(OutputFolder.FIT) ? FitFile.read(path.resolve(OutputFolder.FIT)) : null;
        Fitted fitted = file == null
                ? Fitted.of(RebuiltFit.of(path), List.of()).asPartial()
                : Fitted.of(file.fit, file.attributes);
        Presentation shown = fitted.shown();
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Integer> colours = new HashMap<>();
        Legend written = StoredFit.legend(path, shown.fit());
        for (int community = 0; community < written.majorCount(); community++) {
            if (!written.name(community).equals(shown.legend().name(community))) {
                names.put(community, written.name(community));
            }
            colours.put(community, written.rgb(community));
        }
        fitted = fitted.showing(shown.with(shown.choice(), names, colours)).in(path);
        if (!files.contains(Drawing.POSITIONS)) {
            return fitted;
        }
        Positions positions = Handover.positionsIn(path, shown.fit().network());
        boolean byUser = file == null || Handover.areUsers(positions, file);
        return fitted.placedAt(positions, file != null && file.automatic && !byUser, byUser);
    }

    /** The pages are left alone while no name or colour is the user's, and where the folder lacks what they are made from. */
    public static boolean refreshPages(Path path) {
        OutputFolder.recover(path);
        if (!Files.isWritable(path)
                || !OutputFolder.filesOfFit(path).contains(OutputFolder.FIT)
                || (Edits.in(path).isEmpty() && !isEditedSincePages(path))) {
            return false;
        }
        Fitted fitted = read(path);
        try (OutputFolder folder = OutputFolder.open(path, List.of())) {
            folder.writeText(OutputFolder.REPORT, Report.linkedHtml(fitted.shown()));
            folder.writeText(
                    OutputFolder.EXPLORER,
                    FitFiles.explorer(
                            fitted.shown(),
                            Objects.requireNonNullElseGet(
                                    fitted.positions,
                                    () -> PagePlaces.still(fitted.shown().fit())),
                            fitted.positions == null || fitted.automatic));
            folder.commit();
        }
        return true;
    }

    /** An edit that has been taken back leaves no other trace. */
    private static boolean isEditedSincePages(Path path) {
        return path.resolve("profiles.csv").toFile().lastModified()
                > path.resolve("summary.json").toFile().lastModified();
    }

    public Fitted write(Fitted fitted, Progress progress) {
        if (fitted.partial) {
            throw new InputException(
                    "This result was read from tables alone, which lack what the report needs. Copy its folder, or run the fit again.");
        }
        List<String> notes = new ArrayList<>();
        Fitted named = fitted.showing(earlier.named(fitted.shown(), notes::add));
        boolean replaces = !OutputFolder.filesOfFit(path).isEmpty();
        FitFiles files = new FitFiles(named, earlier, folder, notes::add);
        Optional<String> noGraph = files.write(progress);
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        folder.commit();
        if (replaces) {
            removePictures(notes::add);
        }
        if (noGraph.isPresent()) {
            throw new InputException("The tables and the report are in " + path + ", but there is no "
                    + OutputFolder.GRAPH + ". " + noGraph.get());
        }
        return files.written().noting(notes).in(path);
    }

    /** They would pass for the new fit's. Any other file there is the user's. */
    private void removePictures(Consumer<String> notes) {
        File pictures = path.resolve(OutputFolder.PICTURES).toFile();
        for (File picture : Objects.requireNonNullElse(
                pictures.listFiles((parent, name) -> PICTURE.matcher(name).matches()), new File[0])) {
            if (!picture.delete()) {
                notes.accept(picture + " shows the earlier fit, and could not be removed.");
            }
        }
        if (Files.isDirectory(pictures.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            // Fails, as it should, unless it is empty.
            pictures.delete();
        }
    }

    @Override
    public void close() {
        folder.close();
    }
}
