package org.dim3.internal.model.knowledge;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Slots;

/** The distinct values of a node column, and which of them each slot has. */
final class Categories {
    private static final Pattern MISSING = Pattern.compile("(?i)|na|#?n/a|nan|null|unknown|[-?]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,99}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

    /** In the alphabet's order, so that the order of the rows changes nothing. */
    final List<String> values;
    /** -1 where the value is missing. */
    final int[] bySlot;
    /** How many nodes ever have a value. */
    final int nodes;

    Categories(Attribute column, Slots slots) {
        values = IntStream.range(0, slots.size())
                .mapToObj(slot -> column.value(slot).strip())
                .distinct()
                .filter(MISSING.asMatchPredicate().negate())
                .sorted()
                .collect(Collectors.toList());
        int[] found = new int[slots.size()];
        Arrays.setAll(
                found,
                slot -> Math.max(
                        -1, Collections.binarySearch(values, column.value(slot).strip())));
        bySlot = found;
        nodes = (int) IntStream.range(0, found.length)
                .filter(slot -> found[slot] >= 0)
                .map(slots::node)
                .distinct()
                .count();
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
