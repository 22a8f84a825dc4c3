package org.dim3.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.columns.UsersAttributes;
import org.dim3.internal.input.edgelist.NodeTable;
import org.dim3.internal.input.load.ColumnTypes;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.NodeAttribute;
import org.gephi.graph.api.GraphController;
import org.openide.util.Lookup;

/** The node attributes of the input. An edge list's come from its node table, so that Gephi need not start. */
final class TableAttributes {
    private TableAttributes() {}

    static List<NodeAttribute> of(Input input, Settings settings) {
        Network network = input.network();
        if (input.nodeTable().isEmpty()) {
            return UsersAttributes.read(
                    Lookup.getDefault().lookup(GraphController.class).getGraphModel(input.workspace()),
                    network,
                    settings);
        }
        NodeTable table = input.nodeTable().get();
        int[] nodes = table.ids().stream().mapToInt(network::node).toArray();
        List<NodeAttribute> attributes = new ArrayList<>();
        table.columns().forEach((name, cells) -> {
            if (NodeAttribute.isWanted(name, settings)) {
                String[] values = byNode(cells, nodes, network.nodeCount());
                attributes.add(
                        new NodeAttribute(name, slot -> values[network.slots().node(slot)]));
            }
        });
        return attributes;
    }

    /** A node with several rows has their values joined, as in Gephi's table. */
    private static String[] byNode(List<String> cells, int[] nodes, int count) {
        List<List<String>> own =
                Stream.<List<String>>generate(ArrayList::new).limit(count).collect(Collectors.toList());
        IntStream.range(0, nodes.length)
                .filter(row -> nodes[row] >= 0)
                .forEach(row -> own.get(nodes[row]).add(cells.get(row)));
        return own.stream().map(ColumnTypes::join).toArray(String[]::new);
    }
}
