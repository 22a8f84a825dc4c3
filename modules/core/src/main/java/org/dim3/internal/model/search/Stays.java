package org.dim3.internal.model.search;

import java.util.Arrays;
import org.dim3.internal.model.network.Slots;

/** Numbers each node's time in each part of a division, by part and then by node. They are the vertices of proposals. */
final class Stays {
    private final int[] first;
    private final int[] ofSlot;
    private final int[] nodes;

    Stays(Slots slots, int[] partOf, int parts) {
        first = new int[parts + 1];
        ofSlot = new int[partOf.length];
        int[] lastNode = new int[parts];
        Arrays.fill(lastNode, -1);
        for (int slot = 0; slot < partOf.length; slot++) {
            int part = partOf[slot];
            if (part < 0) {
                continue;
            }
            first[part + 1] += lastNode[part] == slots.node(slot) ? 0 : 1;
            lastNode[part] = slots.node(slot);
            ofSlot[slot] = first[part + 1] - 1;
        }
        for (int part = 0; part < parts; part++) {
            first[part + 1] += first[part];
        }
        nodes = new int[first[parts]];
        for (int slot = 0; slot < partOf.length; slot++) {
            ofSlot[slot] += partOf[slot] < 0 ? -1 : first[partOf[slot]];
            if (partOf[slot] >= 0) {
                nodes[ofSlot[slot]] = slots.node(slot);
            }
        }
    }

    int size() {
        return nodes.length;
    }

    /** A part's stays run from {@code first(part)} up to {@code first(part + 1)}. */
    int first(int part) {
        return first[part];
    }

    int of(int slot) {
        return ofSlot[slot];
    }

    int node(int stay) {
        return nodes[stay];
    }
}
