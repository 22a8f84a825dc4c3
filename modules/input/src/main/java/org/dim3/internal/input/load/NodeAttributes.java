package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.edgelist.NodeTable;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.TimeRepresentation;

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
        List<Node> listed = new ArrayList<>();
        new TreeSet<>(table.ids()).forEach(id -> listed.add(nodes.computeIfAbsent(id, key -> addNode(key, model))));
        listed.forEach(node -> table.label(node.getId().toString()).ifPresent(node::setLabel));
        table.columns().keySet().forEach(name -> {
            if (model.getNodeTable().hasColumn(ColumnTypes.id(name))) {
                warnings.accept(
                        "The graph already has a column " + Words.quote(name) + ", so the node table's was not used.");
                return;
            }
            addColumn(name, table.history(name), nodes, model);
        });
    }

    private static void addColumn(
            String name, Map<String, NavigableMap<Double, String>> history, Map<String, Node> nodes, GraphModel model) {
        if (history.isEmpty()) {
            return;
        }
        Class<?> type = ColumnTypes.of(
                history.values().stream().flatMap(own -> own.values().stream()).collect(Collectors.toList()));
        boolean changes = history.values().stream().anyMatch(own -> Double.isFinite(own.lastKey()));
        boolean timestamps = model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP;
        Class<?> held = !changes
                ? type
                : timestamps ? AttributeUtils.getTimestampMapType(type) : AttributeUtils.getIntervalMapType(type);
        Column column = model.getNodeTable().addColumn(ColumnTypes.id(name), name, held, Origin.DATA, null, true);
        double earliest = history.values().stream()
                .flatMap(own -> own.keySet().stream())
                .filter(Double::isFinite)
                .min(Comparator.naturalOrder())
                .orElse(0.0);
        history.forEach((id, own) -> own.forEach((start, text) -> {
            Node node = Objects.requireNonNull(nodes.get(id));
            Object value = ColumnTypes.parse(text, type);
            if (!changes) {
                node.setAttribute(column, value);
            } else if (timestamps) {
                node.setAttribute(column, value, Math.max(start, earliest));
            } else {
                node.setAttribute(
                        column,
                        value,
                        new Interval(
                                start, Objects.requireNonNullElse(own.higherKey(start), Double.POSITIVE_INFINITY)));
            }
        }));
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
