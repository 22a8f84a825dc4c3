package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;

/** The user's own node columns, copied so that they can describe a fit with no lock held. */
public final class UsersAttributes {
    private UsersAttributes() {}

    public static List<Attribute> read(GraphModel model, Network network) {
        return GraphLocks.read(model, () -> {
            Node[] nodes = new Node[network.nodeCount()];
            for (Node node : model.getGraph().getNodes().toArray()) {
                int number = network.node(node.getId().toString());
                if (number >= 0) {
                    nodes[number] = node;
                }
            }
            return columns(model).map(column -> copy(column, nodes, network)).collect(Collectors.toList());
        });
    }

    public static List<String> titles(GraphModel model) {
        return GraphLocks.read(
                model, () -> columns(model).map(EdgeColumns::title).collect(Collectors.toList()));
    }

    private static Stream<Column> columns(GraphModel model) {
        return Arrays.stream(model.getNodeTable().toArray())
                .filter(column -> !column.isProperty()
                        && !column.isArray()
                        && !TimeSet.class.isAssignableFrom(column.getTypeClass())
                        && !EdgeColumns.title(column).matches("(?i)dim3[ _].*"));
    }

    private static Attribute copy(Column column, Node[] nodes, Network network) {
        Slots slots = network.slots();
        boolean dynamic = column.isDynamic();
        String[] texts = new String[dynamic ? slots.size() : nodes.length];
        Arrays.setAll(texts, index -> {
            Node node = nodes[dynamic ? slots.node(index) : index];
            Object value = node == null ? null : node.getAttribute(column);
            if (value instanceof TimeMap) {
                return during((TimeMap<?, ?>) value, network, slots.snapshot(index));
            }
            return Objects.toString(value, "");
        });
        return new Attribute(EdgeColumns.title(column), slot -> texts[dynamic ? slot : slots.node(slot)]);
    }

    /** The last value that had begun by the snapshot's end, unless it was over before its start. */
    private static String during(TimeMap<?, ?> values, Network network, int snapshot) {
        Interval span = network.provenance().timed() ? SnapshotSpans.of(network, snapshot) : Interval.INFINITY_INTERVAL;
        Object[] times = values.toKeysArray();
        for (int at = times.length - 1; at >= 0; at--) {
            boolean holds = times[at] instanceof Interval
                    ? ((Interval) times[at]).compareTo(span) == 0
                    : (Double) times[at] <= span.getHigh();
            if (holds) {
                return Objects.toString(values.toValuesArray()[at], "");
            }
        }
        return "";
    }
}
