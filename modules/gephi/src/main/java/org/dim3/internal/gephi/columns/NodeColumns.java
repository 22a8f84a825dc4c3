package org.dim3.internal.gephi.columns;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;

/** Writes a fit to the node table, in place of an earlier one with the same prefix. */
public final class NodeColumns {
    private NodeColumns() {}

    /**
     * Nodes are matched by id, so those deleted since the graph was read are skipped and those added get no value.
     * Throws InputException, before changing anything, if a column that is not ours is in the way.
     */
    public static void write(GraphModel model, Fit fit) {
        ColumnNames names = new ColumnNames(fit.settings());
        List<ColumnValues> columns = ColumnValues.all(model, fit);
        Table table = model.getNodeTable();
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            names.requireFree(table);
            if (fit.network().provenance().dates() && !model.isDynamic()) {
                // The dates came from a plain column. Ours are the first times that Gephi will show.
                model.setTimeFormat(TimeFormat.DATETIME);
            }
            Node[] nodes = graph.getNodes().toArray();
            for (Column column : table.toArray()) {
                if (names.owns(column) && columns.stream().noneMatch(values -> fits(column, values, names))) {
                    remove(column, nodes);
                }
            }
            int[] numbers = Arrays.stream(nodes)
                    .mapToInt(node -> fit.network().node(node.getId().toString()))
                    .toArray();
            for (ColumnValues values : columns) {
                Column column = findOrAdd(table, values, names);
                for (int index = 0; index < nodes.length; index++) {
                    nodes[index].setAttribute(column, values.of(numbers[index]));
                }
            }
        } finally {
            graph.writeUnlock();
        }
    }

    private static boolean fits(Column column, ColumnValues values, ColumnNames names) {
        return column.getId().equals(names.id(values.name)) && column.getTypeClass() == values.type;
    }

    /** Removing only the column would leave its times in Gephi's index, and so on the timeline. */
    private static void remove(Column column, Node[] nodes) {
        for (Node node : nodes) {
            node.removeAttribute(column);
        }
        column.getTable().removeColumn(column);
    }

    /** An earlier run's column is kept, so the filters and Appearance settings that refer to it go on working. */
    private static Column findOrAdd(Table table, ColumnValues values, ColumnNames names) {
        String id = names.id(values.name);
        return table.hasColumn(id)
                ? table.getColumn(id)
                : table.addColumn(id, names.title(values.name), values.type, Origin.DATA, null, true);
    }
}
