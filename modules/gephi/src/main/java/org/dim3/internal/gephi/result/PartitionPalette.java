package org.dim3.internal.gephi.result;

import java.awt.Color;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.gephi.columns.ColumnNames;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.AppearanceModel;
import org.gephi.appearance.api.Partition;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Makes Appearance &gt; Partition colour our columns as we do. */
final class PartitionPalette {
    private List<Object> given = List.of();

    /** Does nothing until the fit or its colours change, so that colours chosen in Partition itself last. */
    synchronized void set(Workspace workspace, GraphModel model, Display display) {
        List<Object> palette = List.of(
                display.fit(),
                IntStream.range(0, display.communityCount())
                        .mapToObj(display::rgb)
                        .collect(Collectors.toList()));
        if (palette.equals(given)) {
            return;
        }
        given = palette;
        AppearanceModel appearance = controller().getModel(workspace);
        ColumnNames names = new ColumnNames(display.fit().settings());
        for (String name : List.of(ColumnNames.COMMUNITY, ColumnNames.OVERALL)) {
            Column column = model.getNodeTable().getColumn(names.id(name));
            if (column != null && names.owns(column)) {
                Partition partition = appearance.getNodePartition(column);
                for (int community = 0; community < display.communityCount(); community++) {
                    partition.setColor(community + 1, new Color(display.rgb(community)));
                }
            }
        }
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
