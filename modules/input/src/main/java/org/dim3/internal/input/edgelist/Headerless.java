package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.model.snapshots.Words;

/** Names the columns of an edge list that has no header, from what its first rows hold. */
final class Headerless {
    private static final double LEAST_UNIX_TIME = 1e8;

    private final List<String[]> rows;
    private final List<String> names;

    private Headerless(List<String[]> rows, int width) {
        this.rows = rows;
        names = IntStream.rangeClosed(1, width).mapToObj(Integer::toString).collect(Collectors.toList());
    }

    /** Columns with no role are named by their number, from 1, which is also how the user picks the time. */
    static List<String> names(List<String[]> rows, int width, TimeRequest request, String file) {
        Headerless table = new Headerless(rows, width);
        List<Integer> free = IntStream.range(0, width).boxed().collect(Collectors.toCollection(ArrayList::new));
        free.removeAll(request.positionsIn(table.names));
        if (request.isAutomatic() && width > 2 && table.startsWithTime()) {
            table.names.set(free.remove(0), "Time");
        }
        if (free.size() < 2) {
            throw new InputException(file + " needs two columns, a source and a target, besides its time.");
        }
        table.names.set(free.remove(0), "Source");
        table.names.set(free.remove(0), "Target");
        if (request.isAutomatic() && !table.names.contains("Time")) {
            table.nameTime(free, file);
        }
        if (free.equals(List.of(2)) && table.mostly(2, Reading::isNumber)) {
            table.names.set(2, "Weight");
        }
        return table.names;
    }

    /** Contact lists are often "time i j": the first column then shares no value with the second, and the third does. */
    private boolean startsWithTime() {
        if (mostly(0, Reading::isDate) || mostly(2, Reading::isDate)) {
            return mostly(0, Reading::isDate);
        }
        boolean looksLikeTime = mostly(0, Reading::isNumber) && !mostly(2, Headerless::isMoment);
        return looksLikeTime
                && Collections.disjoint(values(0), values(1))
                && (!Collections.disjoint(values(1), values(2)) || (!mostly(2, any -> true) && names.size() == 3));
    }

    private void nameTime(List<Integer> free, String file) {
        List<Integer> moments = those(free, Headerless::isMoment);
        List<Integer> times = moments.isEmpty() ? those(free, any -> true) : moments;
        if (times.size() == 1) {
            int column = times.get(0);
            boolean clock = column + 1 < names.size()
                    && values(column + 1).stream().allMatch(text -> text.matches("[0-9]{1,2}:[0-9]{2}.*"));
            names.set(column, clock ? "Date" : "Time");
            if (clock) {
                names.set(column + 1, "Time");
            }
        } else if (moments.size() == 2) {
            names.set(moments.get(0), "Start");
            names.set(moments.get(1), "End");
        } else if (!times.isEmpty()) {
            throw new InputException(file + " has no header, and more than one column could be its time. Give the"
                    + " column's number, such as 4, or 3,4 for a start and an end, with " + Words.TIME_COLUMN + ".");
        }
        free.removeAll(times);
    }

    private static boolean isMoment(Reading reading) {
        return reading.isDate() || Math.abs(reading.value()) >= LEAST_UNIX_TIME;
    }

    private List<Integer> those(List<Integer> columns, Predicate<Reading> test) {
        return columns.stream().filter(column -> mostly(column, test)).collect(Collectors.toList());
    }

    /** Whether most values pass, so that one bad cell gets its own message. Gephi's lists count as dates. */
    private boolean mostly(int column, Predicate<Reading> test) {
        long passed = rows.stream()
                .filter(row -> column < row.length)
                .map(row -> Reading.of(row[column].matches("<?\\[.*") ? "2000-01-01" : row[column]))
                .filter(reading -> reading != null && !Double.isNaN(reading.value()) && test.test(reading))
                .count();
        return 2 * passed > rows.size();
    }

    private Set<String> values(int column) {
        return rows.stream()
                .filter(row -> column < row.length)
                .map(row -> row[column])
                .collect(Collectors.toSet());
    }
}
