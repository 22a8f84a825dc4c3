package org.dim3.internal.input.cells;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.input.cells.Reading.Precision;
import org.dim3.internal.model.snapshots.DoubleList;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;

/** The readings of one column, in primitive arrays, with a count and the first example of each kind. */
final class Values {
    private static final Kind[] KINDS = Kind.values();

    private byte[] kinds = new byte[0];
    private final DoubleList values = new DoubleList();
    private final DoubleList alternatives = new DoubleList();
    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);
    private final int[] counts = new int[KINDS.length];
    private final int[] datesByPrecision = new int[Precision.values().length];
    private int uncertain;
    private String uncertainExample = "";

    @SuppressWarnings("EnumOrdinal") // a byte for each row, and never stored
    void add(Reading reading, Supplier<String> example) {
        if (size() == kinds.length) {
            kinds = Arrays.copyOf(kinds, Limits.grown(size(), 1));
        }
        kinds[size()] = (byte) reading.kind.ordinal();
        values.add(reading.value);
        alternatives.add(reading.alternative);
        if (counts[reading.kind.ordinal()]++ == 0) {
            examples.put(reading.kind, example.get());
        }
        datesByPrecision[reading.precision.ordinal()] += reading.isDate() ? 1 : 0;
        if (reading.uncertain && uncertain++ == 0) {
            uncertainExample = example.get();
        }
    }

    int size() {
        return values.size();
    }

    Kind kind(int index) {
        return KINDS[kinds[index]];
    }

    double value(int index, boolean alternative) {
        return alternative ? alternatives.get(index) : values.get(index);
    }

    Map<Kind, String> examples() {
        return examples;
    }

    int count(Predicate<Kind> test) {
        return IntStream.range(0, KINDS.length)
                .filter(at -> test.test(KINDS[at]))
                .map(at -> counts[at])
                .sum();
    }

    /** How many dates give their day, only their month, and only their year. */
    int[] datesByPrecision() {
        return datesByPrecision.clone();
    }

    void explainDoubts(Consumer<String> warnings) {
        if (uncertain > 0) {
            warnings.accept("Took " + Words.count(uncertain, "uncertain date") + " at face value, such as "
                    + uncertainExample + ".");
        }
    }
}
