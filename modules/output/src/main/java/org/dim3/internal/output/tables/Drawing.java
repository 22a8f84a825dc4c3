package org.dim3.internal.output.tables;

import java.awt.geom.Point2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.internal.model.network.Network;

/** What a picture needs besides a {@link StoredFit}: each node's position, with y upwards, and each snapshot's ties. */
public final class Drawing {
    public static final String POSITIONS = "positions.csv";
    static final String TIES = "snapshot-ties.csv";
    /** They have a file of their own, since a script that reads the other takes every row for a friendly tie. */
    static final String HOSTILE_TIES = "hostile-ties.csv";

    private final double[] xs;
    private final double[] ys;
    private final SnapshotTies friendly;
    private final SnapshotTies hostile;
    private boolean arranged;

    private Drawing(Path folder, Network network, boolean withTies) {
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
        SnapshotTies none = SnapshotTies.of(network, List.of());
        friendly = withTies ? SnapshotTies.read(folder.resolve(TIES), network) : none;
        hostile = withTies && Summary.filesOf(folder).contains(HOSTILE_TIES)
                ? SnapshotTies.read(folder.resolve(HOSTILE_TIES), network)
                : none;
    }

    /** The ties of a network that has them, for a caller with places of its own. */
    public Drawing(Network network) {
        xs = new double[network.nodeCount()];
        ys = new double[network.nodeCount()];
        friendly = SnapshotTies.of(network, List.of(network.ties()));
        hostile = SnapshotTies.of(network, SnapshotTies.hostile(network));
    }

    private static boolean isAutomatic(CSVRecord row, String axis, double value) {
        String column = "automatic_" + axis;
        return row.isSet(column) && !row.get(column).isEmpty() && Float.parseFloat(row.get(column)) == (float) value;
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
        folder.write(TIES, file -> SnapshotTies.write(network.slots(), List.of(network.ties()), ids, file));
        if (network.hostileTieCount() > 0) {
            folder.write(
                    HOSTILE_TIES,
                    file -> SnapshotTies.write(network.slots(), SnapshotTies.hostile(network), ids, file));
        }
    }

    /** Whether the positions are DIM3's, and neither the input's nor edited. */
    public boolean arranged() {
        return arranged;
    }

    public Point2D place(int node) {
        return new Point2D.Double(xs[node], ys[node]);
    }

    public SnapshotTies friendly() {
        return friendly;
    }

    public SnapshotTies hostile() {
        return hostile;
    }
}
