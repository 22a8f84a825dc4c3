package org.dim3.internal.model.summary;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;

/** The chains' draws taken together. A chain that found another division is left out of the memberships. */
public final class Pool {
    private static final double SAME_DIVISION = 0.8;

    private final List<Draws> chains;
    private final Communities communities;
    private final MatrixTally compatibility = new MatrixTally();
    private int pooled;
    private double agreement = 1;

    public Pool(Network network, Settings settings, List<Draws> chains) {
        this.chains = chains;
        Tally reference = mostTypical(chains);
        Tally all = new Tally(reference.slots());
        for (Draws chain : chains) {
            int[] renamed = Matching.between(chain.tally, reference);
            double shared = agreement(chain.tally, renamed, reference);
            agreement = Math.min(agreement, shared);
            if (shared >= SAME_DIVISION) {
                all.addAll(chain.tally, renamed);
                compatibility.addAll(chain.compatibility, renamed);
                pooled++;
            }
        }
        communities = new Communities(network, all, settings.communities());
    }

    private static Tally mostTypical(List<Draws> chains) {
        double[] scores = new double[chains.size()];
        int best = 0;
        for (int one = 0; one < scores.length; one++) {
            Tally tally = chains.get(one).tally;
            for (int other = one + 1; other < scores.length; other++) {
                Tally reference = chains.get(other).tally;
                double shared = agreement(tally, Matching.between(tally, reference), reference);
                scores[one] += shared;
                scores[other] += shared;
            }
            best = scores[one] > scores[best] ? one : best;
        }
        return chains.get(best).tally;
    }

    /** A slot agrees unless the reference's main community is a poor second there, since a near draw falls either way. */
    private static double agreement(Tally tally, int[] renamed, Tally reference) {
        double same = 0;

        for (int slot : tally.compared) {
            int wanted = reference.mainCommunity(slot);
            int entry = tally.main(slot, community -> renamed[community] == wanted);
            same += entry >= 0 && 2 * tally.tieShare(entry) >= tally.tieShare(tally.main(slot, community -> true))
                    ? 1
                    : 0;
        }
        return same / tally.compared.length;
    }

    public int chainsPooled() {
        return pooled;
    }

    public double agreement() {
        return agreement;
    }

    public Memberships memberships() {
        return communities.memberships();
    }

    public Compatibility compatibility() {
        return compatibility.of(communities.order());
    }

    /** Activities and probabilities have no labels, so every chain counts in them. */
    public double[] activities(boolean sending) {
        return mean(chains.get(0).sending.length, chain -> slot -> (sending ? chain.sending : chain.receiving)[slot]);
    }

    public double[] hiddenProbabilities() {
        return mean(chains.get(0).hidden.length, chain -> pair -> chain.hidden[pair]);
    }

    private double[] mean(int size, Function<Draws, IntToDoubleFunction> sums) {
        double[] means = new double[size];
        for (Draws chain : chains) {
            IntToDoubleFunction sum = sums.apply(chain);
            for (int index = 0; index < size; index++) {
                means[index] += sum.applyAsDouble(index) / chain.tally.draws / chains.size();
            }
        }
        return means;
    }

    public Trace trace(List<String> names, int[] sweeps) {
        double[][][] values = new double[chains.size()][names.size()][sweeps.length];
        for (int chain = 0; chain < values.length; chain++) {
            for (int draw = 0; draw < sweeps.length; draw++) {
                for (int quantity = 0; quantity < names.size(); quantity++) {
                    values[chain][quantity][draw] = chains.get(chain).trace.get(draw)[quantity];
                }
            }
        }
        return new Trace(names, sweeps, values);
    }
}
