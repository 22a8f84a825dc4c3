package org.dim3.internal.input.workspace;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;

/** A network in brief. */
public final class Counts {
    private Counts() {}

    /** Each snapshot's start, nodes and ties, as in "2020=3/2 2021=3/1". */
    public static String of(Network network) {
        return IntStream.range(0, network.snapshotCount())
                .mapToObj(at -> network.snapshot(at).startText() + "="
                        + network.slots().countIn(at) + "/" + network.tieCount(at))
                .collect(Collectors.joining(" "));
    }

    public static String warnings(Network network) {
        return String.join("\n", network.provenance().warnings());
    }
}
