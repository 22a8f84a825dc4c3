package org.dim3.internal.input.edgelist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.dim3.core.DateOrder;
import org.dim3.core.Settings;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;

class EdgeListPropertiesTest {
    /** Source, target, day since 1970 and weight. */
    @Provide
    Arbitrary<List<List<Object>>> rows() {
        Arbitrary<String> id = Arbitraries.strings()
                .withChars("ab1,;\t \"'#\n\u00e9\u4e2d")
                .ofMaxLength(4)
                .map(middle -> "n" + middle + "x");
        return Combinators.combine(
                        id, id, Arbitraries.integers().between(-60_000, 30_000), Arbitraries.of(1.0, 0.25, 12.0))
                .as((source, target, day, weight) -> List.<Object>of(source, target, day, weight))
                .list()
                .ofMinSize(1)
                .ofMaxSize(60);
    }

    @Provide
    Arbitrary<CSVFormat> formats() {
        return Combinators.combine(
                        Arbitraries.of(',', ';', '\t'),
                        Arbitraries.of("\n", "\r\n", "\r"),
                        Arbitraries.of(QuoteMode.ALL, QuoteMode.MINIMAL))
                .as((separator, lineEnd, quotes) -> CSVFormat.Builder.create()
                        .setDelimiter(separator)
                        .setRecordSeparator(lineEnd)
                        .setQuoteMode(quotes)
                        .build());
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of("uuuu-MM-dd", "d/M/uuuu", "dd.MM.uuuu", "MMM d, uuuu", "uuuuMMdd", "EEE, d MMMM uuuu");
    }

    @Property(seed = "1", tries = 150)
    void whatIsWrittenIsReadBack(
            @ForAll("rows") List<List<Object>> rows,
            @ForAll("formats") CSVFormat format,
            @ForAll("patterns") String pattern,
            @ForAll boolean wide)
            throws IOException {
        TimedGraph expected = TimedGraph.ofEdgeList();
        expected.setTime(TimeScale.DATES, "");
        Path file = Files.createTempFile("edges", ".csv");
        try (CSVPrinter out = format.print(file, Charset.forName(wide ? "UTF-16" : "UTF-8"))) {
            out.printRecord("Source", "Target", "Date", "Weight");
            for (List<Object> row : rows) {
                LocalDate day = LocalDate.ofEpochDay((Integer) row.get(2));
                out.printRecord(
                        row.get(0),
                        row.get(1),
                        day.format(DateTimeFormatter.ofPattern(pattern, Locale.US)),
                        row.get(3));
                double time = (double) day.toEpochDay() * TimeScale.DAY_MILLIS;
                expected.addRow(
                        expected.node((String) row.get(0)),
                        expected.node((String) row.get(1)),
                        false,
                        time,
                        time,
                        (Double) row.get(3));
            }
            out.flush();
            Settings settings = Settings.defaults().withDateOrder(DateOrder.DAY_FIRST);
            assertThat(Lists.ties(Lists.read(List.of(file), settings)))
                    .isEqualTo(Lists.ties(Slicer.slice(expected, settings)));
        } finally {
            Files.delete(file);
        }
    }
}
