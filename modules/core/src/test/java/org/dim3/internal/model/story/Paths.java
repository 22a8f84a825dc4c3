package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;

/** Sure memberships, written as one letter for each snapshot: the community, '.' if absent, or '?' if unaligned. */
final class Paths {
    private final List<String> paths = new ArrayList<>();

    Paths add(int nodes, String path) {
        IntStream.range(0, nodes).forEach(node -> paths.add(path));
        return this;
    }

    NetworkBuilder builder() {
        int snapshots = paths.get(0).length();
        NetworkBuilder builder = NetworkBuilder.numbered(paths.size(), snapshots, false);
        for (int at = 0; at < paths.size() * snapshots; at++) {
            if (paths.get(at / snapshots).charAt(at % snapshots) != '.') {
                builder.addPresence(at / snapshots, at % snapshots);
            }
        }
        return builder;
    }

    Memberships memberships(Network network) {
        Slots slots = network.slots();
        int[] main = new int[slots.size()];
        float[] ones = new float[main.length];
        BitSet unaligned = new BitSet();
        for (int slot = 0; slot < main.length; slot++) {
            char letter = paths.get(slots.node(slot)).charAt(slots.snapshot(slot));
            main[slot] = Math.max(0, letter - 'a');
            ones[slot] = 1;
            unaligned.set(slot, letter == '?');
        }
        int count = IntStream.of(main).max().orElse(0) + 1;
        int[] first = IntStream.rangeClosed(0, main.length).toArray();
        return new Memberships(slots, count, first, main, ones, new float[main.length], main, ones)
                .withUnaligned(unaligned);
    }

    Story story() {
        Network network = builder().build();
        return Stories.of(network, memberships(network));
    }
}
