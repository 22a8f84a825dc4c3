package org.dim3.internal.benchmarks.peers;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;

/** One community for each slot, and how long a method took to find them. */
final class Labelling {
    final int[] labels;
    final double seconds;

    Labelling(Network network, IntUnaryOperator labelOfSlot, double seconds) {
        this(IntStream.range(0, network.slots().size()).map(labelOfSlot).toArray(), seconds);
    }

    Labelling(int[] labels, double seconds) {
        this.labels = labels;
        this.seconds = seconds;
    }

    static Labelling of(Fit fit) {
        return new Labelling(fit.network(), fit.memberships()::main, fit.run().seconds());
    }

    long count() {
        return Arrays.stream(labels).distinct().count();
    }

    /** Normalised mutual information over all slots with a known group, so a community that changes its number loses. */
    double nmi(int[] truth) {
        int[] known = IntStream.range(0, truth.length)
                .filter(slot -> truth[slot] >= 0)
                .toArray();
        double separate = entropy(known, slot -> truth[slot]) + entropy(known, slot -> labels[slot]);
        return separate == 0
                ? 1
                : Math.max(0, 2 * (1 - entropy(known, slot -> (long) truth[slot] << 32 | labels[slot]) / separate));
    }

    private static double entropy(int[] slots, IntToLongFunction key) {
        return Arrays.stream(slots)
                .mapToLong(key)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> count / (double) slots.length)
                .map(share -> -share * Math.log(share))
                .sum();
    }
}
