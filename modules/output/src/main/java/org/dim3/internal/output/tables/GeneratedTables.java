package org.dim3.internal.output.tables;

import java.io.IOException;
import java.nio.file.Path;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** A synthetic network as an edge list that fit reads, and its truth in the form of memberships.csv. */
public final class GeneratedTables {
    public static final String EDGES = "edges.csv";
    public static final String TRUTH = "truth.csv";

    private GeneratedTables() {}

    public static void write(Generated generated, OutputFolder folder) {
        folder.write(EDGES, file -> writeEdges(generated.network(), file));
        folder.write(TRUTH, file -> writeTruth(generated, file));
    }

    private static void writeEdges(Network network, Path file) throws IOException {
        Slots slots = network.slots();
        String type = network.directed() ? "Directed" : "Undirected";
        try (CsvWriter csv = new CsvWriter(file, "Source,Target,Timestamp,Type")) {
            for (int tie = 0; tie < network.ties().size(); tie++) {
                int source = network.ties().source(tie);
                csv.cell(network.id(slots.node(source)))
                        .cell(network.id(slots.node(network.ties().target(tie))));
                csv.numbered(slots.snapshot(source)).cell(type).endRow();
            }
        }
    }

    private static void writeTruth(Generated generated, Path file) throws IOException {
        Slots slots = generated.network().slots();
        try (CsvWriter csv = new CsvWriter(file, "node,snapshot,community,weight")) {
            for (int slot = 0; slot < slots.size(); slot++) {
                for (int community = 0; community < generated.communityCount(); community++) {
                    if (generated.weight(slot, community) > 0) {
                        csv.cell(generated.network().id(slots.node(slot))).numbered(slots.snapshot(slot));
                        csv.numbered(community)
                                .share(generated.weight(slot, community))
                                .endRow();
                    }
                }
            }
        }
    }
}
