package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;

/** The ties of one kind and one sign. All of a network's layers join the same {@link Slots slots}. */
public final class Layer {
    private final String kind;
    private final boolean hostile;
    private final Pairs ties;
    /** One for each tie, or a single one that all share. */
    private final float[] weights;

    Layer(String kind, boolean hostile, SummedTies summed) {
        this.kind = kind;
        this.hostile = hostile;
        ties = summed.pairs;
        weights = differ(summed.weights) ? summed.weights : Arrays.copyOf(summed.weights, 1);
    }

    private Layer(Layer signed) {
        kind = signed.kind;
        hostile = false;
        ties = signed.ties;
        weights = signed.weights;
    }

    Layer withoutSign() {
        return new Layer(this);
    }

    /** These layers' ties of one sign as one layer, with their weights summed. */
    static Layer together(List<Layer> layers, boolean hostile, int slots) {
        List<Layer> alike =
                layers.stream().filter(layer -> layer.hostile == hostile).collect(Collectors.toList());
        if (alike.size() == 1) {
            return alike.get(0);
        }
        long[] keys =
                new long[alike.stream().mapToInt(layer -> layer.ties.size()).sum()];
        float[] weights = new float[keys.length];
        int row = 0;
        for (Layer layer : alike) {
            for (int tie = 0; tie < layer.ties.size(); tie++) {
                keys[row] = Pairs.key(layer.ties.source(tie), layer.ties.target(tie), true);
                weights[row++] = (float) layer.weight(tie);
            }
        }
        return new Layer("", hostile, new SummedTies(slots, keys.length, at -> keys[at], at -> weights[at]));
    }

    /** Some of its ties, each as the pair of slots with this {@link Pairs#key key}. */
    Layer select(int[] some, IntToLongFunction keyOfTie, int slots) {
        return new Layer(
                kind,
                hostile,
                new SummedTies(slots, some.length, row -> keyOfTie.applyAsLong(some[row]), row -> weight(some[row])));
    }

    /** The user's name for the kind. It is empty where the input gives none. */
    public String kind() {
        return kind;
    }

    public boolean hostile() {
        return hostile;
    }

    /** 1 for friendly ties, and -1 for hostile ones. */
    public int sign() {
        return hostile ? -1 : 1;
    }

    public Pairs ties() {
        return ties;
    }

    /** The summed weight of the edges that make the tie. It is above 0 in a hostile layer too. */
    public double weight(int tie) {
        return weights[weighted() ? tie : 0];
    }

    /** Whether any two ties differ in weight. */
    public boolean weighted() {
        return weights.length > 1;
    }

    private static boolean differ(float[] weights) {
        int same = 1;
        while (same < weights.length && weights[same] == weights[0]) {
            same++;
        }
        return same < weights.length;
    }
}
