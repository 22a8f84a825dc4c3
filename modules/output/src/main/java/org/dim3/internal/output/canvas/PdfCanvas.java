package org.dim3.internal.output.canvas;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a PDF of one page. Text becomes outlines, so the file needs no fonts. It does not use Gephi's PDF library,
 * whose major version differs between the releases of Gephi that one plugin must load in.
 */
public final class PdfCanvas implements Canvas {
    private static final double POINTS_PER_PIXEL = 0.75;

    private final StringBuilder out = new StringBuilder();
    private final Set<Long> opacities = new TreeSet<>();
    private final Lettering lettering;
    private String ink = "";

    private PdfCanvas(Lettering lettering) {
        this.lettering = lettering;
    }

    /** A drawing of that width and height, on a page that is so many pixels wide at 96 to the inch. */
    public static byte[] document(int width, int height, int pixels, Lettering lettering, Consumer<Canvas> drawing)
            throws IOException {
        double scale = POINTS_PER_PIXEL * pixels / width;
        PdfCanvas canvas = new PdfCanvas(lettering);
        canvas.out.append(String.format(Locale.ROOT, "%.5f 0 0 %.5f 0 %.2f cm 1 j\n", scale, -scale, scale * height));
        drawing.accept(canvas);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(canvas.out.toString().getBytes(StandardCharsets.ISO_8859_1));
        }
        String states = canvas.opacities.stream()
                .map(each -> String.format(Locale.ROOT, "/A%d<</ca %.3f/CA %<.3f>>", each, each / 1000.0))
                .collect(Collectors.joining());
        return file(List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 " + number(scale * width) + " " + number(scale * height)
                        + "]/Resources<</ExtGState<<" + states + ">>>>/Contents 4 0 R>>",
                "<</Length " + packed.size() + "/Filter/FlateDecode>>\nstream\n"
                        + packed.toString(StandardCharsets.ISO_8859_1) + "\nendstream"));
    }

    /** Numbers the objects from 1, and lists where each starts. One character is one byte. */
    private static byte[] file(List<String> objects) {
        StringBuilder file = new StringBuilder("%PDF-1.4\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int object = 0; object < objects.size(); object++) {
            index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(object + 1)
                    .append(" 0 obj\n")
                    .append(objects.get(object))
                    .append("\nendobj\n");
        }
        String trailer = "trailer\n<</Size " + (objects.size() + 1) + "/Root 1 0 R>>\nstartxref\n" + file.length();
        return (file.toString() + index + trailer + "\n%%EOF\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        paint(shape, rgb, opacity, "rg", "f");
    }

    @Override
    public void stroke(Shape shape, int rgb, double opacity) {
        paint(shape, rgb, opacity, "RG", "S");
    }

    @Override
    public void text(String text, Point2D point, Anchor anchor, double size, int rgb) {
        fill(lettering.placed(text, point, anchor, size), rgb, 1, "");
    }

    private void paint(Shape shape, int rgb, double opacity, String colourOperator, String operator) {
        PathIterator path = shape.getPathIterator(null);
        if (path.isDone()) {
            return;
        }
        long thousandths = Math.round(1000 * opacity);
        opacities.add(thousandths);
        String next =
                "/A" + thousandths + " gs " + channel(rgb >> 16) + channel(rgb >> 8) + channel(rgb) + colourOperator;
        if (!next.equals(ink)) {
            ink = next;
            out.append(next).append('\n');
        }
        trace(path);
        out.append(operator).append('\n');
    }

    private void trace(PathIterator path) {
        double[] at = new double[6];
        double x = 0;
        double y = 0;
        for (; !path.isDone(); path.next()) {
            int type = path.currentSegment(at);
            if (type == PathIterator.SEG_CLOSE) {
                out.append("h ");
                continue;
            }
            boolean straight = type == PathIterator.SEG_MOVETO || type == PathIterator.SEG_LINETO;
            double[] points = straight ? Arrays.copyOf(at, 2) : at;
            if (type == PathIterator.SEG_QUADTO) {
                // PDF has only cubic curves.
                points = new double[] {
                    (x + 2 * at[0]) / 3,
                    (y + 2 * at[1]) / 3,
                    (at[2] + 2 * at[0]) / 3,
                    (at[3] + 2 * at[1]) / 3,
                    at[2],
                    at[3]
                };
            }
            for (double coordinate : points) {
                out.append(number(coordinate)).append(' ');
            }
            out.append(straight ? (type == PathIterator.SEG_MOVETO ? "m " : "l ") : "c ");
            x = points[points.length - 2];
            y = points[points.length - 1];
        }
    }

    private static String channel(int bits) {
        return BigDecimal.valueOf(Math.round((bits & 255) / 0.0255), 4).toPlainString() + " ";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
    }
}
