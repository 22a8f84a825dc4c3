package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A node attribute that counts as evidence. Every slot has one of its categories, or none. Immutable. */
public final class Covariate {
    private final String name;
    private final int categoryCount;
    private final int[] categories;
    private final double[] numbers;
    private final boolean changes;

    /** Both arrays are by slot. The numbers are empty unless the attribute is numeric. */
    public Covariate(String name, Slots slots, int categoryCount, int[] categories, double[] numbers) {
        this.name = name;
        this.categoryCount = categoryCount;
        this.categories = categories;
        this.numbers = numbers;
        changes = IntStream.range(0, slots.size())
                .anyMatch(slot -> slots.hasPrevious(slot)
                        && (categories[slot] != categories[slot - 1]
                                || Double.compare(number(slot), number(slot - 1)) != 0));
    }

    public String name() {
        return name;
    }

    /** That of the whole network, also in a piece where some categories do not occur. */
    public int categoryCount() {
        return categoryCount;
    }

    /** -1 where the value is missing. The categories of a numeric attribute are its quantile bins, in ascending order. */
    public int category(int slot) {
        return categories[slot];
    }

    public boolean isNumeric() {
        return numbers.length > 0;
    }

    /** NaN where the value is missing, or the attribute is not numeric. */
    public double number(int slot) {
        return isNumeric() ? numbers[slot] : Double.NaN;
    }

    /** Whether any node's value differs between two of its snapshots. */
    public boolean changes() {
        return changes;
    }

    Covariate select(Slots own, int[] wholeSlots) {
        return new Covariate(
                name,
                own,
                categoryCount,
                Arrays.stream(wholeSlots).map(this::category).toArray(),
                isNumeric()
                        ? Arrays.stream(wholeSlots).mapToDouble(this::number).toArray()
                        : numbers);
    }
}
