package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.network.Network;

/** What one chain's kept sweeps add up to. Each draw's labels are first matched to the mean of the draws before it. */
public final class Draws {
    private final Network network;
    final Tally tally;
    final MatrixTally compatibility = new MatrixTally();
    final float[] sending;
    final float[] receiving;
    final double[] hidden;
    final List<double[]> trace = new ArrayList<>();
    /** The compared slots' entries and their means at the last {@link #changeSinceLastCheck}. */
    private Map<Integer, Double> checked = Map.of();

    public Draws(Network network) {
        this.network = network;
        tally = new Tally(network.slots().size());
        sending = new float[tally.slots()];
        receiving = new float[tally.slots()];
        hidden = new double[network.hidden().size()];
    }

    public void add(Chain chain) {
        int bound = chain.labelBound();
        int[] labels = new int[bound];
        double[] weights = new double[bound];
        int[] communities = match(chain, labels, weights);
        double[][] tieShares = new double[network.snapshotCount()][bound];
        for (int snapshot = 0; snapshot < tieShares.length; snapshot++) {
            chain.tieShares(snapshot, tieShares[snapshot]);
        }
        BitSet used = new BitSet();
        for (int slot = 0; slot < tally.slots(); slot++) {
            int size = chain.membership(slot, labels, weights);
            double[] shares = tieShares[network.slots().snapshot(slot)];
            double total = Double.MIN_NORMAL;
            int main = 0;
            for (int atom = 0; atom < size; atom++) {
                total += weights[atom] * shares[labels[atom]];
                main = weights[atom] * shares[labels[atom]] > weights[main] * shares[labels[main]] ? atom : main;
            }
            for (int atom = 0; atom < size; atom++) {
                tally.add(
                        slot,
                        communities[labels[atom]],
                        weights[atom],
                        weights[atom] * shares[labels[atom]] / total,
                        atom == main);
                used.set(labels[atom]);
            }
            sending[slot] += (float) chain.activity(slot, true);
            receiving[slot] += (float) chain.activity(slot, false);
        }
        tally.draws++;
        int[] live = used.stream().toArray();
        for (int from : live) {
            for (int to : live) {
                compatibility.add(communities[from], communities[to], chain.compatibility(from, to));
            }
        }
        for (int pair = 0; pair < hidden.length; pair++) {
            hidden[pair] += chain.hiddenProbability(pair);
        }
        trace.add(chain.trace());
    }

    private int[] match(Chain chain, int[] labels, double[] weights) {
        Matching matching = new Matching(labels.length, tally.communityBound);
        for (int slot : tally.compared) {
            int size = chain.membership(slot, labels, weights);
            for (int atom = 0; atom < size; atom++) {
                matching.add(labels[atom], weights[atom], tally, slot);
            }
        }
        return matching.solve();
    }

    /** The share of an average slot's mean membership that has moved since the last call. */
    public double changeSinceLastCheck() {
        Map<Integer, Double> means = new HashMap<>();
        double moved = 0;

        for (int slot : tally.compared) {

            for (int entry = tally.first(slot); entry >= 0; entry = tally.next(entry)) {
                means.put(entry, tally.mean(entry));
                moved += Math.abs(tally.mean(entry) - checked.getOrDefault(entry, 0.0)) / 2;
            }
        }
        checked = means;
        return moved / tally.compared.length;
    }
}
