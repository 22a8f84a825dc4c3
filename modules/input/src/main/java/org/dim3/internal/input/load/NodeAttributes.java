package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.edgelist.NodeTable;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;

/** Puts a node table's nodes, labels and columns into a workspace. */
final class NodeAttributes {
    static final float NODE_SIZE = 10;

    private NodeAttributes() {}

    static void add(NodeTable table, GraphModel model, Consumer<String> warnings) {
        Map<String, Node> nodes = new HashMap<>();
        for (Node node : model.getGraph().getNodes().toArray()) {
            nodes.put(node.getId().toString(), node);
        }
        table.compare(new ArrayList<>(nodes.keySet()), warnings);
        Map<String, List<Integer>> rows = new TreeMap<>();
        for (int row = 0; row < table.ids().size(); row++) {
            rows.computeIfAbsent(table.ids().get(row), id -> new ArrayList<>()).add(row);
        }
        List<Node> listed = new ArrayList<>();
        rows.keySet().forEach(id -> listed.add(nodes.computeIfAbsent(id, key -> addNode(key, model))));
        listed.forEach(node -> table.label(node.getId().toString()).ifPresent(node::setLabel));
        table.columns().forEach((name, cells) -> {
            if (model.getNodeTable().hasColumn(ColumnTypes.id(name))) {
                warnings.accept(
                        "The graph already has a column " + Words.quote(name) + ", so the node table's was not used.");
                return;
            }
            List<String> values = rows.values().stream()
                    .map(own -> ColumnTypes.join(own.stream().map(cells::get).collect(Collectors.toList())))
                    .collect(Collectors.toList());
            if (!values.stream().allMatch(String::isEmpty)) {
                Class<?> type = ColumnTypes.of(values);
                Column column =
                        model.getNodeTable().addColumn(ColumnTypes.id(name), name, type, Origin.DATA, null, true);
                for (int node = 0; node < listed.size(); node++) {
                    if (!values.get(node).isEmpty()) {
                        listed.get(node).setAttribute(column, ColumnTypes.parse(values.get(node), type));
                    }
                }
            }
        });
    }

    private static Node addNode(String id, GraphModel model) {
        try {
            Object key = AttributeUtils.parse(
                    id, model.getNodeTable().getColumn("id").getTypeClass());
            Node node = model.factory().newNode(key);
            node.setLabel(id);
            node.setSize(NODE_SIZE);
            model.getGraph().addNode(node);
            return node;
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "The node table has the id " + Words.quote(id) + ", but the graph's ids are whole numbers.", e);
        }
    }
}
