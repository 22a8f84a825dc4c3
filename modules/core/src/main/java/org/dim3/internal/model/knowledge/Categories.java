package org.dim3.internal.model.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.snapshots.Words;

/** The distinct values of a node column, and which of them each slot has. */
final class Categories {
    private static final int VALUES_PER_STRAY = 10;
    private static final Pattern MISSING =
            Pattern.compile("(?i)|na|#?n/a|#(div/0|value|ref|num)!|nan|null|unknown|[-?]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,99}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

    /** In the alphabet's order, so that the order of the rows changes nothing. "Green" also stands for "green". */
    final List<String> values = new ArrayList<>();
    /** -1 where the value is missing. */
    final int[] bySlot;
    /** How many nodes ever have a value. */
    final int nodes;

    Categories(Attribute column, Slots slots) {
        Map<String, Integer> byFolded = new HashMap<>();
        Map<String, Integer> bySpelling = new HashMap<>();
        IntStream.range(0, slots.size())
                .mapToObj(slot -> column.value(slot).strip())
                .distinct()
                .filter(MISSING.asMatchPredicate().negate())
                .sorted()
                .forEachOrdered(spelling -> {
                    int number = byFolded.computeIfAbsent(Words.folded(spelling), key -> values.size());
                    bySpelling.put(spelling, number);
                    if (number == values.size()) {
                        values.add(spelling);
                    }
                });
        int[] found = new int[slots.size()];
        Arrays.setAll(found, slot -> bySpelling.getOrDefault(column.value(slot).strip(), -1));
        bySlot = found;
        nodes = (int) IntStream.range(0, found.length)
                .filter(slot -> found[slot] >= 0)
                .map(slots::node)
                .distinct()
                .count();
    }

    /** A value that is no number, where nearly all are. */
    Optional<String> strayText() {
        List<String> texts =
                values.stream().filter(NUMBER.asMatchPredicate().negate()).collect(Collectors.toList());
        return texts.stream().findFirst().filter(any -> values.size() >= VALUES_PER_STRAY * texts.size());
    }

    /** By value, and empty unless all are numbers. */
    double[] numbers() {
        return values.stream().allMatch(NUMBER.asMatchPredicate())
                ? values.stream()
                        .mapToDouble(value -> Double.parseDouble(value) + 0.0)
                        .toArray()
                : new double[0];
    }
}
