package org.dim3.internal.model.predict;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;

/** Hides pairs from a fit, and scores what the fit then says about them. */
public final class HoldOut {
    private static final int STREAM = 2000;
    /** Sparse networks have too many non-ties to list, so at most this many are hidden for each hidden tie. */
    private static final int NON_TIES_PER_TIE = 20;

    private static final int FEW_NON_TIES = 100_000;

    private HoldOut() {}

    /** Hides the same share of the ties and of the non-ties. */
    public static Network atRandom(Network network, double share, long seed) {
        Variates random = new Variates(seed, STREAM);
        Pairs ties = network.ties();
        int hiddenTies = (int) Math.round(share * ties.size());
        int hiddenNonTies = (int) Math.min(
                Math.round(share * (network.pairCount() - ties.size())),
                Math.max(FEW_NON_TIES, (long) NON_TIES_PER_TIE * hiddenTies));
        Memory.require(150L * (hiddenTies + hiddenNonTies), "Holding out so many pairs");
        int[] sources = new int[hiddenTies + hiddenNonTies];
        int[] targets = new int[sources.length];
        int size = 0;
        for (int tie = 0; size < hiddenTies; tie++) {
            if (random.below(ties.size() - tie) < hiddenTies - size) {
                sources[size] = ties.source(tie);
                targets[size++] = ties.target(tie);
            }
        }
        RandomPairs pairs = new RandomPairs(network, random);
        Set<Long> taken = new HashSet<>();
        while (size < sources.length) {
            int[] pair = pairs.next();
            if (!network.hasTie(pair[0], pair[1])
                    && taken.add((long) pair[0] * network.slots().size() + pair[1])) {
                sources[size] = pair[0];
                targets[size++] = pair[1];
            }
        }
        return network.hiding(sources, targets);
    }

    /** {@code network} has all its ties. */
    public static Optional<Predictions> scoreAny(Network whole, Pairs hidden, double[] probabilities) {
        return probabilities.length == 0 ? Optional.empty() : Optional.of(score(whole, hidden, probabilities));
    }

    public static Predictions score(Network network, Pairs hidden, double[] probabilities) {
        double[] ofTies = new double[hidden.size()];
        double[] ofNonTies = new double[hidden.size()];
        int ties = 0;
        int nonTies = 0;
        double logLikelihood = 0;
        for (int pair = 0; pair < hidden.size(); pair++) {
            boolean tie = network.hasTie(hidden.source(pair), hidden.target(pair));
            logLikelihood += Math.log(Math.max(1e-300, tie ? probabilities[pair] : 1 - probabilities[pair]));
            if (tie) {
                ofTies[ties++] = probabilities[pair];
            } else {
                ofNonTies[nonTies++] = probabilities[pair];
            }
        }
        OptionalDouble auc = ties == 0 || nonTies == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(auc(Arrays.copyOf(ofTies, ties), Arrays.copyOf(ofNonTies, nonTies)));
        return new Predictions(hidden, probabilities, auc, logLikelihood);
    }

    /** The chance that a tie outranks a non-tie; equal scores count half. */
    private static double auc(double[] ties, double[] nonTies) {
        Arrays.sort(ties);
        Arrays.sort(nonTies);
        double wins = 0;
        int below = 0;
        int notAbove = 0;
        for (double tie : ties) {
            while (below < nonTies.length && nonTies[below] < tie) {
                below++;
            }
            while (notAbove < nonTies.length && nonTies[notAbove] <= tie) {
                notAbove++;
            }
            wins += (below + notAbove) / 2.0;
        }
        return wins / ties.length / nonTies.length;
    }
}
