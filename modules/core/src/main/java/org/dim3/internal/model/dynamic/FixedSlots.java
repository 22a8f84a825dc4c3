package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;

/** The slots whose community the user named. Those of one name share a label, and two names never do. */
public final class FixedSlots {
    private final Knowledge knowledge;
    private final int[] slots;

    FixedSlots(Network network) {
        knowledge = network.knowledge();
        slots = IntStream.range(
                        0,
                        knowledge.fixedNames().isEmpty() ? 0 : network.slots().size())
                .filter(this::holds)
                .toArray();
    }

    public boolean holds(int slot) {
        return knowledge.fixed(slot) >= 0;
    }

    public int nameCount() {
        return (int) Arrays.stream(slots).map(knowledge::fixed).distinct().count();
    }

    /** Gives each name the label that has most of its slots, or a new one, and moves its slots there. */
    int[] impose(int[] labels) {
        if (slots.length > 0) {
            int[] names = Arrays.stream(slots).map(knowledge::fixed).toArray();
            int[] matches = Labels.match(slots.length, at -> names[at], Labels.bound(names), at -> labels[slots[at]]);
            int unused = Labels.bound(labels);
            for (int at = 0; at < slots.length; at++) {
                labels[slots[at]] = matches[names[at]] > 0 ? matches[names[at]] : unused + names[at];
            }
        }
        return labels;
    }

    /** The labels that are some name's. */
    public BitSet named(int[] labels) {
        BitSet named = new BitSet();
        Arrays.stream(slots).forEach(slot -> named.set(labels[slot]));
        return named;
    }

    /** Copies the fixed slots' labels. */
    public void copy(int[] from, int[] to) {
        Arrays.stream(slots).forEach(slot -> to[slot] = from[slot]);
    }
}
