package org.dim3.internal.cli;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.dim3.internal.output.canvas.Lettering;

/** Outlines of text in Liberation Sans, which comes with the Toolkit's PDFBox and so is there on every machine. */
public final class Glyphs implements Lettering {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont font;
    private final CmapLookup characters;

    public Glyphs() throws IOException {
        try (InputStream stream = Objects.requireNonNull(Glyphs.class.getResourceAsStream(FONT), FONT)) {
            font = new TTFParser().parse(stream);
        }
        characters = font.getUnicodeCmapLookup();
    }

    /** Java's font system is not needed. */
    @Override
    public Shape outline(String text, double size) {
        return AffineTransform.getScaleInstance(size, size).createTransformedShape(outline(text));
    }

    /** One unit high, starting at the origin on the baseline. */
    private Shape outline(String text) {
        boolean covered = text.codePoints().allMatch(character -> characters.getGlyphId(character) != 0);
        boolean leftToRight = !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
        return covered && leftToRight ? bundled(text) : installed(text).orElseGet(() -> bundled(text));
    }

    private Shape bundled(String text) {
        try {
            Path2D outline = new Path2D.Double();
            AffineTransform pen =
                    AffineTransform.getScaleInstance(1.0 / font.getUnitsPerEm(), -1.0 / font.getUnitsPerEm());
            for (int id : text.codePoints().map(characters::getGlyphId).toArray()) {
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(pen), false);
                }
                pen.translate(font.getAdvanceWidth(id), 0);
            }
            return outline;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Other scripts need the machine's fonts. Where there are none, Java fails in one of several ways. */
    private static Optional<Shape> installed(String text) {
        try {
            int size = 100;
            TextLayout layout = new TextLayout(
                    text, new Font(Font.SANS_SERIF, Font.PLAIN, size), new FontRenderContext(null, true, true));
            return Optional.of(layout.getOutline(AffineTransform.getScaleInstance(1.0 / size, 1.0 / size)));
        } catch (RuntimeException | LinkageError | InternalError e) {
            return Optional.empty();
        }
    }
}
