package org.dim3.internal.input.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** The kinds of a workspace's edges: those in the column that the settings name, Gephi's own, or a column named like one. */
public final class EdgeKinds {
    /** Each of Gephi's kinds costs memory in every node. */
    private static final int MOST_PARALLEL = 16;
    /** What DIM3's import adds to a kind, only so that Gephi keeps a pair's edges apart. */
    private static final Pattern ADDED = Pattern.compile("(^|, )(parallel|undirected) [0-9]+$|^(un)?directed$");

    private final @Nullable Column column;
    private final Map<Integer, String> gephis = new HashMap<>();

    EdgeKinds(GraphModel model, String wanted) {
        boolean automatic = wanted.isBlank();
        if (automatic) {
            for (int type : model.getEdgeTypes()) {
                gephis.put(
                        type,
                        ADDED.matcher(Objects.toString(model.getEdgeTypeLabel(type), ""))
                                .replaceFirst(""));
            }
            gephis.values().removeIf(String::isEmpty);
        }
        EdgeColumns columns = new EdgeColumns(model.getEdgeTable());
        if (automatic) {
            column = gephis.isEmpty() ? columns.plain(HeaderNames::kind) : null;
        } else {
            column = HeaderNames.isNone(wanted) ? null : columns.named(wanted, Words.KIND_COLUMN);
        }
        if (column != null && column.isDynamic()) {
            throw new InputException("The column " + Words.quote(wanted)
                    + " changes over time, but an edge has one kind. Import the file with that column as its kind.");
        }
    }

    /** Gephi's kind for a pair's edge of this number, from 0, among its edges of one kind and direction. */
    public static String inGephi(String kind, int number, boolean besideDirected) {
        if (number == 0 && !besideDirected) {
            return kind;
        }
        return (kind.isEmpty() ? "" : kind + ", ")
                + (besideDirected ? "undirected " : "parallel ")
                + Math.min(number + 1, MOST_PARALLEL);
    }

    String origin() {
        return column == null ? "the edges' Kind" : "the column " + Words.quote(EdgeColumns.title(column));
    }

    String of(Edge edge) {
        String kind = column == null
                ? gephis.getOrDefault(edge.getType(), "")
                : Objects.toString(edge.getAttribute(column), "").strip();
        return column == null || HeaderNames.direction(kind) == Direction.AUTO ? kind : "";
    }
}
