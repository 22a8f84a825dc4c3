package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.Objects;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Polarity;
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
    private final @Nullable Column signs;
    private final boolean dynamic;

    EdgeWeights(Table edges, String wanted) {
        none = HeaderNames.isNone(wanted);
        chosen = none || wanted.isBlank() || wanted.strip().equalsIgnoreCase("weight")
                ? null
                : new EdgeColumns(edges).named(wanted, Words.WEIGHT_COLUMN);
        signs = none ? null : new EdgeColumns(edges).plain(HeaderNames::sign);
        changing = chosen == null ? changingWeight(edges) : isNumberMap(chosen) ? chosen : null;
        dynamic = chosen == null
                ? edges.hasColumn("weight") && edges.getColumn("weight").isDynamic()
                : changing != null;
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
        return signed(edge, unsigned(edge));
    }

    /** DIM3's import keeps the column of signs beside weights that have them already. */
    private double signed(Edge edge, double weight) {
        return signs != null
                        && Polarity.of(Objects.toString(edge.getAttribute(signs), ""))
                                .isNegative()
                ? -Math.abs(weight)
                : weight;
    }

    private double unsigned(Edge edge) {
        if (dynamic || none || chosen == null) {
            return dynamic || none ? 1 : edge.getWeight();
        }
        Object value = edge.getAttribute(chosen);
        if (value != null && Polarity.of(value.toString()).isWord()) {
            return Polarity.of(value.toString()).isNegative() ? -1 : 1;
        }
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
        return Arrays.stream(values)
                .map(value -> none && value != 0 ? 1 : signed(edge, value))
                .toArray();
    }
}
