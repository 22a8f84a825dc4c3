package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Sample;
import org.jspecify.annotations.Nullable;

/** A table with a row for each pair, and a column of weights for each year or wave. */
final class PeriodColumns extends Unfolded {
    private static final Pattern WITH_YEAR =
            Pattern.compile("([^0-9]*)((?:1[0-9]|20)[0-9]{2})(?:\\.0| \\[YR[0-9]{4}]|[^0-9]*)");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(wave|round|period|week|phase|session|season)[-_. ]*[0-9]{1,3}");
    private static final Pattern SHORT_NUMBERED = Pattern.compile("(?i)(t|w|time|year|day|month)[-_. ]*[0-9]{1,3}");
    private static final Pattern ELAPSED =
            Pattern.compile("(?i)([0-9]{1,6}(?:\\.[0-9]{1,4})?) ?(min|h|d|w)(?:ute|r|our|ay|k|eek)?s?");
    private static final Map<String, Integer> MINUTES = Map.of("min", 1, "h", 60, "d", 1440, "w", 10_080);
    private static final String TIME = "Time";
    private static final String WEIGHT = "Weight";

    private final Map<Integer, String> periods;
    private final int[] others;

    private PeriodColumns(Sample sample, Map<Integer, String> periods, int[] others, Settings settings) {
        super(sample, settings);
        this.periods = periods;
        this.others = others;
    }

    static @Nullable TieTable recognise(Sample sample, Settings settings) throws IOException {
        int header = sample.header(names ->
                periods(names).size() > 1 && names.size() > periods(names).size() + 1);
        if (header < 0
                || !settings.timeColumn().strip().matches("(?i)|none|time")
                || !settings.weightColumn().strip().matches("(?i)|none|weight")) {
            return null;
        }
        List<String> names = sample.names(header);
        Map<Integer, String> periods = periods(names);
        int[] others = IntStream.range(0, names.size())
                .filter(at -> !periods.containsKey(at))
                .toArray();
        List<String> columns =
                Arrays.stream(others).mapToObj(names::get).collect(Collectors.toCollection(ArrayList::new));
        List<String[]> below = sample.rows().subList(header + 1, sample.rows().size());
        boolean firstOfItsWidth = sample.content().stream()
                .takeWhile(row -> !Arrays.equals(row, sample.rows().get(header)))
                .noneMatch(row -> Sample.width(row) >= names.size());
        if (!firstOfItsWidth
                || columns.stream()
                        .anyMatch(name -> PlainList.isValue(name) || name.matches("(?i)time|date|year|timestamp|wave"))
                || HeaderNames.weight(columns) >= 0
                || !holdWeights(below, periods, NodeHeaders.ofEdges(columns))) {
            return null;
        }
        columns.addAll(List.of(TIME, WEIGHT));
        sample.skipTo(header + 1);
        return TieTable.of(
                new PeriodColumns(sample, periods, others, settings), columns, "a table with a column for each period");
    }

    /** The time of each column that is named for one. They must differ, and be named alike. */
    private static Map<Integer, String> periods(List<String> names) {
        Map<Integer, String> periods = new LinkedHashMap<>();
        Set<String> stems = new HashSet<>();
        boolean couldBeStartAndEnd = false;
        int unit = names.stream()
                .map(ELAPSED::matcher)
                .filter(Matcher::matches)
                .mapToInt(PeriodColumns::minutes)
                .min()
                .orElse(1);
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            Matcher year = WITH_YEAR.matcher(name);
            Reading reading = Reading.of(name);
            Matcher elapsed = ELAPSED.matcher(name);
            if (elapsed.matches()) {
                periods.put(column, Double.toString(Double.parseDouble(elapsed.group(1)) * minutes(elapsed) / unit));
            } else if (reading != null && (reading.isDate() || name.matches("[0-9]{4}[-/][0-9]{2,4}"))) {
                periods.put(column, name);
            } else if (year.matches()) {
                periods.put(column, year.group(2));
                stems.add(year.group(1));
            } else if (NUMBERED.matcher(name).matches()
                    || SHORT_NUMBERED.matcher(name).matches()) {
                periods.put(column, name.replaceAll("[^0-9]", ""));
                stems.add(name.replaceAll("[0-9]", ""));
                couldBeStartAndEnd |= !NUMBERED.matcher(name).matches();
            }
        }
        boolean alike = stems.size() < 2 && new HashSet<>(periods.values()).size() == periods.size();
        return alike && !(couldBeStartAndEnd && periods.size() < 3) ? periods : Map.of();
    }

    private static int minutes(Matcher elapsed) {
        return MINUTES.getOrDefault(elapsed.group(2).toLowerCase(Locale.ROOT), 1);
    }

    /** Years below years are a start and an end, in a table with no header. */
    private static boolean holdWeights(List<String[]> rows, Map<Integer, String> periods, boolean surelyHeaded) {
        List<String> cells = rows.stream()
                .filter(row -> !Comments.isCertain(row[0]))
                .flatMap(row ->
                        periods.keySet().stream().filter(at -> at < row.length).map(at -> row[at]))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toList());
        return 2
                        * cells.stream()
                                .filter(cell -> isEntry(cell) && (surelyHeaded || !cell.matches("(1[0-9]|20)[0-9]{2}")))
                                .count()
                > cells.size();
    }

    @Override
    void unfold(String[] row) {
        periods.forEach((column, time) -> {
            if (column < row.length && !row[column].isEmpty()) {
                String[] tie = new String[others.length + 2];
                Arrays.setAll(tie, at -> at < others.length && others[at] < row.length ? row[others[at]] : "");
                tie[others.length] = time;
                tie[others.length + 1] = weight(row[column]);
                add(tie);
            }
        });
    }
}
