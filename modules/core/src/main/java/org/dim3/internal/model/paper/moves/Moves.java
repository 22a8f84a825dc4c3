package org.dim3.internal.model.paper.moves;

import java.util.function.BooleanSupplier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.paper.state.PaperState;

/** The moves that open a sweep: at most one split or merge, and then a swap for each node. */
public final class Moves implements BooleanSupplier {
    /**
     * For each so many nodes, the moves skip one more sweep. They run on one thread and cost as much as a scan, and a
     * node with hundreds of labels seldom accepts them.
     */
    private static final int NODES_PER_SKIP = 80;

    private final PaperState state;
    private final int nodeCount;
    private final SplitMerge splitMerge;
    private final NodeSwap swap;
    private int skipsLeft;

    public Moves(PaperState state, Network network, NodeUrn urn) {
        this.state = state;
        nodeCount = network.nodeCount();
        MovableEnds ends = new MovableEnds(state, network, urn);
        splitMerge = new SplitMerge(state, nodeCount, ends);
        swap = new NodeSwap(state, network.slots(), ends);
    }

    /** The share of the sweeps that have the moves. */
    public static double frequency(Network network) {
        return 1.0 / (1 + network.nodeCount() / NODES_PER_SKIP);
    }

    /** The working copy of a node's ends, and the bits that undo a proposal. */
    public static long bytes(Network network) {
        return 60L * network.slots().size() + network.pairCount() / 2;
    }

    /** Makes the moves, and returns whether any label changed. */
    @Override
    public boolean getAsBoolean() {
        if (skipsLeft-- > 0) {
            return false;
        }
        skipsLeft = nodeCount / NODES_PER_SKIP;
        boolean changed = splitMerge.propose();
        for (int node = 0; node < nodeCount; node++) {
            state.workers.checkCancelled();
            changed |= swap.propose(node);
        }
        if (changed) {
            state.redrawCompatibility();
        }
        return changed;
    }
}
