package org.dim3.internal.output.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.dim3.core.Progress;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.canvas.RasterCanvas;
import org.dim3.internal.output.canvas.SvgCanvas;
import org.dim3.internal.output.tables.OutputFolder;

/** Writes a fit's pictures. */
public final class Pictures {
    public static final String ANIMATION = "animation.gif";

    private final int snapshots;

    private final Picture picture;
    private final int width;
    private final Lettering lettering;

    public Pictures(Picture picture, int width, Lettering lettering) {
        this.picture = picture;
        snapshots = picture.snapshotCount();
        this.width = width;
        this.lettering = lettering;

        ImageIO.setUseCache(false);
    }

    /** Numbers are padded, so the names sort in time order. */
    public String name(int snapshot, Format format) {
        int digits = Math.max(2, Integer.toString(snapshots).length());
        return String.format(Locale.ROOT, "snapshot-%0" + digits + "d.%s", snapshot + 1, format.extension());
    }

    public void write(Format format, OutputFolder folder, Progress progress) {
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            writeSnapshot(snapshot, format, folder, progress);
        }
    }

    public void writeWithAnimation(Format format, double secondsPerFrame, OutputFolder folder, Progress progress) {
        folder.write(
                ANIMATION,
                file -> animate(
                        file,
                        secondsPerFrame,
                        snapshot -> writeSnapshot(snapshot, format, folder, progress)
                                .orElseGet(() -> image(snapshot))));
    }

    /** Writes the animation alone. */
    public void writeAnimation(Path file, double secondsPerFrame, Progress progress) throws IOException {
        animate(file, secondsPerFrame, snapshot -> {
            announce(snapshot, progress);
            return image(snapshot);
        });
    }

    private void animate(Path file, double secondsPerFrame, IntFunction<BufferedImage> frames) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file);
                Animation animation = new Animation(stream, new GifColours(picture.colours()), secondsPerFrame)) {
            for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                animation.add(frames.apply(snapshot));
            }
        }
    }

    /** Returns the image, if the format took one, so that it need not be drawn again. */
    private Optional<BufferedImage> writeSnapshot(int snapshot, Format format, OutputFolder folder, Progress progress) {
        announce(snapshot, progress);
        if (format == Format.SVG) {
            folder.writeText(
                    name(snapshot, format),
                    SvgCanvas.document(Picture.WIDTH, Picture.HEIGHT, width, canvas -> picture.draw(snapshot, canvas)));
            return Optional.empty();
        }
        BufferedImage image = image(snapshot);
        folder.write(name(snapshot, format), file -> writePng(image, file));
        return Optional.of(image);
    }

    private void announce(int snapshot, Progress progress) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.report("Drawing", (double) snapshot / snapshots);
    }

    private BufferedImage image(int snapshot) {
        return RasterCanvas.image(
                Picture.WIDTH, Picture.HEIGHT, width, lettering, canvas -> picture.draw(snapshot, canvas));
    }

    private static void writePng(BufferedImage image, Path file) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", stream);
        }
    }

    public enum Format {
        PNG,
        SVG;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
