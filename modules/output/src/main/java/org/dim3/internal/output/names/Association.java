package org.dim3.internal.output.names;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;

/**
 * How much of the division into communities one attribute explains: the mutual information, less what shuffled values
 * give, as a share of the communities' entropy less the same. Each node counts once, in the middle of its time.
 */
public final class Association {
    private static final int SHUFFLES = 199;
    private static final double LEVEL = 0.01;
    private static final int MOST_NODES = 10_000;

    private final String attribute;
    /** The nodes' categories, community by community. */
    private final int[] categories;

    private final int[] sizes;
    private final int[] counts;
    private final double[] timesLog;
    private final double explained;
    private final double pValue;
    /** The share of the members that have a value. */
    private final double known;

    Association(Contrast contrast, Memberships memberships) {
        attribute = contrast.title();
        known = contrast.known();
        int[] sample = sample(contrast, memberships);
        categories = Arrays.stream(sample).map(contrast::category).toArray();
        sizes = new int[memberships.majorCount()];
        Arrays.stream(sample).forEach(slot -> sizes[memberships.main(slot)]++);
        counts = new int[contrast.categoryCount()];
        timesLog = IntStream.rangeClosed(0, sample.length)
                .mapToDouble(count -> count * Math.log(Math.max(1, count)))
                .toArray();
        double found = cells(sizes);
        double perfect = cells(new int[] {sample.length});
        Random random = new Random(1);
        double byChance = 0;
        int asHigh = 0;
        for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
            shuffle(random);
            double shuffled = cells(sizes);
            byChance += shuffled / SHUFFLES;
            asHigh += shuffled >= found - 1e-9 ? 1 : 0;
        }
        explained = perfect - byChance < 1e-6 ? 0 : Math.max(0, (found - byChance) / (perfect - byChance));
        pValue = (asHigh + 1.0) / (SHUFFLES + 1);
    }

    public String attribute() {
        return attribute;
    }

    /** From 0, for no more than chance, to 1 if a node's value gives its community. */
    public double explained() {
        return explained;
    }

    /** Of the permutation test. */
    public double pValue() {
        return pValue;
    }

    public boolean isBeyondChance() {
        return pValue <= LEVEL;
    }

    /** How many members with a value it rests on. */
    public int nodes() {
        return categories.length;
    }

    /** To follow "explains". */
    public String amount() {
        if (!isBeyondChance()) {
            return "nothing beyond chance";
        }
        return (explained >= 0.5 ? "most" : explained >= 0.2 ? "part" : "a little") + " (" + Figures.percent(explained)
                + (known < 0.9 ? ", among the nodes with a value)" : ")");
    }

    private static int[] sample(Contrast contrast, Memberships memberships) {
        Slots slots = memberships.slots();
        int[] middles = IntStream.range(0, slots.size())
                .filter(slot -> slot == (slots.first(slots.node(slot)) + slots.first(slots.node(slot) + 1)) / 2)
                .filter(slot -> memberships.isMember(slot) && contrast.category(slot) >= 0)
                .toArray();
        int count = Math.min(MOST_NODES, middles.length);
        return IntStream.range(0, count)
                .mapToObj(pick -> middles[(int) ((long) pick * middles.length / count)])
                .sorted(Comparator.comparingInt(memberships::main))
                .mapToInt(slot -> slot)
                .toArray();
    }

    /** The sum of n log n over the table of categories by groups, which is all of the information that a shuffle changes. */
    private double cells(int[] groupSizes) {
        double sum = 0;
        int start = 0;
        for (int size : groupSizes) {
            for (int node = start; node < start + size; node++) {
                counts[categories[node]]++;
            }
            for (int node = start; node < start + size; node++) {
                sum += timesLog[counts[categories[node]]];
                counts[categories[node]] = 0;
            }
            start += size;
        }
        return sum;
    }

    private void shuffle(Random random) {
        for (int node = categories.length - 1; node > 0; node--) {
            int other = random.nextInt(node + 1);
            int held = categories[node];
            categories[node] = categories[other];
            categories[other] = held;
        }
    }
}
