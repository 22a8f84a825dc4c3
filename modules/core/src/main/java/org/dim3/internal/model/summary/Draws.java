package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.network.Network;

/** What one chain's kept sweeps add up to. Each draw's labels are first matched to the mean of the draws before it. */
public final class Draws {
    private final Network network;
    final Tally tally;
    final MatrixTally compatibility = new MatrixTally();

    final double[] hidden;
    final List<double[]> trace = new ArrayList<>();

    public Draws(Network network) {
        this.network = network;
        tally = new Tally(network.slots().size());

        hidden = new double[network.hidden().size()];
    }

    public void add(Chain chain) {
        int bound = chain.labelBound();
        int[] labels = new int[bound];
        double[] weights = new double[bound];
        int[] communities = match(chain, labels, weights);
        double[][] tieShares = new double[network.snapshotCount()][bound];
        for (int snapshot = 0; snapshot < tieShares.length; snapshot++) {
            Arrays.fill(tieShares[snapshot], 1);
            if (chain instanceof PairChain) {
                ((PairChain) chain).tieShares(snapshot, tieShares[snapshot]);
            }
        }
        BitSet used = new BitSet();
        for (int slot = 0; slot < tally.slots(); slot++) {
            int size = chain.membership(slot, labels, weights);
            double[] shares = tieShares[network.slots().snapshot(slot)];

            int main = 0;
            for (int atom = 0; atom < size; atom++) {

                main = weights[atom] * shares[labels[atom]] > weights[main] * shares[labels[main]] ? atom : main;
            }
            for (int atom = 0; atom < size; atom++) {
                tally.add(slot, communities[labels[atom]], weights[atom], atom == main);

                used.set(labels[atom]);
            }
        }
        tally.draws++;
        if (chain instanceof PairChain) {
            addTies((PairChain) chain, communities, used);
        }
        trace.add(chain.trace());
    }

    private void addTies(PairChain chain, int[] communities, BitSet used) {
        int[] live = used.stream().toArray();
        for (int from : live) {
            for (int to : live) {
                compatibility.add(communities[from], communities[to], chain.compatibility(from, to));
            }
        }
        for (int pair = 0; pair < hidden.length; pair++) {
            hidden[pair] += chain.hiddenProbability(pair);
        }
    }

    private int[] match(Chain chain, int[] labels, double[] weights) {
        Matching matching = new Matching(labels.length, tally.communityBound);
        for (int slot : tally.compared) {
            int size = chain.membership(slot, labels, weights);
            for (int atom = 0; atom < size; atom++) {
                matching.add(labels[atom], weights[atom], tally, slot);
            }
        }
        return matching.solve(0);
    }
}
