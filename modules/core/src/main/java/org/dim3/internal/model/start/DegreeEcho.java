package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.network.Network;

/**
 * Tells a division that only repeats how much each node ties. No simple rule says exactly how busy nodes tie or what
 * their ties weigh, so grouping them apart nearly always gains a little evidence, and shows a person nothing new.
 */
final class DegreeEcho {
    /** Labels that explain this share of a variance account for it. */
    private static final double MUCH = 0.25;

    /** Communities with a lower modularity keep hardly a tie inside. */
    private static final double SLIGHT = 0.02;

    private DegreeEcho() {}

    /** Communities pass if their ties alone support them, or if they account for the ties' strengths. */
    static boolean is(Division division) {
        StrengthCells strengths = division.strengths;
        boolean byWeights = strengths != null && strengths.variance <= 1 - MUCH;
        boolean byTies =
                modularity(division) > SLIGHT && (strengths == null || strengths.evidence < division.evidence());
        boolean suspect = division.structure == Structure.ROLES || !(byWeights || byTies);
        return suspect
                && IntStream.range(0, strengths == null ? 2 : 4)
                        .anyMatch(measure -> explained(division, measure % 2 == 0, measure >= 2) > MUCH);
    }

    private static double modularity(Division division) {
        Blocks blocks = new Blocks(division);
        return (Blocks.inside(blocks.observed) - Blocks.inside(blocks.expected)) / Blocks.total(blocks.observed);
    }

    /** The share of the variance in the log degree at the ties' ends that lies between the labels. */
    private static double explained(Division division, boolean sending, boolean weighted) {
        Network network = division.data.network;
        double[] degrees = new double[division.labels.length];
        int[] ends = new int[degrees.length];
        for (int end = 0; end < (network.directed() ? 1 : 2); end++) {
            for (int tie = 0; tie < network.ties().size(); tie++) {
                int slot = sending == (end == 0)
                        ? network.ties().source(tie)
                        : network.ties().target(tie);
                degrees[slot] += weighted ? network.weight(tie) : 1;
                ends[slot]++;
            }
        }
        double[] sums = new double[division.count];
        double[] counts = new double[division.count];
        double squares = 0;
        for (int slot = 0; slot < degrees.length; slot++) {
            double log = ends[slot] == 0 ? 0 : Math.log(degrees[slot]);
            sums[division.labels[slot]] += ends[slot] * log;
            counts[division.labels[slot]] += ends[slot];
            squares += ends[slot] * log * log;
        }
        double all = Arrays.stream(counts).sum();
        double common = Math.pow(Arrays.stream(sums).sum(), 2) / all;
        double between = IntStream.range(0, sums.length)
                .mapToDouble(label -> sums[label] * sums[label] / Math.max(1, counts[label]))
                .sum();
        return (between - common) / (squares - common + 1e-6 * all);
    }
}
