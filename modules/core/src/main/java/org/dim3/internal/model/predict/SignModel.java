package org.dim3.internal.model.predict;

import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/**
 * The chance that a tie is friendly and not hostile: a logistic regression on how far its ends share a community, and on
 * the signs of the other ties that they send and receive.
 */
final class SignModel {
    private static final int SAMPLED_TIES = 20_000;
    private static final int FEATURES = 6;

    private final Network observed;
    private final Memberships memberships;

    /** Both are indexed [sent or received][friendly or hostile], and then by slot or by node. */
    private final int[][][] bySlot;

    private final int[][][] byNode;
    private final double[] coefficients;

    SignModel(Network observed, Memberships memberships) {
        this.observed = observed;
        this.memberships = memberships;
        bySlot = new int[2][2][observed.slots().size()];
        byNode = new int[2][2][observed.nodeCount()];
        for (Layer layer : observed.layers()) {
            IntStream.range(0, layer.ties().size()).forEach(tie -> count(layer, tie, 1));
        }
        int stride = 1 + (observed.ties().size() + observed.hostileTieCount()) / SAMPLED_TIES;
        LogisticRegression regression = new LogisticRegression(new double[FEATURES]);
        for (Layer layer : observed.layers()) {
            for (int tie = 0; tie < layer.ties().size(); tie += stride) {
                // A tie must not see its own sign.
                count(layer, tie, -1);
                regression.add(features(layer.ties().source(tie), layer.ties().target(tie)), !layer.hostile());
                count(layer, tie, 1);
            }
        }
        coefficients = regression.fit();
    }

    double friendly(int sourceSlot, int targetSlot) {
        return LogisticRegression.probability(coefficients, features(sourceSlot, targetSlot));
    }

    private void count(Layer layer, int tie, int change) {
        int[] ends = {layer.ties().source(tie), layer.ties().target(tie)};
        for (int end = 0; end < 2; end++) {
            bySlot[side(end)][layer.hostile() ? 1 : 0][ends[end]] += change;
            byNode[side(end)][layer.hostile() ? 1 : 0][observed.slots().node(ends[end])] += change;
        }
    }

    private int side(int end) {
        return observed.directed() ? end : 0;
    }

    private double[] features(int source, int target) {
        Slots slots = observed.slots();
        return new double[] {
            1,
            shared(source, target),
            logOdds(bySlot[side(0)], source),
            logOdds(bySlot[side(1)], target),
            logOdds(byNode[side(0)], slots.node(source)),
            logOdds(byNode[side(1)], slots.node(target))
        };
    }

    private static double logOdds(int[][] bySign, int index) {
        return Math.log((bySign[0][index] + 0.5) / (bySign[1][index] + 0.5));
    }

    private double shared(int source, int target) {
        double sum = 0;
        for (int entry = memberships.first(source); entry < memberships.first(source + 1); entry++) {
            sum += memberships.weight(entry) * memberships.weightOf(target, memberships.community(entry));
        }
        return sum;
    }
}
