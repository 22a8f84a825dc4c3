package org.dim3.internal.input.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.model.snapshots.DoubleList;

/** The readings of one column, in primitive arrays, with the first example of each kind for messages. */
final class Values {
    private final List<Kind> kinds = new ArrayList<>();
    private final DoubleList values = new DoubleList();
    private final DoubleList alternatives = new DoubleList();
    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);

    void add(Reading reading, Supplier<String> example) {
        kinds.add(reading.kind);
        values.add(reading.value);
        alternatives.add(reading.alternative);
        if (!examples.containsKey(reading.kind)) {
            examples.put(reading.kind, example.get());
        }
    }

    int size() {
        return kinds.size();
    }

    Kind kind(int index) {
        return kinds.get(index);
    }

    double value(int index, boolean alternative) {
        return alternative ? alternatives.get(index) : values.get(index);
    }

    Map<Kind, String> examples() {
        return examples;
    }
}
