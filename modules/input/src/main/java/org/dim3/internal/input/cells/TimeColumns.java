package org.dim3.internal.input.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames.Role;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.input.plan.Answer;
import org.dim3.internal.input.plan.Question;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Finds the time in a table. Fill the {@link #wanted()} columns with every row, then {@link #choose}. */
public final class TimeColumns {
    private final TimeRequest request;
    private final boolean named;
    private final boolean nodes;
    private final Map<String, Cells> wanted = new LinkedHashMap<>();
    private final Map<Role, List<Cells>> byRole = new LinkedHashMap<>();
    private final List<Cells> asked = new ArrayList<>();

    /**
     * Takes distinct names, and those among them whose type is a set of times. A lone year or date on a node is more
     * often its birth than its only moment, so for nodes it counts only when asked for.
     */
    public TimeColumns(List<String> names, Set<String> timeSets, TimeRequest request, boolean nodes) {
        this.request = request;
        this.nodes = nodes;
        List<Integer> positions = request.positionsIn(names);
        named = !positions.isEmpty();
        for (int position : positions) {
            asked.add(wanted.computeIfAbsent(names.get(position), name -> new Cells(name, Cells.Content.TIMES)));
        }
        boolean detect = request.isAutomatic() || (nodes && !named && !request.isNone());
        for (String name : detect ? names : List.<String>of()) {
            Role role = HeaderNames.role(name);
            boolean lists = timeSets.contains(name) || HeaderNames.key(name).matches("timestamps?|(time)?intervals?");
            role = lists && role != Role.TIMESET ? Role.TIME : role;
            if (!nodes || lists || role == Role.TIMESET || role == Role.START || role == Role.END) {
                Cells cells = new Cells(name, role == Role.OTHER ? Cells.Content.DATES : Cells.Content.TIMES);
                wanted.put(name, cells);
                byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(cells);
            }
        }
    }

    /** Whether the user named columns of this table. */
    public boolean isNamed() {
        return named;
    }

    /** The columns to fill, by name. */
    public Map<String, Cells> wanted() {
        return wanted;
    }

    /** Returns null if the table has no time, and throws if the time is unreadable or could be in two places. */
    public @Nullable RowTimes choose(DateOrder order, Consumer<String> warnings) {
        RowTimes chosen = named ? askedFor(order) : detected(order);
        if (chosen != null) {
            chosen.explain(nodes, warnings);
        }
        return chosen;
    }

    private RowTimes askedFor(DateOrder order) {
        if (asked.stream().allMatch(Cells::isEmpty)) {
            throw new InputException("The column " + Words.quote(asked.get(0).name()) + " is empty. Name another with "
                    + Words.TIME_COLUMN + ".");
        }
        if (asked.size() == 2) {
            return RowTimes.between(asked.get(0), asked.get(1), order);
        }
        return request.isOpenEnded() ? RowTimes.from(asked.get(0), order) : RowTimes.of(asked.get(0), order);
    }

    private @Nullable RowTimes detected(DateOrder order) {
        List<Cells> timeset = filled(Role.TIMESET);
        if (!timeset.isEmpty()) {
            return RowTimes.of(timeset.get(0), order);
        }
        RowTimes withinDay = withinDay(order);
        if (withinDay != null) {
            return withinDay;
        }
        List<RowTimes> options = spans(order);
        List<Cells> plain = filled(Role.TIME);
        combine(plain, options, order);
        // A column of words is an error only if nothing else is time.
        boolean onlyWords = options.isEmpty() && plain.stream().allMatch(Cells::isText);
        plain.stream()
                .filter(column -> onlyWords || !column.isText())
                .forEach(column -> options.add(RowTimes.of(column, order)));
        for (Role role : List.of(Role.MAYBE_TIME, Role.OTHER)) {
            if (options.isEmpty()) {
                filled(role).stream()
                        .filter(column -> !column.isText())
                        .forEach(column -> options.add(RowTimes.of(column, order)));
            }
        }
        return options.isEmpty() ? null : only(options);
    }

    /** A start that is only a time of day belongs to the row's date. */
    private @Nullable RowTimes withinDay(DateOrder order) {
        List<Cells> dates = holdingTimes(Role.TIME).stream()
                .filter(column -> !column.has(Kind.CLOCK))
                .collect(Collectors.toList());
        List<Cells> starts = holdingTimes(Role.START);
        List<Cells> ends = holdingTimes(Role.END);
        if (dates.size() != 1
                || starts.size() != 1
                || ends.size() > 1
                || !starts.get(0).has(Kind.CLOCK)) {
            return null;
        }
        RowTimes times = ends.isEmpty()
                ? RowTimes.dateAndClock(dates.get(0), starts.get(0), order)
                : RowTimes.dateAndClocks(dates.get(0), starts.get(0), ends.get(0), order);
        return times.scale().isEpochMillis() ? times : null;
    }

    private List<RowTimes> spans(DateOrder order) {
        List<RowTimes> options = new ArrayList<>();
        List<Cells> starts = holdingTimes(Role.START);
        List<Cells> ends = holdingTimes(Role.END);
        for (Cells start : starts) {
            ends.forEach(end -> options.add(RowTimes.between(start, end, order)));
            if (ends.isEmpty()) {
                // "Start time" with no end is when something happened; "start" or "since" is when it began.
                boolean instant = HeaderNames.key(start.name()).contains("time") && !byRole.containsKey(Role.END);
                options.add(instant ? RowTimes.of(start, order) : RowTimes.from(start, order));
            }
        }
        return options;
    }

    /** Leaves out a "from" or a "last" that holds places or names. */
    private List<Cells> holdingTimes(Role role) {
        return filled(role).stream().filter(column -> !column.isText()).collect(Collectors.toList());
    }

    /** Turns columns that are parts of one time into one option. */
    private static void combine(List<Cells> plain, List<RowTimes> options, DateOrder order) {
        Map<String, Cells> sound = new LinkedHashMap<>();
        plain.stream()
                .filter(column -> column.fatalFault() == null && !column.hasLists())
                .forEach(column -> sound.put(HeaderNames.key(column.name()), column));
        Cells date = sound.get("date");
        Cells clock = sound.get("time");
        if (date != null && clock != null && clock.has(Kind.CLOCK)) {
            RowTimes both = RowTimes.dateAndClock(date, clock, order);
            if (both.scale().isEpochMillis()) {
                options.add(both);
                plain.removeAll(List.of(date, clock));
            }
        }
        List<Cells> parts = new ArrayList<>();
        for (String key : List.of("year", "month", "day")) {
            Cells part = sound.get(key);
            if (part == null || part.has(Kind.DATE)) {
                break;
            }
            parts.add(part);
        }
        if (parts.size() > 1) {
            options.add(RowTimes.calendar(parts, order));
            plain.removeAll(parts);
        }
    }

    private List<Cells> filled(Role role) {
        return byRole.getOrDefault(role, List.of()).stream()
                .filter(column -> !column.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static RowTimes only(List<RowTimes> options) {
        options.sort(Comparator.comparing((RowTimes option) -> !option.scale().isCalendar())
                .thenComparing(option -> HeaderNames.key(option.names().get(0))));
        if (options.stream().skip(1).allMatch(other -> agree(options.get(0), other))) {
            return options.get(0);
        }
        List<String> names = options.stream().map(RowTimes::request).collect(Collectors.toList());
        throw Question.ask(
                "The time could be in more than one column: " + Words.quoteAll(names) + ".",
                names.stream().map(Answer::time).collect(Collectors.toList()));
    }

    /** Whether both put all rows in the same order, so that the choice does not matter. */
    private static boolean agree(RowTimes one, RowTimes other) {
        NavigableMap<Double, Double> matches = new TreeMap<>();
        for (int row = 0; row < one.rowCount(); row++) {
            double[] these = one.spells(row);
            double[] those = other.spells(row);
            if (these.length != those.length) {
                return false;
            }
            for (int at = 0; at < these.length; at++) {
                Double earlier = matches.putIfAbsent(these[at], those[at]);
                if (earlier != null && earlier != those[at]) {
                    return false;
                }
            }
        }
        double[] order =
                matches.values().stream().mapToDouble(Double::doubleValue).toArray();
        for (int at = 1; at < order.length; at++) {
            if (order[at] <= order[at - 1]) {
                return false;
            }
        }
        return true;
    }
}
