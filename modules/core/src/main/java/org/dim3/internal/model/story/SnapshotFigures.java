package org.dim3.internal.model.story;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/** How closely each snapshot's ties follow its main communities, and how much those changed. An undefined figure is NaN. */
public final class SnapshotFigures {
    private final double[] inside;
    private final double[] expected;
    private final double[] change;
    private final int[] continuing;

    SnapshotFigures(Network network, Memberships memberships, boolean byWeight) {
        int snapshots = network.snapshotCount();
        inside = new double[snapshots];
        expected = new double[snapshots];
        change = new double[snapshots];
        continuing = new int[snapshots];
        Pairs ties = network.ties();
        Slots slots = network.slots();
        double[] totals = new double[snapshots];
        float[] sent = new float[slots.size()];
        boolean twoWays = !network.directed() && network.modeCount() == 1;
        float[] received = twoWays ? sent : new float[slots.size()];
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            float weight = byWeight ? (float) network.weight(tie) : 1;
            boolean backwards = network.mode(slots.node(source)) == 1;
            sent[backwards ? target : source] += weight;
            received[backwards ? source : target] += weight;
            totals[slots.snapshot(source)] += weight;
            inside[slots.snapshot(source)] += memberships.main(source) == memberships.main(target) ? weight : 0;
        }
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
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
            compare(memberships, snapshot);
        }
    }

    /** Ties count by their weights if the run used those. */
    public static SnapshotFigures of(Fit fit) {
        return new SnapshotFigures(fit.network(), fit.memberships(), fit.run().has(Run.Trait.WEIGHTS));
    }

    /** The share of the ties that run inside communities. */
    public double inside(int snapshot) {
        return inside[snapshot];
    }

    /** The share that the degrees alone would put inside. */
    public double expected(int snapshot) {
        return expected[snapshot];
    }

    /** Newman's assortativity: 0 if the ties ignore the communities, and 1 if all run inside. */
    public double strength(int snapshot) {
        return (inside[snapshot] - expected[snapshot]) / (1 - expected[snapshot]);
    }

    /** Van Dongen's distance to the snapshot before, over the nodes in both: about the share that changed company. */
    public double change(int snapshot) {
        return change[snapshot];
    }

    /** The number of nodes that {@link #change} is a share of. */
    int continuing(int snapshot) {
        return continuing[snapshot];
    }

    private void compare(Memberships memberships, int snapshot) {
        int[] largestOut = new int[memberships.majorCount()];
        int[] largestIn = new int[largestOut.length];
        for (Flow flow : Flow.into(memberships, snapshot)) {
            largestOut[flow.from] = Math.max(largestOut[flow.from], flow.size());
            largestIn[flow.to] = Math.max(largestIn[flow.to], flow.size());
            continuing[snapshot] += flow.size();
        }
        double together =
                Arrays.stream(largestOut).sum() + Arrays.stream(largestIn).sum();
        change[snapshot] = 1 - together / (2 * continuing[snapshot]);
    }
}
