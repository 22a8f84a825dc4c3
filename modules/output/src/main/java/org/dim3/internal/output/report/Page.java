package org.dim3.internal.output.report;

import java.util.List;
import java.util.function.IntFunction;

/** One form of the report. Every argument is plain text, which the page escapes, so no section can leak markup. */
interface Page {
    /** The source names the input, and may be empty. */
    void title(String text, String source);

    void section(String heading);

    void subsection(String heading);

    void paragraph(String text);

    /** Small print under a figure or table. */
    void caption(String text);

    void list(List<String> items);

    /** Each item has a {@link Link}, which may be empty. A page with no explorer beside it leaves them out. */
    default void list(List<String> items, List<String> views) {
        list(items);
    }

    /** A tinted box for what the reader must not miss. */
    void box(Tone tone, String heading, List<String> paragraphs);

    void table(ReportTable table);

    /** A table that few readers want, folded away where that is possible. */
    void details(String heading, ReportTable table);

    /** Lays the chart out for a width in pixels. The description stands in for it for those who cannot see it. */
    void figure(IntFunction<Chart> atWidth, String description);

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
