package org.dim3.internal.output.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.dim3.core.Progress;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.canvas.PdfCanvas;
import org.dim3.internal.output.canvas.RasterCanvas;
import org.dim3.internal.output.canvas.SvgCanvas;
import org.dim3.internal.output.tables.OutputFolder;

/** Writes a fit's figures. */
public final class Pictures {
    public static final String ANIMATION = "animation.gif";

    private final Scene scene;
    private final Placement placement;
    private final SnapshotPages pages;
    private final int snapshots;
    private final int width;
    private final Lettering lettering;

    /** The width is in pixels. */
    public Pictures(Scene scene, int width, Lettering lettering) {
        this.scene = scene;
        placement = new Placement(scene);
        pages = new SnapshotPages(scene, placement);
        snapshots = scene.network.snapshotCount();
        this.width = width;
        this.lettering = lettering;
        ImageIO.setUseCache(false);
    }

    public int snapshotCount() {
        return snapshots;
    }

    /** Numbers are padded, so the names sort in time order. */
    public String name(int snapshot, Format format) {
        int digits = Math.max(2, Integer.toString(snapshots).length());
        return String.format(Locale.ROOT, "snapshot-%0" + digits + "d.%s", snapshot + 1, format.extension());
    }

    /** The figures of all snapshots together; none if there is only one. */
    public List<String> overviews(Format format) {
        return snapshots < 2 ? List.of() : List.of("sheet." + format.extension(), "flow." + format.extension());
    }

    /** Writes every snapshot and the overviews. */
    public void write(Format format, OutputFolder folder, Progress progress) {
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            writeSnapshot(snapshot, format, folder, progress);
        }
        writeOverviews(format, folder);
    }

    public void writeWithAnimation(Format format, double secondsPerFrame, OutputFolder folder, Progress progress) {
        folder.write(
                ANIMATION,
                file -> animate(
                        file,
                        secondsPerFrame,
                        snapshot -> writeSnapshot(snapshot, format, folder, progress)
                                .orElseGet(() -> image(pages.of(snapshot)))));
        writeOverviews(format, folder);
    }

    /** Writes the animation alone. */
    public void writeAnimation(Path file, double secondsPerFrame, Progress progress) throws IOException {
        animate(file, secondsPerFrame, snapshot -> {
            announce(snapshot, progress);
            return image(pages.of(snapshot));
        });
    }

    private void animate(Path file, double secondsPerFrame, IntFunction<BufferedImage> frames) throws IOException {
        int[] colours = scene.wholeLegend().stream().mapToInt(row -> row.rgb).toArray();
        try (OutputStream stream = Files.newOutputStream(file);
                Animation animation = new Animation(stream, new GifColours(colours), secondsPerFrame)) {
            for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                animation.add(frames.apply(snapshot));
            }
        }
    }

    private void writeOverviews(Format format, OutputFolder folder) {
        List<String> names = overviews(format);
        if (!names.isEmpty()) {
            writeFigure(new SmallMultiples(scene, placement), names.get(0), format, folder);
            writeFigure(new FlowFigure(scene), names.get(1), format, folder);
        }
    }

    private Optional<BufferedImage> writeSnapshot(int snapshot, Format format, OutputFolder folder, Progress progress) {
        announce(snapshot, progress);
        return writeFigure(pages.of(snapshot), name(snapshot, format), format, folder);
    }

    /** Returns the image, if the format took one, so that it need not be drawn again. */
    private Optional<BufferedImage> writeFigure(Figure figure, String name, Format format, OutputFolder folder) {
        if (format == Format.PNG) {
            BufferedImage image = image(figure);
            folder.write(name, file -> writePng(image, file));
            return Optional.of(image);
        }
        if (format == Format.SVG) {
            folder.writeText(name, SvgCanvas.document(Figure.WIDTH, figure.height(), width, figure::draw));
        } else {
            folder.write(
                    name,
                    file -> Files.write(
                            file, PdfCanvas.document(Figure.WIDTH, figure.height(), width, lettering, figure::draw)));
        }
        return Optional.empty();
    }

    private void announce(int snapshot, Progress progress) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.report("Drawing", (double) snapshot / snapshots);
    }

    private BufferedImage image(Figure figure) {
        Memory.require(4L * width * width / Figure.WIDTH * figure.height(), "A picture " + width + " pixels wide");
        return RasterCanvas.image(Figure.WIDTH, figure.height(), width, lettering, figure::draw);
    }

    private static void writePng(BufferedImage image, Path file) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", stream);
        }
    }

    public enum Format {
        PNG,
        SVG,
        PDF;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
