package org.dim3.internal.input.plan;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dim3.internal.input.cells.Polarity;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.layout.TieTable;
import org.dim3.internal.model.snapshots.Words;

/** What the first rows of one column hold. */
final class Profile {
    /** Columns that share more of their values than this hold the same sort of thing. */
    static final double ALIKE = 0.2;

    private static final double LEAST_UNIX_TIME = 1e8;
    private static final double LAST_UNIX_SECOND = 4.1e9;
    private static final Pattern LIST = Pattern.compile("[;|]| (?=[#@])");

    final int column;
    final String name;
    /** One for each row, and empty where the row has none. */
    final List<String> cells;

    private final Set<String> values = new HashSet<>();
    private final double[] numbers;
    private final int filled;
    private final Set<String> filledCells;
    private int dates;
    private int times;

    private Profile(int column, String name, List<String[]> rows) {
        this.column = column;
        this.name = name;
        cells = rows.stream().map(row -> column < row.length ? row[column] : "").collect(Collectors.toList());
        DoubleStream.Builder found = DoubleStream.builder();
        Map<String, Optional<Reading>> readings = new HashMap<>();
        for (String cell : cells) {
            Arrays.stream(LIST.split(cell, 0))
                    .map(String::strip)
                    .filter(part -> !part.isEmpty())
                    .forEach(values::add);
            Reading reading = readings.computeIfAbsent(cell, text -> Optional.ofNullable(Reading.of(text)))
                    .orElse(null);
            boolean list = reading == null && (cell.startsWith("<[") || cell.matches("\\[[-0-9].*"));
            boolean present = reading != null && !Double.isNaN(reading.value());
            dates += list || (reading != null && reading.isDate()) ? 1 : 0;
            times += list || present ? 1 : 0;
            if (reading != null && Double.isFinite(reading.value()) && reading.isNumber()) {
                found.add(reading.value());
            }
        }
        numbers = found.build().toArray();
        filledCells = cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        filled = (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    static List<Profile> of(TieTable layout) {
        return IntStream.range(0, layout.header.size())
                .mapToObj(column -> new Profile(column, layout.header.get(column), layout.data))
                .collect(Collectors.toList());
    }

    /** Most values decide, so that one bad cell gets its own message. */
    private boolean mostly(long count) {
        return 2 * count > filled;
    }

    private boolean mostly(DoublePredicate test) {
        return mostly(Arrays.stream(numbers).filter(test).count());
    }

    boolean isNumeric() {
        return mostly(numbers.length);
    }

    boolean isDates() {
        return mostly(dates);
    }

    /** Numbers, dates, or periods such as "wave 3". */
    boolean couldBeTime() {
        return mostly(times);
    }

    boolean isMoments() {
        return isDates() || mostly(number -> Math.abs(number) >= LEAST_UNIX_TIME);
    }

    boolean isUnixSeconds() {
        return mostly(number -> number >= LEAST_UNIX_TIME && number <= LAST_UNIX_SECOND);
    }

    boolean isYears() {
        return isNumeric()
                && Arrays.stream(numbers).allMatch(year -> year >= 1000 && year <= 2100 && year == Math.rint(year));
    }

    boolean isClock() {
        return cells.stream().allMatch(cell -> cell.matches("[0-9]{1,2}:[0-9]{2}.*"));
    }

    boolean hasFractions() {
        return isNumeric() && Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number));
    }

    boolean hasNegatives() {
        return Arrays.stream(numbers).anyMatch(number -> number < 0);
    }

    boolean isSorted() {
        return isNumeric() && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] >= numbers[at - 1]);
    }

    boolean countsRows() {
        return numbers.length > 2
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + 1);
    }

    /** Whether the least value is small and by far the commonest, as among counts. */
    boolean isLikeCounts() {
        NavigableMap<Double, Long> counts = Arrays.stream(numbers)
                .boxed()
                .collect(Collectors.groupingBy(number -> number, TreeMap::new, Collectors.counting()));
        return counts.size() > 1
                && counts.firstKey() <= 5
                && counts.tailMap(counts.firstKey(), false).values().stream()
                        .allMatch(count -> 3 * count <= 2 * counts.firstEntry().getValue());
    }

    int distinct() {
        return values.size();
    }

    boolean isUnique() {
        return values.size() == cells.size();
    }

    int shared(Profile other) {
        return (int) values.stream().filter(other.values::contains).count();
    }

    /** The share of the poorer column's values that the other has too. */
    double overlap(Profile other) {
        return shared(other) / Math.max(1.0, Math.min(distinct(), other.distinct()));
    }

    /** The share of all their values that both have. */
    double likeness(Profile other) {
        return shared(other) / Math.max(1.0, distinct() + other.distinct() - shared(other));
    }

    /** Whether their numbers cover much the same range. */
    boolean spansAsMuchAs(Profile other) {
        DoubleSummaryStatistics these = Arrays.stream(numbers).summaryStatistics();
        DoubleSummaryStatistics those = Arrays.stream(other.numbers).summaryStatistics();
        double common = Math.min(these.getMax(), those.getMax()) - Math.max(these.getMin(), those.getMin()) + 1;
        double whole = Math.max(these.getMax(), those.getMax()) - Math.min(these.getMin(), those.getMin()) + 1;
        return isNumeric() && other.isNumeric() && 2 * common >= whole;
    }

    /** Whether each value here goes with one value there, and the reverse, as an id does with a name. */
    boolean mirrors(Profile other) {
        long pairs = distinctWith(other);
        return pairs == new HashSet<>(cells).size() && pairs == new HashSet<>(other.cells).size();
    }

    /** The rows in which both have the same value. */
    long coincidences(Profile other) {
        return IntStream.range(0, cells.size())
                .filter(row -> cells.get(row).equals(other.cells.get(row)))
                .count();
    }

    long distinctWith(Profile other) {
        return IntStream.range(0, cells.size())
                .mapToObj(row -> List.of(cells.get(row), other.cells.get(row)))
                .distinct()
                .count();
    }

    /** Whether there are cells, and each says something that passes. */
    boolean isAll(Predicate<Polarity> test) {
        return filled > 0 && filledCells.stream().map(Polarity::of).allMatch(test);
    }

    /** Whether it holds a few words that come again and again. */
    boolean couldBeKinds() {
        return !isNumeric()
                && !isDates()
                && filledCells.size() > 1
                && filledCells.size() <= Words.LONGEST_LIST
                && 2 * filledCells.size() <= filled + 1;
    }

    boolean hasLists() {
        return filledCells.stream().anyMatch(LIST.asPredicate());
    }

    /** Whether many cells list several things, and things come again in other lists. */
    boolean holdsLists() {
        long lists = cells.stream().filter(cell -> LIST.matcher(cell).find()).count();
        long parts = filledCells.stream()
                .mapToLong(cell -> LIST.split(cell, 0).length)
                .sum();
        return !isDates() && 4 * lists >= filled && lists > 0 && parts > values.size();
    }
}
