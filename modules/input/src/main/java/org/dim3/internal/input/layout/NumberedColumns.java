package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.rows.Sample;
import org.jspecify.annotations.Nullable;

/** A table with columns such as "Friend 1", "Friend 2" and "Friend 3", which are read as one column of lists. */
final class NumberedColumns extends Unfolded {
    private static final Pattern NUMBERED = Pattern.compile("(.*\\p{L})[-_.# ]*[0-9]{1,2}");

    private final List<Integer> listed;
    private final int[] others;

    private NumberedColumns(Sample sample, List<Integer> listed, int[] others, Settings settings) {
        super(sample, settings);
        this.listed = listed;
        this.others = others;
    }

    static @Nullable TieTable recognise(Sample sample, Settings settings) throws IOException {
        int header = sample.header(names -> numbered(names).size() > 1 && names.size() > 2);
        if (header < 0
                || !Arrays.equals(sample.rows().get(header), sample.body().get(0))) {
            return null;
        }
        List<String> names = sample.names(header);
        List<Integer> listed = numbered(names);
        int[] others = IntStream.range(0, names.size())
                .filter(at -> !listed.contains(at))
                .toArray();
        List<String> columns =
                Arrays.stream(others).mapToObj(names::get).collect(Collectors.toCollection(ArrayList::new));
        List<String[]> below = sample.rows().subList(header + 1, sample.rows().size());
        Set<String> members = values(below, listed);
        boolean nominated = Arrays.stream(others)
                .mapToObj(at -> values(below, List.of(at)))
                .anyMatch(own -> 2 * members.stream().filter(own::contains).count() > members.size()
                        && 2 * own.size() > members.size());
        boolean words = members.stream().noneMatch(PlainList::isValue);
        boolean namedByUser = listed.stream()
                .map(names::get)
                .anyMatch(name -> Stream.of(settings.sourceColumn(), settings.targetColumn())
                        .anyMatch(given -> HeaderNames.find(List.of(name), given) == 0));
        // Two such columns are more often the two ends of a tie, even beside a "winner" that holds one of them.
        boolean ends = listed.size() == 2
                && (NodeHeaders.ofEdges(names)
                        || listed.get(0) == 0
                        || below.stream()
                                .anyMatch(row -> values(Collections.singletonList(row), listed).stream()
                                        .anyMatch(values(
                                                Collections.singletonList(row),
                                                List.of(others[0], others[others.length - 1]))::contains)));
        boolean data = names.stream().anyMatch(name -> members.contains(name) || PlainList.isValue(name));
        if (namedByUser
                || ends
                || data
                || NodeHeaders.ofEdges(columns)
                || !(nominated || (words && listed.size() > 2))) {
            return null;
        }
        columns.add(stem(names.get(listed.get(0))));
        sample.skipTo(header + 1);
        TieTable layout = TieTable.of(
                new NumberedColumns(sample, listed, others, settings),
                columns,
                "a table with a list spread over numbered columns");
        layout.listColumn = others.length;
        layout.directed = nominated;
        layout.needsWeights = false;
        return layout;
    }

    private static String stem(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? numbered.group(1) : "";
    }

    /** The largest set of columns that differ only in their number. */
    private static List<Integer> numbered(List<String> names) {
        return IntStream.range(0, names.size())
                .boxed()
                .filter(at -> !stem(names.get(at)).isEmpty())
                .collect(Collectors.groupingBy(at -> stem(names.get(at)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static Set<String> values(List<String[]> rows, List<Integer> columns) {
        return rows.stream()
                .flatMap(row -> columns.stream().filter(at -> at < row.length).map(at -> row[at]))
                .filter(cell -> !cell.matches("|NA|N/A|NaN"))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    void unfold(String[] row) {
        String[] joined = new String[others.length + 1];
        Arrays.setAll(joined, at -> at < others.length && others[at] < row.length ? row[others[at]] : "");
        joined[others.length] = String.join("; ", values(Collections.singletonList(row), listed));
        add(joined);
    }
}
