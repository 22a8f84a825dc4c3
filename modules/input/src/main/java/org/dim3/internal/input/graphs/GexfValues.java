package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dim3.internal.input.cells.Reading;

/** The attribute values of one GEXF element. A value with a start and no end holds until the next one starts. */
final class GexfValues {
    private final List<Map<String, String>> values = new ArrayList<>();
    private boolean endedAny;

    static boolean isValue(String element) {
        return element.equalsIgnoreCase("attvalue");
    }

    static boolean isWeight(Map<String, String> value) {
        return "weight".equalsIgnoreCase(value.get("for"));
    }

    void add(Map<String, String> value) {
        values.add(value);
    }

    /** Returns the values with their ends, notes the weights' spells, and starts afresh. */
    List<Map<String, String>> drain(GexfSpells weightSpells) {
        endedAny = false;
        if (values.stream()
                .anyMatch(value -> GexfSpells.isTimed(value)
                        && GexfSpells.bound(value, "end").isEmpty())) {
            values.stream()
                    .collect(Collectors.groupingBy(value -> value.getOrDefault("for", "")))
                    .values()
                    .forEach(this::endEach);
        }
        List<Map<String, String>> all = List.copyOf(values);
        all.stream()
                .filter(value -> isWeight(value) && GexfSpells.isTimed(value))
                .forEach(value -> weightSpells.add(value, false));
        values.clear();
        return all;
    }

    private void endEach(List<Map<String, String>> ofOneAttribute) {
        NavigableMap<Double, String> starts = new TreeMap<>();
        ofOneAttribute.forEach(value -> starts.put(start(value), GexfSpells.bound(value, "start")));
        starts.remove(Double.NaN);
        for (Map<String, String> value : ofOneAttribute) {
            Map.Entry<Double, String> next = starts.higherEntry(start(value));
            if (next != null && GexfSpells.bound(value, "end").isEmpty()) {
                value.put("end", next.getValue());
                endedAny = true;
            }
        }
    }

    private static double start(Map<String, String> value) {
        Reading start = Reading.of(GexfSpells.bound(value, "start"));
        return start == null ? Double.NaN : start.value();
    }

    /** Whether any of the values last drained was given an end. */
    boolean endedAny() {
        return endedAny;
    }
}
