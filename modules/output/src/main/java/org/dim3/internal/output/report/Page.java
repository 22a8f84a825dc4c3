package org.dim3.internal.output.report;

import java.util.List;

/** One form of the report. Every argument is plain text, which the page escapes, so no section can leak markup. */
interface Page {
    /** The pixels that a chart may use. */
    int width();

    void title(String text);

    void section(String heading);

    void subsection(String heading);

    void paragraph(String text);

    /** Small print under a figure or table. */
    void caption(String text);

    void list(List<String> items);

    /** A tinted box for what the reader must not miss. */
    void box(Tone tone, String heading, List<String> paragraphs);

    void table(ReportTable table);

    /** A table that few readers want, folded away where that is possible. */
    void details(String heading, ReportTable table);

    /** The description stands in for the chart for those who cannot see it. */
    void figure(Chart chart, String description);

    String html();

    enum Tone {
        GOOD(0x009E73, 0xE9F6F1),
        NEUTRAL(0x0072B2, 0xEAF3F9),
        CAUTION(0xE69F00, 0xFDF4E0);

        final int edge;
        final int background;

        Tone(int edge, int background) {
            this.edge = edge;
            this.background = background;
        }
    }
}
