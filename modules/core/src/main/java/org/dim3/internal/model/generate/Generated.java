package org.dim3.internal.model.generate;

import java.util.Arrays;
import java.util.Optional;
import org.dim3.core.InputException;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** A synthetic network and the truth behind it. Communities are numbered from 0. */
public final class Generated {
    private final Network network;
    private final int communityCount;
    private final double[][][] memberships;
    private final Optional<double[][]> compatibility;

    /** Takes over the memberships, indexed [snapshot][node][community]. Nodes may share a vector. */
    Generated(Network network, int communityCount, double[][][] memberships, Optional<double[][]> compatibility) {
        this.network = network;
        this.communityCount = communityCount;
        this.memberships = memberships;
        this.compatibility = compatibility;
    }

    public Network network() {
        return network;
    }

    /** Over all time: a community that is born late or dies early counts. */
    public int communityCount() {
        return communityCount;
    }

    public double weight(int slot, int community) {
        Slots slots = network.slots();
        return memberships[slots.snapshot(slot)][slots.node(slot)][community];
    }

    /** The heaviest community, and the first of equals. */
    public int main(int slot) {
        int main = 0;
        for (int community = 1; community < communityCount; community++) {
            main = weight(slot, community) > weight(slot, main) ? community : main;
        }
        return main;
    }

    /** The main community of every slot. */
    public Partition partition() {
        int[] labels = new int[network.slots().size()];
        Arrays.setAll(labels, this::main);
        return new Partition(labels, communityCount);
    }

    /** Tie probabilities [from][to]. Planted networks have none, because their nodes differ in activity. */
    public Optional<double[][]> compatibility() {
        return compatibility.map(
                rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
    }

    /** Refuses a size that means nothing, or that the heap cannot hold, before anything is allocated. */
    static void requireSize(int nodes, int snapshots, double tiesPerNode) {
        if (nodes < 2 || snapshots < 1) {
            throw new InputException("A network needs at least 2 nodes and 1 snapshot (got " + nodes + " and "
                    + snapshots + "). Raise --nodes or --snapshots.");
        }
        double bytes = 200.0 * (nodes + snapshots) + (double) nodes * snapshots * (40 + 80 * tiesPerNode);
        double ties = (double) nodes * snapshots * tiesPerNode;
        if (bytes > Runtime.getRuntime().maxMemory() || ties > Integer.MAX_VALUE / 6.0) {
            throw new InputException("A network of " + nodes + " nodes and " + snapshots
                    + " snapshots is too large to make in the memory at hand. Lower --nodes or --snapshots.");
        }
    }
}
