package org.dim3.internal.model.story;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Network;

/** How closely each snapshot's ties follow its main communities, and how much those changed. An undefined figure is NaN. */
public final class SnapshotFigures {
    private final Assortativity assortativity;
    private final double[] change;
    private final int[] continuing;

    SnapshotFigures(Network network, Memberships memberships, boolean byWeight) {
        assortativity =
                new Assortativity(network, memberships, network.ties(), tie -> byWeight ? network.weight(tie) : 1);
        change = new double[network.snapshotCount()];
        continuing = new int[change.length];
        for (int snapshot = 0; snapshot < change.length; snapshot++) {
            compare(memberships, snapshot);
        }
    }

    /** Ties count by their weights if the run used those. */
    public static SnapshotFigures of(Fit fit) {
        return new SnapshotFigures(fit.network(), fit.memberships(), fit.run().has(Run.Trait.WEIGHTS));
    }

    /** The share of the ties that run inside communities. */
    public double inside(int snapshot) {
        return assortativity.inside(snapshot);
    }

    /** The share that the degrees alone would put inside. */
    public double expected(int snapshot) {
        return assortativity.expected(snapshot);
    }

    /** Newman's assortativity: 0 if the ties ignore the communities, and 1 if all run inside. */
    public double strength(int snapshot) {
        return (inside(snapshot) - expected(snapshot)) / (1 - expected(snapshot));
    }

    /** The standard error of {@link #strength}, at most. */
    double error(int snapshot) {
        return assortativity.error(snapshot) / (1 - expected(snapshot));
    }

    int snapshotCount() {
        return change.length;
    }

    /** The single snapshots in which the communities are far weaker than just before and just after. */
    public List<Integer> lapses() {
        return new StrengthTurns(this).lapses();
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
