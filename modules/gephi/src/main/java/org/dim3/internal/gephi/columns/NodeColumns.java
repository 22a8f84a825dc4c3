package org.dim3.internal.gephi.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Presentation;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;

/** Writes a fit to the node table, in place of an earlier one with the same prefix. */
public final class NodeColumns {
    private NodeColumns() {}

    public static void write(GraphModel model, Presentation shown) {
        write(model, shown, ColumnSet.SCRIPT);
    }

    /**
     * Nodes are matched by id, so those deleted since the graph was read are skipped and those added get no value.
     * Throws InputException, before changing anything, if a column that is not ours is in the way. The locks are
     * given up in between, so a node or a column may be deleted at any time.
     */
    public static void write(GraphModel model, Presentation shown, ColumnSet set) {
        Fit fit = shown.fit();
        ColumnNames names = new ColumnNames(fit.settings());
        Table table = model.getNodeTable();
        List<ColumnValues> columns =
                ColumnValues.all(model, shown, set, GraphLocks.read(model, () -> names.present(table)));
        List<Column> stale = GraphLocks.read(model, () -> {
            names.requireFree(table);
            // The plain columns are not worth refusing a run for.
            columns.removeIf(values ->
                    table.hasColumn(names.id(values.name)) && !names.owns(table.getColumn(names.id(values.name))));
            return Arrays.stream(table.toArray())
                    .filter(column ->
                            names.owns(column) && columns.stream().noneMatch(values -> fits(column, values, names)))
                    .collect(Collectors.toList());
        });
        boolean firstDates = fit.network().provenance().dates() && !model.isDynamic();
        // Removing only a column would leave its times in Gephi's index, and so on the timeline.
        forEachNode(model, node -> stale.stream().filter(NodeColumns::exists).forEach(node::removeAttribute));
        List<Column> targets = new ArrayList<>();
        GraphLocks.write(model, () -> {
            names.requireFree(table);
            if (firstDates) {
                // The dates came from a plain column. Ours are the first times that Gephi will show.
                model.setTimeFormat(TimeFormat.DATETIME);
            }
            stale.stream().filter(NodeColumns::exists).forEach(table::removeColumn);
        });
        GraphLocks.writeInTurns(
                model, columns.size(), index -> targets.add(findOrAdd(table, columns.get(index), names)));
        fill(model, fit, targets, columns);
    }

    /** Removes the columns that a run with this prefix wrote. */
    public static void remove(GraphModel model, Settings settings) {
        Table table = model.getNodeTable();
        List<Column> ours = GraphLocks.read(
                model,
                () -> Arrays.stream(table.toArray())
                        .filter(new ColumnNames(settings)::owns)
                        .collect(Collectors.toList()));
        forEachNode(model, node -> ours.stream().filter(NodeColumns::exists).forEach(node::removeAttribute));
        GraphLocks.write(model, () -> ours.stream().filter(NodeColumns::exists).forEach(table::removeColumn));
    }

    /** Brings the columns of names up to date. One that the user has deleted stays deleted, unless weights need new titles. */
    public static void writeNames(GraphModel model, Presentation shown) {
        ColumnNames names = new ColumnNames(shown.fit().settings());
        boolean titled = GraphLocks.read(
                model,
                () -> Arrays.stream(model.getNodeTable().toArray())
                        .anyMatch(column ->
                                names.owns(column) && column.getTitle().contains(": ")));
        if (titled) {
            // Gephi cannot change a column's title.
            write(model, shown, ColumnSet.WINDOW_WITH_WEIGHTS);
            return;
        }
        for (ColumnValues values : ColumnValues.names(model, shown)) {
            GraphLocks.read(
                            model,
                            () -> Optional.ofNullable(model.getNodeTable().getColumn(names.id(values.name))))
                    .filter(column -> names.owns(column) && fits(column, values, names))
                    .ifPresent(column -> fill(model, shown.fit(), List.of(column), List.of(values)));
        }
    }

    private static void fill(GraphModel model, Fit fit, List<Column> targets, List<ColumnValues> columns) {
        forEachNode(model, node -> {
            int number = fit.network().node(node.getId().toString());
            for (int index = 0; index < targets.size(); index++) {
                if (exists(targets.get(index))) {
                    node.setAttribute(targets.get(index), columns.get(index).of(number));
                }
            }
        });
    }

    private static void forEachNode(GraphModel model, Consumer<Node> change) {
        Node[] nodes = GraphLocks.read(model, () -> model.getGraph().getNodes().toArray());
        GraphLocks.writeInTurns(model, nodes.length, index -> {
            if (nodes[index].getStoreId() >= 0) {
                change.accept(nodes[index]);
            }
        });
    }

    private static boolean exists(Column column) {
        return column.getIndex() >= 0;
    }

    private static boolean fits(Column column, ColumnValues values, ColumnNames names) {
        return column.getId().equals(names.id(values.name))
                && column.getTypeClass() == values.type
                && column.getTitle().equals(names.title(values.name) + values.remark);
    }

    /** An earlier run's column is kept, so the filters and Appearance settings that refer to it go on working. */
    private static Column findOrAdd(Table table, ColumnValues values, ColumnNames names) {
        String id = names.id(values.name);
        return table.hasColumn(id)
                ? table.getColumn(id)
                : table.addColumn(id, names.title(values.name) + values.remark, values.type, Origin.DATA, null, true);
    }
}
