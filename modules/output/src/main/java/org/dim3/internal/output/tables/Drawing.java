package org.dim3.internal.output.tables;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** What a picture needs besides a {@link StoredFit}: each node's position, with y upwards, and each snapshot's ties. */
public final class Drawing {
    public static final String POSITIONS = "positions.csv";
    static final String TIES = "snapshot-ties.csv";

    private final Network network;
    private final double[] xs;
    private final double[] ys;
    private final int[][] tieEnds;
    private boolean arranged;

    private Drawing(Path folder, Network network, boolean withTies) {
        this.network = network;
        xs = new double[network.nodeCount()];
        ys = new double[network.nodeCount()];
        Arrays.fill(xs, Double.NaN);
        arranged = true;
        CsvReader.read(folder.resolve(POSITIONS), row -> {
            int node = network.node(row.get("node"));
            if (node >= 0) {
                xs[node] = Float.parseFloat(row.get("x"));
                ys[node] = Float.parseFloat(row.get("y"));
                arranged &= isAutomatic(row, "x", xs[node]) && isAutomatic(row, "y", ys[node]);
            }
        });
        for (int node = 0; node < xs.length; node++) {
            if (!Double.isFinite(xs[node] + ys[node])) {
                throw new InputException(
                        folder.resolve(POSITIONS) + " has no position for the node " + network.id(node) + ".");
            }
        }
        IntStream.Builder[] ends = noEnds(network);
        if (withTies) {
            CsvReader.read(folder.resolve(TIES), row -> {
                int snapshot = Integer.parseInt(row.get("snapshot")) - 1;
                int source = presentNode(row, "source", snapshot);
                ends[snapshot].add(source).add(presentNode(row, "target", snapshot));
            });
        }
        tieEnds = built(ends);
    }

    /** The ties of a network that has them, for a caller with places of its own. */
    public Drawing(Network network) {
        this.network = network;
        xs = new double[network.nodeCount()];
        ys = new double[network.nodeCount()];
        Slots slots = network.slots();
        IntStream.Builder[] ends = noEnds(network);
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            ends[slots.snapshot(source)]
                    .add(slots.node(source))
                    .add(slots.node(network.ties().target(tie)));
        }
        tieEnds = built(ends);
    }

    private static boolean isAutomatic(CSVRecord row, String axis, double value) {
        String column = "automatic_" + axis;
        return row.isSet(column) && !row.get(column).isEmpty() && Float.parseFloat(row.get(column)) == (float) value;
    }

    private static IntStream.Builder[] noEnds(Network network) {
        return Stream.generate(IntStream::builder)
                .limit(network.snapshotCount())
                .toArray(IntStream.Builder[]::new);
    }

    private static int[][] built(IntStream.Builder[] ends) {
        return Arrays.stream(ends).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    /** Takes the network of the folder's {@link StoredFit}. */
    public static Drawing read(Path folder, Network network) {
        if (!Files.exists(folder.resolve(POSITIONS))) {
            throw new InputException(folder + " has no " + POSITIONS + ". Run the fit again without --tables-only.");
        }
        return new Drawing(folder, network, true);
    }

    /** Quicker, for a caller that wants no ties. */
    public static Drawing readPositions(Path folder, Network network) {
        return new Drawing(folder, network, false);
    }

    /** Positions that DIM3 chose are written twice, so that a later edit can be told. */
    public static void write(
            Network network, IntToDoubleFunction x, IntToDoubleFunction y, boolean automatic, OutputFolder folder) {
        String[] ids = new String[network.nodeCount()];
        Arrays.setAll(ids, node -> CsvWriter.id(network.id(node)));
        folder.write(POSITIONS, file -> {
            try (CsvWriter csv = new CsvWriter(file, "node,x,y,automatic_x,automatic_y")) {
                for (int node = 0; node < ids.length; node++) {
                    String across = Float.toString((float) x.applyAsDouble(node));
                    String up = Float.toString((float) y.applyAsDouble(node));
                    csv.cell(ids[node]).cell(across).cell(up);
                    csv.cell(automatic ? across : "").cell(automatic ? up : "").endRow();
                }
            }
        });
        folder.write(TIES, file -> writeTies(network, ids, file));
    }

    private static void writeTies(Network network, String[] ids, Path file) throws IOException {
        Slots slots = network.slots();
        try (CsvWriter csv = new CsvWriter(file, "source,target,snapshot")) {
            for (int tie = 0; tie < network.ties().size(); tie++) {
                int source = network.ties().source(tie);
                csv.cell(ids[slots.node(source)])
                        .cell(ids[slots.node(network.ties().target(tie))]);
                csv.numbered(slots.snapshot(source)).endRow();
            }
        }
    }

    /** Whether the positions are DIM3's, and neither the input's nor edited. */
    public boolean arranged() {
        return arranged;
    }

    public Point2D place(int node) {
        return new Point2D.Double(xs[node], ys[node]);
    }

    public int tieCount(int snapshot) {
        return tieEnds[snapshot].length / 2;
    }

    public int source(int snapshot, int tie) {
        return tieEnds[snapshot][2 * tie];
    }

    public int target(int snapshot, int tie) {
        return tieEnds[snapshot][2 * tie + 1];
    }

    private int presentNode(CSVRecord row, String column, int snapshot) {
        int node = network.node(row.get(column));
        if (node < 0 || snapshot >= network.snapshotCount() || network.slots().of(node, snapshot) < 0) {
            throw new IllegalArgumentException("Row " + row.getRecordNumber() + " names an absent node");
        }
        return node;
    }
}
