package org.dim3.internal.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.render.MarkedMoves;
import org.dim3.internal.output.render.Pictures;
import org.dim3.internal.output.render.Scene;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.StoredFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description = "Draws each snapshot of a fit, all of them on one sheet, the flow chart, and an animated GIF.",
        footer = {"  dim3 render out", "  dim3 render out --format svg --labels --no-gif --out figures"})
final class RenderCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "FIT", description = "The --out folder of dim3 fit.")
    private Path source = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where the pictures go. Default: FIT/pictures.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "KIND",
            completionCandidates = PictureFormats.class,
            description = "png (the default), svg or pdf.")
    private Pictures.Format format = Pictures.Format.PNG;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default: ${DEFAULT-VALUE}.")
    private int width = 1200;

    @Option(
            names = "--labels",
            negatable = true,
            description =
                    "Name all nodes, or none. Default: the movers, and all of up to " + Scene.FEW_NODES + " nodes.")
    private @Nullable Boolean labels;

    @Option(names = "--subcommunities", description = "Draw sub-communities as shades of their community's colour.")
    private boolean subcommunities;

    @Option(
            names = "--still",
            description = "Keep each node at its place in positions.csv, even when it changes community.")
    private boolean still;

    @Option(names = "--no-gif", description = "Skip the animation.")
    private boolean noGif;

    @Option(
            names = "--delay",
            paramLabel = "SECONDS",
            description = "How long the animation shows each snapshot. Default: ${DEFAULT-VALUE}.")
    private double delay = 1;

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (width < 200 || width > 10_000) {
            throw new InputException("--width must be from 200 to 10000 pixels (got " + width + ").");
        }
        if (!(delay >= 0.02 && delay <= 600)) {
            throw new InputException("--delay must be from 0.02 to 600 seconds (got " + delay + ").");
        }
        StoredFit fit = StoredFit.read(source);
        if (fit.lostItsGraph()) {
            throw new InputException(
                    "The fit in " + source
                            + " could not write its graph, so the nodes have no positions. Correct what dim3 fit reported, such as an id with a control character, and run it again.");
        }
        Network network = fit.network();
        Pictures pictures = new Pictures(scene(fit), width, new Glyphs());
        Path target = out == null ? source.resolve("pictures") : out;
        try (OutputFolder folder = OutputFolder.open(target, List.of());
                ProgressLine progress = new ProgressLine(terminal)) {
            if (noGif) {
                pictures.write(format, folder, progress);
            } else {
                pictures.writeWithAnimation(format, delay, folder, progress);
            }
            terminal.stopIfInterrupted();
            folder.commit();
        }
        warnOfOthers(
                target,
                IntStream.range(0, network.snapshotCount())
                        .mapToObj(snapshot -> pictures.name(snapshot, format))
                        .collect(Collectors.toSet()));
        terminal.result("Wrote " + Wording.count(network.snapshotCount(), "picture", "pictures")
                + (pictures.overviews(format).isEmpty() ? "" : ", " + String.join(", ", pictures.overviews(format)))
                + (noGif ? "" : " and " + Pictures.ANIMATION) + " to " + target);
        return 0;
    }

    private Scene scene(StoredFit fit) {
        Network network = fit.network();
        Set<Scene.Option> options = EnumSet.noneOf(Scene.Option.class);
        if (labels == null || labels) {
            options.add(Scene.Option.MOVERS_LABELLED);
        }
        if (labels == null ? network.nodeCount() <= Scene.FEW_NODES : labels) {
            options.add(Scene.Option.ALL_LABELLED);
        }
        if (subcommunities) {
            options.add(Scene.Option.SUBCOMMUNITIES);
        }
        if (fit.descriptive()) {
            options.add(Scene.Option.DESCRIPTIVE);
        }
        Drawing drawing = Drawing.read(source, network);
        Places places = drawing.arranged() && !still
                ? PagePlaces.perSnapshot(
                        fit.memberships(), fit.compatibility(), network.nodeCount(), network.snapshotCount())
                : slot -> drawing.place(network.slots().node(slot));
        return new Scene(
                network,
                fit.memberships(),
                fit.legend(),
                MarkedMoves.of(fit.story()),
                fit.story().turningPoints(),
                drawing,
                places,
                options);
    }

    /** An earlier fit with more snapshots leaves pictures that would pass for this one's. They are the user's to delete. */
    private void warnOfOthers(Path folder, Set<String> written) throws IOException {
        int others = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "snapshot-*." + format.extension())) {
            for (Path file : files) {
                others += written.contains(file.getFileName().toString()) ? 0 : 1;
            }
        }
        if (others > 0) {
            terminal.warn(List.of(
                    folder + " also holds " + Wording.count(others, "picture", "pictures") + " of another fit."));
        }
    }

    static final class PictureFormats extends Converters.Choices {
        PictureFormats() {
            super(Pictures.Format.values());
        }
    }
}
