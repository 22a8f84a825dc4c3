package org.dim3.internal.input.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Sample;

/** Finds the header of a table with one row for each tie, or that it has none. */
final class PlainList {
    private static final Pattern SNAP_UNDIRECTED = Pattern.compile("(?i)[#%]+\\s*undirected (graph|network)");
    private static final int TELLING_ROWS = 20;

    private PlainList() {}

    static TieTable of(String file, Sample sample, Settings settings) {
        int named = sample.header(names -> Layouts.isNamedHeader(names, settings));
        int header = named >= 0 ? named : sample.header(NodeHeaders::ofEdges);
        TieTable layout = named >= 0 || (header >= 0 && !isData(sample.names(header)))
                ? new TieTable(sample, sample.names(header), header + 1)
                : withUnknownNames(file, sample);
        layout.undirected = sample.rows().stream()
                .takeWhile(row -> Comments.isPossible(row[0]))
                .anyMatch(row -> SNAP_UNDIRECTED.matcher(String.join(" ", row)).lookingAt());
        return layout;
    }

    private static TieTable withUnknownNames(String file, Sample sample) {
        int width = sample.usualWidth();
        if (width < 2) {
            throw new InputException(file + " is not an edge list: it needs a row for each tie, with at least a source"
                    + " and a target, separated by commas, semicolons, tabs or spaces.");
        }
        List<String[]> data = sample.content().stream()
                .dropWhile(row -> Sample.width(row) < width)
                .collect(Collectors.toList());
        int first = sample.rows().indexOf(data.get(0));
        int familiar = sample.header(PlainList::areFamiliar);
        int header =
                familiar >= 0 && familiar <= first && sample.names(familiar).size() >= width
                        ? familiar
                        : isHeader(data) ? first : -1;
        if (header >= 0) {
            return new TieTable(sample, sample.names(header), header + 1);
        }
        // A row that lacks only its last values is data, unless it is prose above the table.
        while (first > 0 && isShortRow(sample.rows().get(first - 1), data.get(0))) {
            first--;
        }
        TieTable layout = new TieTable(
                sample,
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).collect(Collectors.toList()),
                first);
        layout.headed = false;
        layout.description = "an edge list with no header";
        return layout;
    }

    private static boolean isShortRow(String[] row, String[] full) {
        return Sample.width(row) > 1
                && !Comments.isPossible(row[0])
                && isValue(full[0])
                && isValue(row[0])
                && isValue(row[1]);
    }

    private static boolean areFamiliar(List<String> names) {
        return names.stream().filter(NodeHeaders::isFamiliar).count() > 1
                && names.stream().noneMatch(PlainList::isValue);
    }

    /** In "i,j,1", the letters are nodes. */
    private static boolean isData(List<String> names) {
        return names.get(NodeHeaders.pairs(names).get(0).source).length() < 3
                && names.stream().anyMatch(PlainList::isValue);
    }

    /** A first row is a header if it has a word above numbers or dates, or a name that is known. */
    private static boolean isHeader(List<String[]> data) {
        String[] first = data.get(0);
        if (Arrays.stream(first).anyMatch(PlainList::isValue)) {
            return false;
        }
        for (int at = 0; at < first.length; at++) {
            int column = at;
            long values = data.stream()
                    .filter(row -> column < row.length && isValue(row[column]))
                    .count();
            boolean known = first[at].length() > 1 && HeaderNames.suggestsTime(first[at]);
            if (known || (!first[at].isEmpty() && values > 0 && 2 * values >= data.size() - 1)) {
                return true;
            }
        }
        return Arrays.stream(first).anyMatch(name -> name.matches("(?i)source|target|weight"))
                || standsAlone(data)
                || (Arrays.stream(first).anyMatch(NodeHeaders::isFamiliar)
                        && data.stream().skip(1).flatMap(Arrays::stream).noneMatch(Arrays.asList(first)::contains));
    }

    /** Whether the first row's words are the only ones that never come again. */
    private static boolean standsAlone(List<String[]> data) {
        Map<String, Long> counts = data.stream()
                .flatMap(Arrays::stream)
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        long single = counts.values().stream().filter(count -> count == 1).count();
        return data.size() > TELLING_ROWS
                && single == data.get(0).length
                && Arrays.stream(data.get(0)).allMatch(cell -> counts.getOrDefault(cell, 0L) == 1);
    }

    static boolean isValue(String cell) {
        Reading reading = Reading.of(cell);
        return cell.matches("<?\\[-?[0-9].*")
                || (reading != null && Double.isFinite(reading.value()) && (reading.isNumber() || reading.isDate()));
    }
}
