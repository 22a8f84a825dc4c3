package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeMap;
import org.jspecify.annotations.Nullable;

/** The weights of a workspace's edges: Gephi's own, those in the column that the settings name, or none. */
final class EdgeWeights {
    private final boolean none;
    private final @Nullable Column chosen;
    private final @Nullable Column changing;
    private final boolean dynamic;

    EdgeWeights(Table edges, String wanted) {
        none = wanted.strip().equalsIgnoreCase("none");
        chosen = none || wanted.isBlank() || wanted.strip().equalsIgnoreCase("weight") ? null : find(edges, wanted);
        changing = chosen == null ? changingWeight(edges) : isNumberMap(chosen) ? chosen : null;
        dynamic = chosen == null
                ? edges.hasColumn("weight") && edges.getColumn("weight").isDynamic()
                : changing != null;
    }

    private static Column find(Table edges, String wanted) {
        Column[] columns = Arrays.stream(edges.toArray())
                .filter(column -> !column.isProperty())
                .toArray(Column[]::new);
        List<String> titles = Arrays.stream(columns)
                .map(column -> Objects.requireNonNullElse(column.getTitle(), column.getId()))
                .collect(Collectors.toList());
        int found = HeaderNames.find(titles, wanted);
        if (found < 0 && !edges.hasColumn(wanted.strip())) {
            throw new InputException("The edges have no column " + Words.quote(wanted) + ". Give "
                    + (titles.isEmpty() ? "" : "one of " + Words.quoteAll(titles) + " or ") + "'none' with "
                    + Words.WEIGHT_COLUMN + ".");
        }
        return found < 0 ? edges.getColumn(wanted.strip()) : columns[found];
    }

    /** Older GEXF files give the weight as an attribute with any id and the title "weight". */
    private static @Nullable Column changingWeight(Table edges) {
        return Arrays.stream(edges.toArray())
                .filter(column -> column.getId().equals("weight") || "weight".equalsIgnoreCase(column.getTitle()))
                .filter(EdgeWeights::isNumberMap)
                .findFirst()
                .orElse(null);
    }

    private static boolean isNumberMap(Column column) {
        return TimeMap.class.isAssignableFrom(column.getTypeClass())
                && AttributeUtils.isNumberType(column.getTypeClass());
    }

    /** Whether an edge has no weight apart from those that change. */
    boolean areDynamic() {
        return dynamic;
    }

    double steady(Edge edge) {
        if (dynamic || none || chosen == null) {
            return dynamic || none ? 1 : edge.getWeight();
        }
        Object value = edge.getAttribute(chosen);
        Reading text = Reading.of(value == null ? "" : value.toString().strip());
        if (text == null || !text.isNumber() || Double.isInfinite(text.value())) {
            throw new InputException(
                    "The column " + Words.quote(chosen.getTitle()) + " holds " + Words.quote(String.valueOf(value))
                            + ", which is not a number. Give another with " + Words.WEIGHT_COLUMN + ".");
        }
        return Double.isNaN(text.value()) ? 1 : text.value();
    }

    double[] spells(Edge edge) {
        return TimeValues.spells(changing == null ? null : edge.getAttribute(changing));
    }

    /** Even without weights, a 0 says that there is no tie at that time. */
    double[] values(Edge edge) {
        double[] values = TimeValues.numbers(changing == null ? null : edge.getAttribute(changing));
        return none ? Arrays.stream(values).map(value -> value == 0 ? 0 : 1).toArray() : values;
    }
}
