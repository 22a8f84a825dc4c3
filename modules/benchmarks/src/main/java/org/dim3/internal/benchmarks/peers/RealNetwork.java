package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.Direction;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.model.network.Network;

/** A folder with edges.csv, nodes.csv (Id and group) and about.txt (a "Direction:" line). */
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

    /** The known group of each slot. */
    int[] groups() throws IOException {
        List<String> names = new ArrayList<>();
        Map<String, Integer> groups = new HashMap<>();
        try (Reader reader = Files.newBufferedReader(folder.resolve("nodes.csv"))) {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().build().parse(reader)) {
                names.add(row.get("group"));
                groups.put(row.get("Id"), names.indexOf(row.get("group")));
            }
        }
        return IntStream.range(0, network.slots().size())
                .map(slot -> groups.getOrDefault(network.id(network.slots().node(slot)), names.size()))
                .toArray();
    }
}
