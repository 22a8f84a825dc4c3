package org.dim3.internal.output.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/** The two nodes of each tie of one sign, by snapshot. */
public final class SnapshotTies {
    private final int[][] ends;

    private SnapshotTies(IntStream.Builder[] found) {
        ends = Arrays.stream(found).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    static List<Pairs> hostile(Network network) {
        return network.layers().stream().filter(Layer::hostile).map(Layer::ties).collect(Collectors.toList());
    }

    static SnapshotTies of(Network network, List<Pairs> layers) {
        Slots slots = network.slots();
        IntStream.Builder[] found = none(network);
        for (Pairs ties : layers) {
            for (int tie = 0; tie < ties.size(); tie++) {
                found[slots.snapshot(ties.source(tie))]
                        .add(slots.node(ties.source(tie)))
                        .add(slots.node(ties.target(tie)));
            }
        }
        return new SnapshotTies(found);
    }

    static SnapshotTies read(Path file, Network network) {
        IntStream.Builder[] found = none(network);
        CsvReader.read(file, row -> {
            int snapshot = Integer.parseInt(row.get("snapshot")) - 1;
            int source = presentNode(network, row, "source", snapshot);
            found[snapshot].add(source).add(presentNode(network, row, "target", snapshot));
        });
        return new SnapshotTies(found);
    }

    /** Takes each node's id as a cell. */
    static void write(Slots slots, List<Pairs> layers, String[] ids, Path file) throws IOException {
        try (CsvWriter csv = new CsvWriter(file, "source,target,snapshot")) {
            for (Pairs ties : layers) {
                for (int tie = 0; tie < ties.size(); tie++) {
                    csv.cell(ids[slots.node(ties.source(tie))]).cell(ids[slots.node(ties.target(tie))]);
                    csv.numbered(slots.snapshot(ties.source(tie))).endRow();
                }
            }
        }
    }

    public int count(int snapshot) {
        return ends[snapshot].length / 2;
    }

    public int source(int snapshot, int tie) {
        return ends[snapshot][2 * tie];
    }

    public int target(int snapshot, int tie) {
        return ends[snapshot][2 * tie + 1];
    }

    private static IntStream.Builder[] none(Network network) {
        return Stream.generate(IntStream::builder)
                .limit(network.snapshotCount())
                .toArray(IntStream.Builder[]::new);
    }

    private static int presentNode(Network network, CSVRecord row, String column, int snapshot) {
        int node = network.node(row.get(column));
        if (node < 0 || snapshot >= network.snapshotCount() || network.slots().of(node, snapshot) < 0) {
            throw new IllegalArgumentException("Row " + row.getRecordNumber() + " names an absent node");
        }
        return node;
    }
}
