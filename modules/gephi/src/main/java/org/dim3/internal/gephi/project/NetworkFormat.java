package org.dim3.internal.gephi.project;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.network.SourceFile;

/** The network as it was fitted. It cannot be read from the graph again, which the user may have edited since. */
final class NetworkFormat {
    private NetworkFormat() {}

    static void write(Encoder out, Network network) {
        out.list(listOf(network.nodeCount(), network::id), out::text);
        out.list(listOf(network.nodeCount(), network::label), out::text);
        out.list(listOf(network.snapshotCount(), network::snapshot), snapshot -> {
            out.number(snapshot.start());
            out.number(snapshot.end());
            out.text(snapshot.startText());
            out.text(snapshot.endText());
            out.text(snapshot.label());
        });
        out.flag(network.directed());
        Slots slots = network.slots();
        out.integers(slots.size(), slots::node);
        out.integers(slots.size(), slots::snapshot);
        out.list(network.layers(), layer -> {
            out.text(layer.kind());
            writePairs(out, layer.ties());
            out.floats(layer.ties().size(), tie -> layer.sign() * layer.weight(tie));
        });
        Provenance provenance = network.provenance();
        out.text(provenance.timeSource());
        out.flag(provenance.timed());
        out.flag(provenance.dates());
        out.number((double) provenance.selfLoops());
        out.number((double) provenance.parallelEdges());
        out.list(provenance.warnings(), out::text);
        out.integers(IntStream.range(0, network.nodeCount())
                .filter(node -> network.mode(node) == 1)
                .toArray());
        out.list(network.files(), file -> {
            out.text(file.name());
            out.text(file.sha256());
        });
        KnowledgeFormat.write(out, network);
    }

    static void writePairs(Encoder out, Pairs pairs) {
        out.integers(pairs.size(), pairs::source);
        out.integers(pairs.size(), pairs::target);
    }

    /** Before version 4 there is one layer of ties, and no modes, files or knowledge. */
    static Network read(Decoder in, int version) {
        NetworkBuilder builder = new NetworkBuilder(
                in.list(in::text),
                in.list(in::text),
                in.list(() -> new Snapshot(in.number(), in.number(), in.text(), in.text(), in.text())),
                in.flag());
        int[] nodes = in.integers();
        int[] snapshots = in.integers();
        for (int slot = 0; slot < nodes.length; slot++) {
            builder.addPresence(nodes[slot], snapshots[slot]);
        }
        for (int layers = version < 4 ? 1 : in.integer(); layers > 0; layers--) {
            String kind = version < 4 ? "" : in.text();
            int[] sources = in.integers();
            int[] targets = in.integers();
            float[] weights = in.floats();
            for (int tie = 0; tie < sources.length; tie++) {
                builder.addTie(nodes[sources[tie]], nodes[targets[tie]], snapshots[sources[tie]], weights[tie], kind);
            }
        }
        Network network = builder.build(new Provenance(
                in.text(), in.flag(), in.flag(), (long) in.number(), (long) in.number(), in.list(in::text)));
        if (version < 4) {
            return network;
        }
        int[] second = in.integers();
        return (second.length == 0 ? network : network.withSecondMode(node -> Arrays.binarySearch(second, node) >= 0))
                .withFiles(in.list(() -> new SourceFile(in.text(), in.text())))
                .withKnowledge(KnowledgeFormat.read(in, network));
    }

    static <T> List<T> listOf(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.toList());
    }
}
