package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.Direction;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** A folder with edges.csv, about.txt (a "Direction:" line), and groups in truth.csv or else in nodes.csv. */
final class RealNetwork {
    final Network network;
    private final Path folder;

    RealNetwork(Path folder) throws IOException {
        this.folder = folder;
        boolean directed = Files.readString(folder.resolve("about.txt")).contains("Direction: directed");
        Settings settings = Settings.defaults().withDirection(directed ? Direction.DIRECTED : Direction.UNDIRECTED);
        network = Inputs.load(List.of(folder.resolve("edges.csv")), null, settings)
                .network();
    }

    /** The known group of each slot, or -1. Of overlapping groups, the heaviest counts. */
    int[] groups() throws IOException {
        boolean timed = Files.exists(folder.resolve("truth.csv"));
        Slots slots = network.slots();
        int[] groups = new int[slots.size()];
        Arrays.fill(groups, -1);
        double[] weights = new double[slots.size()];
        Map<String, Integer> numbers = new HashMap<>();
        try (Reader reader = Files.newBufferedReader(folder.resolve(timed ? "truth.csv" : "nodes.csv"))) {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().build().parse(reader)) {
                int node = network.node(row.get(timed ? "node" : "Id"));
                String group = row.get(timed ? "community" : "group");
                double weight = timed ? Double.parseDouble(row.get("weight")) : 1;
                for (int slot = node < 0 ? 0 : slots.first(node); node >= 0 && slot < slots.first(node + 1); slot++) {
                    boolean then = !timed || slots.snapshot(slot) + 1 == Integer.parseInt(row.get("snapshot"));
                    if (then && !group.isEmpty() && weight > weights[slot]) {
                        groups[slot] = numbers.computeIfAbsent(group, name -> numbers.size());
                        weights[slot] = weight;
                    }
                }
            }
        }
        return groups;
    }
}
