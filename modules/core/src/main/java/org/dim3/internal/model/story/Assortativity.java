package org.dim3.internal.model.story;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * The share of some ties that run inside the main communities, and the share that the degrees alone would put there. An
 * undefined figure is NaN.
 */
public final class Assortativity {
    private final double[] totals;
    private final double[] squares;
    private final double[] inside;
    private final double[] expected;

    Assortativity(Network network, Memberships memberships, Pairs ties, IntToDoubleFunction weightOfTie) {
        totals = new double[network.snapshotCount()];
        squares = new double[totals.length];
        inside = new double[totals.length];
        expected = new double[totals.length];
        Slots slots = network.slots();
        float[] sent = new float[slots.size()];
        boolean twoWays = !network.directed() && network.modeCount() == 1;
        float[] received = twoWays ? sent : new float[slots.size()];
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            float weight = (float) weightOfTie.applyAsDouble(tie);
            boolean backwards = network.mode(slots.node(source)) == 1;
            sent[backwards ? target : source] += weight;
            received[backwards ? source : target] += weight;
            totals[slots.snapshot(source)] += weight;
            squares[slots.snapshot(source)] += (double) weight * weight;
            inside[slots.snapshot(source)] += memberships.main(source) == memberships.main(target) ? weight : 0;
        }
        for (int snapshot = 0; snapshot < totals.length; snapshot++) {
            double[] out = new double[memberships.communityCount()];
            double[] in = new double[out.length];
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                out[memberships.main(slot)] += sent[slot];
                in[memberships.main(slot)] += received[slot];
            }
            double ends = (twoWays ? 2 : 1) * totals[snapshot];
            inside[snapshot] /= totals[snapshot];
            expected[snapshot] = IntStream.range(0, out.length)
                            .mapToDouble(community -> out[community] * in[community])
                            .sum()
                    / (ends * ends);
        }
    }

    /** Each tie counts once, whatever its weight. */
    public static Assortativity of(Fit fit, Pairs ties) {
        return new Assortativity(fit.network(), fit.memberships(), ties, tie -> 1);
    }

    double inside(int snapshot) {
        return inside[snapshot];
    }

    double expected(int snapshot) {
        return expected[snapshot];
    }

    /** The largest standard error that a share of the snapshot's ties can have, by Kish's effective sample size. */
    double error(int snapshot) {
        return 0.5 * Math.sqrt(squares[snapshot]) / totals[snapshot];
    }

    /** Over all snapshots. */
    public double inside() {
        return overall(inside);
    }

    /** Over all snapshots. */
    public double expected() {
        return overall(expected);
    }

    private double overall(double[] shares) {
        return IntStream.range(0, totals.length)
                        .filter(snapshot -> totals[snapshot] > 0)
                        .mapToDouble(snapshot -> totals[snapshot] * shares[snapshot])
                        .sum()
                / Arrays.stream(totals).sum();
    }
}
