package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.DateOrder;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.Cells;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.model.snapshots.TimeScale;
import org.jspecify.annotations.Nullable;

/** The time of each of several files: the number or date in which their names differ, or else their order. */
public final class FilePeriods {
    private static final Pattern DATES_AND_WORDS =
            Pattern.compile("(?i)[0-9]++(?:(?:[-_.]|[-_]?[qw])[0-9]++){0,2}|\\p{L}+|.");
    private static final Pattern NUMBERS_AND_WORDS = Pattern.compile("[0-9]+|\\p{L}+|.");

    private final double[] times;
    private final TimeScale scale;
    private final String description;

    private FilePeriods(double[] times, TimeScale scale, String description) {
        this.times = times;
        this.scale = scale;
        this.description = description;
    }

    public static FilePeriods of(List<String> names, DateOrder order, Consumer<String> warnings) {
        for (Pattern tokens : List.of(DATES_AND_WORDS, NUMBERS_AND_WORDS)) {
            RowTimes read = read(differences(names, tokens), order);
            if (read != null) {
                double[] times = IntStream.range(0, names.size())
                        .mapToDouble(file -> read.spells(file)[0])
                        .toArray();
                if (Arrays.stream(times).distinct().count() == times.length) {
                    return new FilePeriods(times, read.scale(), "Each file is a period, timed by its name.");
                }
            }
        }
        warnings.accept("The files have no time in them or in their names, so they were numbered in the order given.");
        return new FilePeriods(
                IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray(),
                TimeScale.NUMBERS,
                "Each file is a period, in the order given.");
    }

    private static List<String> differences(List<String> names, Pattern tokens) {
        List<List<String>> split = new ArrayList<>();
        for (String name : names) {
            Matcher token = tokens.matcher(name.replaceFirst("(?i)(\\.[a-z]{2,7}){1,2}$", ""));
            split.add(token.results().map(found -> found.group()).collect(Collectors.toCollection(ArrayList::new)));
        }
        for (boolean front : new boolean[] {true, false}) {
            while (split.stream().noneMatch(List::isEmpty)
                    && split.stream()
                                    .map(name -> name.get(front ? 0 : name.size() - 1))
                                    .distinct()
                                    .count()
                            == 1) {
                split.forEach(name -> name.remove(front ? 0 : name.size() - 1));
            }
        }
        return split.stream()
                .map(name -> String.join("", name).replace('_', '-'))
                .collect(Collectors.toList());
    }

    private static @Nullable RowTimes read(List<String> texts, DateOrder order) {
        if (!texts.stream().map(Reading::of).allMatch(time -> time != null && Double.isFinite(time.value()))) {
            return null;
        }
        TimeColumns columns = new TimeColumns(List.of("t"), Set.of(), new TimeRequest(Settings.defaults()), false);
        Cells cells = Objects.requireNonNull(columns.wanted().get("t"));
        texts.forEach(text -> cells.add(text, () -> "in a file's name"));
        RowTimes times = cells.isSound() ? columns.choose(order, warning -> {}) : null;
        return times == null || IntStream.range(0, texts.size()).anyMatch(times::isUnread) ? null : times;
    }

    public double time(int file) {
        return times[file];
    }

    public TimeScale scale() {
        return scale;
    }

    /** A sentence on where the times came from. */
    public String description() {
        return description;
    }
}
