package org.dim3.internal.cli;

import java.nio.file.Path;
import org.dim3.gephi.Rendering;
import org.dim3.internal.output.render.Scene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description =
                "Draws each snapshot of a fit, all of them on one sheet, the flow chart, and an animated GIF. Names and colours that you edited in profiles.csv go into the report and the explorer too.",
        footer = {"  dim3 render out", "  dim3 render out --format svg --labels --no-gif --out figures"})
final class RenderCommand implements Runnable {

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
    private Rendering.Format format = Rendering.Format.PNG;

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
    public void run() {
        Rendering rendering = Rendering.of(source)
                .format(format)
                .width(width)
                .subcommunities(subcommunities)
                .still(still)
                .animation(!noGif)
                .delay(delay);
        if (labels != null) {
            rendering.labels(labels);
        }
        String written;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            written = rendering.write(out == null ? source.resolve("pictures") : out, progress);
        }
        terminal.warn(rendering.warnings());
        terminal.result(written);
    }

    static final class PictureFormats extends Converters.Choices {
        PictureFormats() {
            super(Rendering.Format.values());
        }
    }
}
