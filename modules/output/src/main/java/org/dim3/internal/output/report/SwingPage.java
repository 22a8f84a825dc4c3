package org.dim3.internal.output.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.canvas.RasterCanvas;

/** The report in the HTML 3.2 of Gephi's dialog. It has no line breaks, because Gephi would show each one. */
final class SwingPage implements Page {
    /** Gephi's dialog opens 700 wide. */
    private static final int WIDTH = 620;
    /** Swing lays out long tables slowly, and cannot scroll or fold them. */
    private static final int MOST_ROWS = 30;
    /** In letters. A longer name wraps, or it would push the last columns out of the dialog. */
    private static final int LONGEST_UNBROKEN = 16;

    private static final String PARAGRAPH = "<p style=\"margin-top:5px\">";
    private static final String FAINT = " color=\"" + Markup.hex(Canvas.FAINT_INK) + "\"";

    private final StringBuilder out = new StringBuilder();
    private final Path imageFolder;

    SwingPage(Path imageFolder) {
        this.imageFolder = imageFolder;
    }

    @Override
    public void title(String text, String source) {
        out.append("<font" + FAINT + ">DIM3 report</font><h1 style=\"font-size:21pt;margin:2px 0\">"
                + Markup.escape(text) + "</h1>");
    }

    @Override
    public void section(String heading) {
        out.append("<h2 style=\"font-size:17pt;margin:22px 0 0 0\">" + Markup.escape(heading) + "</h2>");
    }

    @Override
    public void subsection(String heading) {
        out.append("<h3 style=\"font-size:13pt;margin:12px 0 0 0\">" + Markup.escape(heading) + "</h3>");
    }

    @Override
    public void paragraph(String text) {
        out.append(PARAGRAPH + Markup.escape(text) + "</p>");
    }

    @Override
    public void caption(String text) {
        out.append(PARAGRAPH + "<font" + FAINT + ">" + Markup.escape(text) + "</font></p>");
    }

    @Override
    public void list(List<String> items) {
        out.append("<ul style=\"margin:5px 0 0 16px\">");
        items.forEach(item -> out.append("<li>" + Markup.escape(item) + "</li>"));
        out.append("</ul>");
    }

    @Override
    public void box(Tone tone, String heading, List<String> paragraphs) {
        out.append(PARAGRAPH + "</p><table width=\"100%\" cellspacing=\"0\" cellpadding=\"8\"><tr><td bgcolor=\""
                + Markup.hex(tone.background) + "\"><b>" + Markup.escape(heading) + "</b>");
        paragraphs.forEach(this::paragraph);
        out.append("</td></tr></table>");
    }

    @Override
    public void table(ReportTable table) {
        out.append(PARAGRAPH + "</p><table cellspacing=\"0\" cellpadding=\"4\">");
        row(table.header(), 0xE1E6EA, "b");
        List<List<ReportTable.Cell>> rows = table.rows(MOST_ROWS);
        for (int row = 0; row < rows.size(); row++) {
            row(rows.get(row), row % 2 == 0 ? 0xFFFFFF : Canvas.PANEL, "span");
        }
        out.append("</table>");
        table.omissions(MOST_ROWS).ifPresent(this::caption);
    }

    @Override
    public void details(String heading, ReportTable table) {
        subsection(heading);
        table(table);
    }

    @Override
    public void figure(IntFunction<Chart> atWidth, String description) {
        Chart chart = atWidth.apply(WIDTH);
        try {
            BufferedImage image = RasterCanvas.image(WIDTH, chart.height(), WIDTH, Lettering.installed(), chart::draw);
            // Swing caches pictures by address, so a second report must not reuse a name.
            Path file = Files.createTempFile(Files.createDirectories(imageFolder), "dim3-", ".png");
            ImageIO.write(image, "png", file.toFile());
            // Gephi keeps a picture in a saved project only if the tag is exactly this.
            out.append(PARAGRAPH + "<IMG SRC=\"file:" + file.toAbsolutePath() + "\"></IMG></p>");
            caption(chart.caption());
        } catch (IOException | LinkageError | InternalError | RuntimeException e) {
            // A machine with no fonts fails in any of these ways, depending on its Java. The text is still worth
            // having.
            Logger.getLogger(SwingPage.class.getName()).log(Level.FINE, "A chart could not be drawn", e);
            caption("A chart is missing here (" + description + "): drawing it needs a font and a writable folder.");
        }
    }

    @Override
    public String html() {
        // The colours are set because the pictures are white in Gephi's dark theme too.
        // Styles are inline: Gephi wraps the page in a body of its own, where a style sheet would show as text.
        return "<html><body><div style=\"font-family:sans-serif;font-size:13pt;padding:10px;background:#ffffff;color:"
                + Markup.hex(Canvas.INK) + "\">" + out + "</div></body></html>";
    }

    private void row(List<ReportTable.Cell> cells, int background, String emphasis) {
        out.append("<tr bgcolor=\"" + Markup.hex(background) + "\" valign=\"top\">");
        for (ReportTable.Cell cell : cells) {
            out.append("<td style=\"font-size:12pt\"" + (cell.numeric ? " align=\"right\"" : "")
                    + (cell.rgb >= 0 && cell.text.length() <= LONGEST_UNBROKEN ? " nowrap>" : ">"));
            if (cell.rgb >= 0) {
                out.append("<font color=\"" + Markup.hex(cell.rgb) + "\">&#9632;</font>&nbsp;");
            }
            // Swing ignores CSS padding here, and a word would crowd the number before it.
            out.append("<" + emphasis + ">" + Markup.escape(cell.text) + "</" + emphasis + ">&nbsp;&nbsp;</td>");
        }
        out.append("</tr>");
    }
}
