package org.dim3.internal.model.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Vectors;

/** The chains' draws taken together. Every chain counts, so a division that only some found is not certain. */
public final class Pool {
    /** A main community has changed if its probability has moved by this much. */
    private static final double MOVED = 1.0 / 3;

    private final Network network;
    private final Trace trace;
    private final double[] hidden;
    private final Tally all;

    private final MatrixTally compatibility = new MatrixTally();
    private double agreement = 1;

    /** The chains are matched to the most typical one. */
    public Pool(Network network, List<Draws> chains, List<String> names, int[] sweeps) {
        this.network = network;
        trace = trace(chains, names, sweeps);
        hidden = new double[network.hidden().size()];
        chains.forEach(chain -> Vectors.add(hidden, chain.hidden, 1.0 / chain.tally.draws / chains.size()));
        Tally reference = mostTypical(chains);
        all = new Tally(reference.slots());
        all.addAll(reference, IntStream.range(0, reference.communityBound).toArray());
        for (Draws chain : chains) {
            int[] renamed = IntStream.range(0, reference.communityBound).toArray();
            if (!chain.tally.equals(reference)) {
                renamed = Matching.between(chain.tally, all);
                agreement = Math.min(agreement, agreement(chain.tally, renamed, reference));
                all.addAll(chain.tally, renamed);
            }
            compatibility.addAll(chain.compatibility, renamed);
        }
    }

    private static Tally mostTypical(List<Draws> chains) {
        double[] scores = new double[chains.size()];
        int best = 0;
        for (int one = 0; scores.length > 2 && one < scores.length; one++) {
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

    /** A slot agrees unless one's main community is a poor second in the other, since a near draw falls either way. */
    private static double agreement(Tally tally, int[] renamed, Tally reference) {
        return Arrays.stream(tally.compared)
                .map(slot -> 2 * reference.leadOf(slot, renamed[tally.mainCommunity(slot)])
                                >= reference.leadOf(slot, reference.mainCommunity(slot))
                        ? 1
                        : 0)
                .average()
                .orElse(1);
    }

    /** The least share of the slots on which a chain agrees with the reference. */
    public double agreement() {
        return agreement;
    }

    /** The share of the slots that would be reported differently from an earlier pool of the same chains. */
    public double changeSince(Pool earlier) {
        int[] renamed = Matching.between(earlier.all, all);
        return Arrays.stream(all.compared)
                .map(slot -> {
                    int main = earlier.all.mainCommunity(slot);
                    return Math.abs(earlier.all.leadOf(slot, main) - all.leadOf(slot, renamed[main])) > MOVED ? 1 : 0;
                })
                .average()
                .orElse(0);
    }

    /** With {@code wanted} above 0, that many communities are kept however small they are. */
    public Leads leads(int wanted) {
        return new Communities(network, all, wanted).leads();
    }

    /** For the communities of {@link #leads} under their final numbers, from chains that draw it. */
    public Compatibility compatibility(int wanted, int[] numbers) {
        int[] order = new Communities(network, all, wanted).order();
        int[] renumbered = new int[order.length];
        for (int community = 0; community < order.length; community++) {
            renumbered[numbers[community]] = order[community];
        }
        return compatibility.of(renumbered);
    }

    public double[] hiddenProbabilities() {
        return hidden.clone();
    }

    public Trace trace() {
        return trace;
    }

    /** Of a traced quantity, over all chains. */
    public double mean(int quantity) {
        return IntStream.range(0, trace.chains())
                .mapToDouble(chain -> StatUtils.mean(trace.series(chain, quantity)))
                .average()
                .orElseThrow();
    }

    /** Of a traced quantity, within a chain. */
    public double deviation(int quantity) {
        return Math.sqrt(IntStream.range(0, trace.chains())
                .mapToDouble(chain -> StatUtils.variance(trace.series(chain, quantity)))
                .average()
                .orElseThrow());
    }

    private static Trace trace(List<Draws> chains, List<String> names, int[] sweeps) {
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
