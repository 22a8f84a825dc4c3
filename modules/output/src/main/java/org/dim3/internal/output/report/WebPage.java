package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.canvas.Resources;
import org.dim3.internal.output.canvas.SvgCanvas;

/** The report as one file for a browser, with no scripts and nothing to fetch. */
final class WebPage implements Page {
    private static final int WIDTH = 880;
    private static final int MOST_ROWS = 500;

    private final StringBuilder out = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    /** The links go just before the first section. */
    private int linksAt;

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void title(String text) {
        out.append("<p class=\"product\">DIM3 report</p>\n");
        element("h1", "", text);
    }

    @Override
    public void section(String heading) {
        String id = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
        linksAt = links.isEmpty() ? out.length() : linksAt;
        links.add("<a href=\"#" + id + "\">" + Markup.escape(heading) + "</a>");
        element("h2", " id=\"" + id + "\"", heading);
    }

    @Override
    public void subsection(String heading) {
        element("h3", "", heading);
    }

    @Override
    public void paragraph(String text) {
        element("p", "", text);
    }

    @Override
    public void caption(String text) {
        element("p", " class=\"caption\"", text);
    }

    @Override
    public void list(List<String> items) {
        out.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        out.append("</ul>\n");
    }

    @Override
    public void box(Tone tone, String heading, List<String> paragraphs) {
        out.append("<div class=\"box\" style=\"border-color:" + Markup.hex(tone.edge) + ";background:"
                + Markup.hex(tone.background) + "\"><p><b>" + Markup.escape(heading) + "</b></p>\n");
        paragraphs.forEach(this::paragraph);
        out.append("</div>\n");
    }

    @Override
    public void table(ReportTable table) {
        out.append("<div class=\"table\"><table>\n");
        row("th", table.header());
        table.rows(MOST_ROWS).forEach(cells -> row("td", cells));
        out.append("</table></div>\n");
        table.omissions(MOST_ROWS).ifPresent(this::caption);
    }

    @Override
    public void details(String heading, ReportTable table) {
        out.append("<details>");
        element("summary", "", heading);
        table(table);
        out.append("</details>\n");
    }

    @Override
    public void figure(Chart chart, String description) {
        out.append("<div class=\"figure\">")
                .append(SvgCanvas.element(WIDTH, chart.height(), description, chart::draw))
                .append("</div>\n");
    }

    @Override
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>DIM3 report</title>\n<style>\n" + Resources.text(WebPage.class, "report.css")
                + "</style>\n</head>\n<body>\n"
                + out.substring(0, linksAt) + "<nav>" + String.join("\n", links) + "</nav>\n" + out.substring(linksAt)
                + "</body>\n</html>\n";
    }

    private void row(String tag, List<ReportTable.Cell> cells) {
        out.append("<tr>");
        for (ReportTable.Cell cell : cells) {
            out.append('<').append(tag);
            if (cell.rgb >= 0) {
                out.append(" class=\"community\"><span class=\"swatch\" style=\"background:" + Markup.hex(cell.rgb)
                        + "\"></span>");
            } else {
                out.append(cell.numeric ? " class=\"number\">" : ">");
            }
            out.append(inline(cell.text) + "</" + tag + ">");
        }
        out.append("</tr>\n");
    }

    private void element(String tag, String attributes, String text) {
        out.append("<" + tag + attributes + ">" + inline(text) + "</" + tag + ">\n");
    }

    /** Keeps a command-line option from breaking at its hyphens. */
    private static String inline(String text) {
        return Markup.escape(text)
                .replaceAll(
                        "(?<![^ (])--[a-z][a-z-]{2,20}( (\\d+|communities|roles|coarse|fine)\\b)?", "<code>$0</code>");
    }
}
