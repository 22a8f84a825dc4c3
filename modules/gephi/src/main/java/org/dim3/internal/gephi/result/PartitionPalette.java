package org.dim3.internal.gephi.result;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.gephi.columns.ColumnNames;
import org.dim3.internal.output.names.Legend;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.AppearanceModel;
import org.gephi.appearance.api.Partition;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Makes Appearance &gt; Partition colour our columns as we do. */
final class PartitionPalette {
    private List<Object> given = List.of();

    /** Does nothing until the fit or its colours change, so that colours chosen in Partition itself last. */
    synchronized void set(Workspace workspace, GraphModel model, Display display) {
        Legend legend = display.legend();
        List<Object> palette = List.of(
                display.fit(),
                legend.names(),
                IntStream.range(0, legend.majorCount()).mapToObj(legend::rgb).collect(Collectors.toList()));
        if (palette.equals(given)) {
            return;
        }
        given = palette;
        AppearanceModel appearance = controller().getModel(workspace);
        ColumnNames names = new ColumnNames(display.fit().settings());
        BiConsumer<String, Consumer<Partition>> colour = (name, painting) -> {
            Column column = model.getNodeTable().getColumn(names.id(name));
            if (column != null && names.owns(column)) {
                painting.accept(appearance.getNodePartition(column));
            }
        };
        int count = display.communityCount();
        for (String name : List.of(ColumnNames.COMMUNITY, ColumnNames.OVERALL)) {
            colour.accept(
                    name,
                    partition -> IntStream.range(0, count)
                            .forEach(community -> partition.setColor(community + 1, new Color(legend.rgb(community)))));
        }
        for (String name : List.of(ColumnNames.NAME, ColumnNames.OVERALL_NAME)) {
            colour.accept(
                    name,
                    partition -> IntStream.range(0, count)
                            .forEach(community ->
                                    partition.setColor(legend.name(community), new Color(legend.rgb(community)))));
        }
        colour.accept(
                ColumnNames.SUBCOMMUNITY,
                partition -> IntStream.range(0, legend.partCount())
                        .forEach(part -> partition.setColor(part + 1, new Color(legend.partRgb(part)))));
    }

    /**
     * The partition that would have given these nodes their colours, if any. Appearance paints only the visible nodes,
     * so the hidden ones would otherwise come into view in our colours, among the user's.
     */
    static Optional<Function<Node, Color>> explaining(Workspace workspace, Graph visible, List<Node> painted) {
        AppearanceModel appearance = controller().getModel(workspace);
        if (painted.stream().allMatch(node -> node.getColor().equals(Partition.DEFAULT_COLOR))) {
            return Optional.empty();
        }
        return Arrays.stream(visible.getModel().getNodeTable().toArray())
                .filter(column -> !column.isProperty() && !column.isArray())
                .map(appearance::getNodePartition)
                .filter(Objects::nonNull)
                .<Function<Node, Color>>map(partition -> node -> partition.getColor(partition.getValue(node, visible)))
                .filter(colours ->
                        painted.stream().allMatch(node -> node.getColor().equals(colours.apply(node))))
                .findFirst();
    }

    /** Without this, Partition shows each node's first value at all times. Gephi can set it only for the open workspace. */
    static void followTime(Workspace workspace) {
        if (workspace.isOpen()) {
            controller().setUsePartitionLocalScale(true);
        }
    }

    private static AppearanceController controller() {
        return Lookup.getDefault().lookup(AppearanceController.class);
    }
}
