package org.dim3.internal.gephi.files;

import java.util.Locale;
import org.dim3.internal.model.network.Network;

/** Wording that the commands share. */
public final class Wording {
    private Wording() {}

    public static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    public static String size(Network network) {
        return count(network.nodeCount(), "node", "nodes") + ", "
                + count(network.ties().size(), direction(network) + " tie", direction(network) + " ties") + ", "
                + count(network.snapshotCount(), "snapshot", "snapshots");
    }

    public static String direction(Network network) {
        return network.directed() ? "directed" : "undirected";
    }
}
