package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.Comparator;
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
    private boolean cutAny;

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
        values.stream()
                .filter(value -> isWeight(value) && GexfSpells.isTimed(value))
                .forEach(value -> weightSpells.add(value, false));
        cutAny = false;
        if (values.size() > 1) {
            values.stream()
                    .filter(value -> !value.containsKey("timestamp"))
                    .collect(Collectors.groupingBy(value -> value.getOrDefault("for", "")))
                    .values()
                    .forEach(this::cutOverlaps);
        }
        List<Map<String, String>> all =
                values.stream().filter(value -> !value.isEmpty()).collect(Collectors.toList());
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

    /** Gephi refuses a value that overlaps another, so the later one takes over. One with no time left is emptied. */
    private void cutOverlaps(List<Map<String, String>> ofOneAttribute) {
        ofOneAttribute.sort(Comparator.comparingDouble(value -> time(value, "start", Double.NEGATIVE_INFINITY)));
        for (int at = 1; at < ofOneAttribute.size(); at++) {
            Map<String, String> earlier = ofOneAttribute.get(at - 1);
            Map<String, String> later = ofOneAttribute.get(at);
            double next = time(later, "start", Double.NEGATIVE_INFINITY);
            if (time(earlier, "end", Double.POSITIVE_INFINITY) > next) {
                cutAny = true;
                earlier.remove("endopen");
                earlier.put("end", GexfSpells.bound(later, "start"));
                if (time(earlier, "start", Double.NEGATIVE_INFINITY) == next) {
                    earlier.clear();
                }
            }
        }
    }

    private static double start(Map<String, String> value) {
        return time(value, "start", Double.NaN);
    }

    private static double time(Map<String, String> value, String bound, double missing) {
        Reading time = Reading.of(GexfSpells.bound(value, bound));
        return time == null || Double.isNaN(time.value()) ? missing : time.value();
    }

    /** Whether any of the values last drained overlapped another. */
    boolean cutAny() {
        return cutAny;
    }

    /** Whether any of the values last drained was given an end. */
    boolean endedAny() {
        return endedAny;
    }
}
