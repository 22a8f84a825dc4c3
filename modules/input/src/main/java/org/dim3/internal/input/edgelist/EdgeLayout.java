package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.rows.Rows;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.model.snapshots.Words;

/** Where an edge list's data begins, and which columns hold the two nodes. */
final class EdgeLayout {
    final EdgeTable table;
    final int source;
    final int target;

    private EdgeLayout(Rows rows, String file, List<String> header, int[] ends) {
        table = new EdgeTable(rows, file, header, ends);
        source = ends[0];
        target = ends[1];
    }

    static EdgeLayout of(Sample sample, String file, TimeRequest request, Consumer<String> warnings) {
        if (MatrixRows.matches(sample)) {
            return new EdgeLayout(new MatrixRows(sample), file, MatrixRows.HEADER, new int[] {0, 1});
        }
        int header = sample.header(Headers::ofEdges);
        if (header >= 0 && !isData(sample, header)) {
            sample.skipTo(header + 1);
            return new EdgeLayout(sample, file, sample.names(header), Headers.ends(sample.names(header)));
        }
        int width = sample.usualWidth();
        if (width < 2) {
            throw new InputException(file + " is not an edge list: it needs a row for each tie, with at least a source"
                    + " and a target, separated by commas, semicolons, tabs or spaces.");
        }
        List<String[]> data = sample.content().stream()
                .dropWhile(row -> Sample.width(row) < width)
                .collect(Collectors.toList());
        int first = sample.rows().indexOf(data.get(0));
        boolean headed = isHeader(data);
        List<String> names = headed ? sample.names(first) : Headerless.names(data, width, request, file);
        int[] ends = headed ? firstTwo(names, request, file) : Headers.ends(names);
        sample.skipTo(headed ? first + 1 : first);
        warnings.accept(
                headed
                        ? file + " has no Source and Target columns, so " + Words.quote(names.get(ends[0])) + " and "
                                + Words.quote(names.get(ends[1])) + " were taken for them."
                        : file + " has no header, so its columns were read as " + String.join(", ", names)
                                + ". If that is wrong, add a header, or give the time's column number or 'none' with "
                                + Words.TIME_COLUMN + ".");
        return new EdgeLayout(sample, file, names, ends);
    }

    /** In "i,j,1", the letters are nodes. */
    private static boolean isData(Sample sample, int row) {
        List<String> names = sample.names(row);
        int[] ends = Headers.ends(names);
        return !names.get(ends[0]).matches("(?i).*source.*") && names.stream().anyMatch(EdgeLayout::isValue);
    }

    /** A first row is a header if it has a word above numbers or dates, or a name that is known. */
    private static boolean isHeader(List<String[]> data) {
        String[] first = data.get(0);
        if (Arrays.stream(first).anyMatch(EdgeLayout::isValue)) {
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
        return Arrays.stream(first).anyMatch(name -> name.matches("(?i)source|target|weight"));
    }

    private static boolean isValue(String cell) {
        Reading reading = Reading.of(cell);
        return cell.matches("<?\\[-?[0-9].*")
                || (reading != null && Double.isFinite(reading.value()) && (reading.isNumber() || reading.isDate()));
    }

    private static int[] firstTwo(List<String> names, TimeRequest request, String file) {
        List<Integer> free = IntStream.range(0, names.size())
                .filter(column -> !HeaderNames.key(names.get(column)).matches("|id|type|label|index|unnamed0"))
                .filter(column -> !HeaderNames.suggestsTime(names.get(column)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        free.remove(Integer.valueOf(HeaderNames.weight(names)));
        free.removeAll(request.positionsIn(names));
        boolean halfNamed = names.stream().anyMatch(name -> name.matches("(?i)source|target"));
        if (free.size() < 2 || halfNamed) {
            throw new InputException(file + " needs a Source and a Target column, but has " + Words.quoteAll(names)
                    + ". Rename the two columns that hold the nodes.");
        }
        return new int[] {free.get(0), free.get(1)};
    }
}
