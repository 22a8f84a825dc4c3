package org.dim3.internal.model.predict;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Layer;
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

    /** Hides the same share of the friendly ties, of the hostile ones and of the pairs with no tie. */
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
        IntStream.Builder allSources = IntStream.builder();
        IntStream.Builder allTargets = IntStream.builder();
        for (int pair = 0; pair < size; pair++) {
            if (pair < hiddenTies || !isHostile(network, sources[pair], targets[pair])) {
                allSources.add(sources[pair]);
                allTargets.add(targets[pair]);
            }
        }
        for (Layer layer : network.layers()) {
            for (int tie = 0; layer.hostile() && tie < layer.ties().size(); tie++) {
                if (random.uniform() < share) {
                    allSources.add(layer.ties().source(tie));
                    allTargets.add(layer.ties().target(tie));
                }
            }
        }
        return network.hiding(allSources.build().toArray(), allTargets.build().toArray());
    }

    private static boolean isHostile(Network network, int source, int target) {
        boolean turned = !network.directed() && source > target;
        return network.layers().stream()
                .anyMatch(layer -> layer.hostile()
                        && layer.ties().indexOf(turned ? target : source, turned ? source : target) >= 0);
    }

    /** Among the hidden pairs that have one sign, the chance that a friendly one is ranked above a hostile one. */
    public static OptionalDouble signAuc(Network whole, Network observed, Memberships memberships) {
        if (whole.hostileTieCount() == observed.hostileTieCount()) {
            return OptionalDouble.empty();
        }
        SignModel model = new SignModel(observed, memberships);
        Pairs hidden = observed.hidden();
        DoubleStream.Builder friendly = DoubleStream.builder();
        DoubleStream.Builder hostile = DoubleStream.builder();
        for (int pair = 0; pair < hidden.size(); pair++) {
            boolean isFriendly = whole.hasTie(hidden.source(pair), hidden.target(pair));
            if (isFriendly != isHostile(whole, hidden.source(pair), hidden.target(pair))) {
                (isFriendly ? friendly : hostile).add(model.friendly(hidden.source(pair), hidden.target(pair)));
            }
        }
        return auc(friendly.build().toArray(), hostile.build().toArray());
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
        OptionalDouble auc = auc(Arrays.copyOf(ofTies, ties), Arrays.copyOf(ofNonTies, nonTies));
        return new Predictions(hidden, probabilities, auc, logLikelihood);
    }

    /** The chance that a tie outranks a non-tie; equal scores count half. */
    private static OptionalDouble auc(double[] ties, double[] nonTies) {
        if (ties.length == 0 || nonTies.length == 0) {
            return OptionalDouble.empty();
        }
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
        return OptionalDouble.of(wins / ties.length / nonTies.length);
    }
}
