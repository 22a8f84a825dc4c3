package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.canvas.Resources;
import org.dim3.internal.output.canvas.SvgCanvas;

/** The report as one file for a browser, with no scripts and nothing to fetch. */
final class WebPage implements Page {
    private static final int WIDTH = 880;
    private static final int PHONE_WIDTH = 340;
    private static final int MOST_ROWS = 500;
    private static final String EXPLORER = "explore.html";
    private static final String LETTER = "[\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC]";
    private static final Pattern RIGHT_TO_LEFT =
            Pattern.compile(LETTER + "(?:[ .'\\u200C-]{0,3}" + LETTER + "){0,200}");

    private final StringBuilder out = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    /** The links go just before the first section. */
    private int linksAt;

    private final boolean linked;
    private String title = "";

    /** A page that is saved beside explore.html links into it. */
    WebPage(boolean linked) {
        this.linked = linked;
    }

    @Override
    public void title(String text, String source) {
        String product = source.isEmpty() ? "DIM3 report" : "DIM3 report on " + source;
        title = product + ": " + text;
        out.append("<p class=\"product\">" + inline(product)
                + (linked ? " <a href=\"" + EXPLORER + "\">Explore the network</a>" : "") + "</p>\n");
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
        list(items, Collections.nCopies(items.size(), ""));
    }

    @Override
    public void list(List<String> items, List<String> views) {
        out.append("<ul>\n");
        for (int item = 0; item < items.size(); item++) {
            String see = linked && !views.get(item).isEmpty()
                    ? " <span class=\"see\">" + link("See\u00A0it", views.get(item)) + "</span>"
                    : "";
            out.append("<li>" + inline(items.get(item)) + see + "</li>\n");
        }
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
        out.append("<div class=\"table\"><table><thead>\n");
        row("th", table.header());
        out.append("</thead><tbody>\n");
        table.rows(MOST_ROWS).forEach(cells -> row("td", cells));
        out.append("</tbody></table></div>\n");
        table.omissions(MOST_ROWS).ifPresent(this::caption);
    }

    /** The table follows its fold, and the style sheet hides it, because a browser prints nothing that is inside a closed one. */
    @Override
    public void details(String heading, ReportTable table) {
        out.append("<details>");
        element("summary", "", heading);
        out.append("</details><div class=\"folded\">");
        table(table);
        out.append("</div>\n");
    }

    /** It is drawn twice, since a wide chart that is scaled down to a phone cannot be read. */
    @Override
    public void figure(IntFunction<Chart> atWidth, String description) {
        for (int width : new int[] {WIDTH, PHONE_WIDTH}) {
            Chart chart = atWidth.apply(width);
            out.append("<div class=\"figure " + (width == WIDTH ? "wide" : "narrow") + "\">")
                    .append(SvgCanvas.element(width, chart.height(), description, chart::draw));
            caption(chart.caption());
            out.append("</div>\n");
        }
    }

    @Override
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<link rel=\"icon\" href=\"data:,\"/>\n<title>" + Markup.escape(title) + "</title>\n<style>\n"
                + Resources.text(WebPage.class, "report.css")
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
            out.append(link(cell.text, cell.link) + "</" + tag + ">");
        }
        out.append("</tr>\n");
    }

    private String link(String text, String view) {
        return linked && !view.isEmpty()
                ? "<a href=\"" + EXPLORER + "#" + Markup.escape(view) + "\">" + inline(text) + "</a>"
                : inline(text);
    }

    private void element(String tag, String attributes, String text) {
        out.append("<" + tag + attributes + ">" + inline(text) + "</" + tag + ">\n");
    }

    /** Keeps a command-line option from breaking at its hyphens, and a name that runs from the right from taking its neighbours along. */
    private static String inline(String text) {
        return RIGHT_TO_LEFT
                .matcher(Markup.escape(text))
                .replaceAll("<bdi>$0</bdi>")
                .replaceAll(
                        "(?<![^ (])--[a-z][a-z-]{2,20}( (\\d+|communities|roles|coarse|fine)\\b)?", "<code>$0</code>");
    }
}
