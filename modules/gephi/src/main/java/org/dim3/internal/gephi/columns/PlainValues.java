package org.dim3.internal.gephi.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.render.MarkedMoves;

/** The values that sum up a node over all time, so that the Data Laboratory can show and sort them. */
final class PlainValues {
    private final Fit fit;
    private final Legend legend;
    /** Each mover's surest move. */
    private final Map<Integer, Move> moves;

    PlainValues(Presentation shown) {
        fit = shown.fit();
        legend = shown.legend();
        moves = MarkedMoves.of(fit.story()).stream()
                .collect(Collectors.toMap(
                        Move::node, move -> move, BinaryOperator.maxBy(Comparator.comparingDouble(Move::probability))));
    }

    /** The columns that would be empty, or repeat another, are left out. */
    List<ColumnValues> columns() {
        Network network = fit.network();
        List<ColumnValues> columns = new ArrayList<>();
        if (network.provenance().timed()) {
            columns.add(column(ColumnNames.OVERALL_CERTAINTY, Double.class, this::certainty));
        }
        if (!moves.isEmpty()) {
            columns.add(ofMove(ColumnNames.MOVED_FROM, String.class, move -> Markup.clean(legend.name(move.from()))));
            columns.add(ofMove(ColumnNames.MOVED_TO, String.class, move -> Markup.clean(legend.name(move.to()))));
            // As text, 10 would sort before 9.
            boolean whole = moves.values().stream().allMatch(move -> when(move).matches("-?[0-9]{1,9}"));
            columns.add(
                    whole
                            ? ofMove(ColumnNames.MOVED_WHEN, Integer.class, move -> Integer.valueOf(when(move)))
                            : ofMove(ColumnNames.MOVED_WHEN, String.class, this::when));
            columns.add(ofMove(
                    ColumnNames.MOVE_PROBABILITY, Double.class, move -> Math.min(0.999, rounded(move.probability()))));
        }
        if (network.modeCount() > 1) {
            columns.add(column(ColumnNames.MODE, Integer.class, node -> network.mode(node) + 1));
        }
        return columns;
    }

    /** The mean, over the node's snapshots, of the certainty of its community in each. */
    private Double certainty(int node) {
        Slots slots = fit.network().slots();
        return rounded(IntStream.range(slots.first(node), slots.first(node + 1))
                .mapToDouble(fit.memberships()::certainty)
                .average()
                .orElse(0));
    }

    private String when(Move move) {
        return Markup.clean(fit.network().snapshot(move.snapshot()).label());
    }

    private ColumnValues ofMove(String name, Class<?> type, Function<Move, Object> value) {
        Object[] values = new Object[fit.network().nodeCount()];
        moves.forEach((node, move) -> values[node] = value.apply(move));
        return new ColumnValues(name, type, values);
    }

    private ColumnValues column(String name, Class<?> type, IntFunction<Object> value) {
        Object[] values = new Object[fit.network().nodeCount()];
        IntStream.range(0, values.length)
                .filter(node -> fit.memberships().overall(node) >= 0)
                .forEach(node -> values[node] = value.apply(node));
        return new ColumnValues(name, type, values);
    }

    private static double rounded(double share) {
        return Math.rint(1e3 * share) / 1e3;
    }
}
