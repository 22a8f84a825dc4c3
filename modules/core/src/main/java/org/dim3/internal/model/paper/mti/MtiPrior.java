package org.dim3.internal.model.paper.mti;

import java.util.Arrays;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.scan.LabelPrior;
import org.dim3.internal.model.paper.state.Counts;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * MTI's prior: a sticky HDP-HMM for each node. Each end of a pair is a chain over the snapshots in which both nodes
 * are present. A node has one restaurant for each label that a chain can come from, and one for chains that open.
 */
public final class MtiPrior implements LabelPrior {
    /** As a label: there is none, because the chain opens or ends here. */
    private static final int EDGE = -1;

    private final PaperState state;
    private final Layout layout;
    private final int nodeCount;
    private final int[] nodes;
    private final Counts transitions = new Counts();
    private int[] customers = new int[0];
    private double[] plainWeights = new double[0];
    private double kappa;
    private double concentration;
    // The labels that the pair in hand has in the snapshots before and after.
    private int earlier;
    private int later;

    public MtiPrior(PaperState state, int nodeCount) {
        this.state = state;
        this.nodeCount = nodeCount;
        layout = state.layout;
        nodes = new int[layout.rowCount()];
        Arrays.setAll(nodes, layout::node);
        recount();
    }

    @Override
    public void recount() {
        makeRoom();
        Arrays.fill(customers, 0);
        transitions.clear(0, customers.length);
        state.forEachPair((source, target, outcome) -> {
            int pair = state.labels.get(source, layout.rank(target));
            int past = neighbour(source, target, false);
            count(nodes[source], sender(past), PairLabels.sender(pair), 1);
            count(nodes[target], receiver(past), PairLabels.receiver(pair), 1);
        });
    }

    @Override
    public void prepare(int snapshot) {
        makeRoom();
        for (int label = 0; label < state.popularity.bound(); label++) {
            plainWeights[label] = state.plainWeight(label);
        }
        kappa = state.hyperparameters.kappa();
        concentration = state.hyperparameters.concentration();
    }

    @Override
    public void take(int source, int target, int pair, double[] senderWeights, double[] receiverWeights) {
        earlier = neighbour(source, target, false);
        later = neighbour(source, target, true);
        countBoth(source, target, pair, -1);
        weigh(nodes[source], sender(earlier), sender(later), senderWeights);
        weigh(nodes[target], receiver(earlier), receiver(later), receiverWeights);
    }

    @Override
    public void put(int source, int target, int before, int after) {
        countBoth(source, target, after, 1);
    }

    @Override
    public void seat(TableCounts tables) {
        int bound = state.popularity.bound();
        for (int from = EDGE; from < bound; from++) {
            state.workers.checkCancelled();
            for (int node = 0; node < nodeCount; node++) {
                int restaurant = restaurant(node, from);
                if (customers[restaurant] > 0) {
                    seatOne(restaurant, from, tables);
                }
            }
        }
    }

    /** How often the node's chains go from one label, or from -1 for none, to another. */
    public int transitions(int node, int from, int to) {
        return transitions.get(restaurant(node, from), to);
    }

    private void seatOne(int restaurant, int from, TableCounts tables) {
        for (int label = 0; label < state.popularity.bound(); label++) {
            int count = transitions.get(restaurant, label);
            if (count > 0) {
                double sticky = label == from ? state.hyperparameters.kappa() : 0;
                tables.seat(label, count, state.plainWeight(label), sticky, state.random);
            }
        }
        tables.close(customers[restaurant], from == EDGE, state.hyperparameters, state.random);
    }

    /** The chance of the step into each label, times that of the step out of it. */
    private void weigh(int node, int from, int to, double[] weights) {
        int bound = state.popularity.bound();
        int origin = restaurant(node, from);
        for (int label = 0; label < bound; label++) {
            double into = transitions.get(origin, label) + plainWeights[label];
            if (to == EDGE) {
                weights[label] = into;
            } else {
                int onward = restaurant(node, label);
                weights[label] =
                        into * (transitions.get(onward, to) + plainWeights[to]) / (customers[onward] + concentration);
            }
        }
        if (from != EDGE) {
            weights[from] = stickyWeight(node, from, from, to);
        }
        if (to != EDGE) {
            weights[to] = stickyWeight(node, from, to, to);
        }
    }

    /** The same with the terms for staying put. The step in is then a customer of the restaurant of the step out. */
    private double stickyWeight(int node, int from, int label, int to) {
        int stayed = from == label ? 1 : 0;
        double into = transitions(node, from, label) + plainWeights[label] + stayed * kappa;
        if (to == EDGE) {
            return into;
        }
        double out = transitions(node, label, to) + plainWeights[to] + (label == to ? kappa + stayed : 0);
        return into * out / (customers[restaurant(node, label)] + stayed + concentration);
    }

    /** The pair's labels in the nearest later or earlier snapshot that has both nodes, or {@link #EDGE}. */
    private int neighbour(int source, int target, boolean forward) {
        int first = step(source, forward);
        int second = step(target, forward);
        while (first != Layout.NONE && second != Layout.NONE) {
            int gap = layout.snapshot(first) - layout.snapshot(second);
            if (gap == 0) {
                return state.labels.get(first, layout.rank(second));
            }
            if ((gap < 0) == forward) {
                first = step(first, forward);
            } else {
                second = step(second, forward);
            }
        }
        return EDGE;
    }

    private int step(int row, boolean forward) {
        return forward ? layout.next(row) : layout.previous(row);
    }

    private void countBoth(int source, int target, int pair, int change) {
        count(nodes[source], sender(earlier), PairLabels.sender(pair), change);
        count(nodes[target], receiver(earlier), PairLabels.receiver(pair), change);
        if (later != EDGE) {
            count(nodes[source], PairLabels.sender(pair), sender(later), change);
            count(nodes[target], PairLabels.receiver(pair), receiver(later), change);
        }
    }

    private void count(int node, int from, int to, int change) {
        transitions.add(restaurant(node, from), to, change);
        customers[restaurant(node, from)] += change;
    }

    /** Ordered by label first, so that a new label only adds restaurants at the end. */
    private int restaurant(int node, int from) {
        return (from - EDGE) * nodeCount + node;
    }

    private void makeRoom() {
        int capacity = state.capacity();
        if (plainWeights.length < capacity) {
            plainWeights = new double[capacity];
            customers = Arrays.copyOf(customers, restaurant(0, capacity));
            transitions.widen(customers.length, capacity);
        }
    }

    private static int sender(int pair) {
        return pair == EDGE ? EDGE : PairLabels.sender(pair);
    }

    private static int receiver(int pair) {
        return pair == EDGE ? EDGE : PairLabels.receiver(pair);
    }
}
