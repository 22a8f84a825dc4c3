package org.dim3.internal.gephi.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** One column's value for every node of a fit, worked out before any lock is taken. */
final class ColumnValues {
    private static final long BYTES_PER_VALUE = 24;
    private static final long BYTES_PER_MAP = 64;
    /** The dynamic columns before the weights, with the membership counted three times. */
    private static final int OTHER_COLUMNS = 8;

    final String name;
    final Class<?> type;
    /** What follows the usual title. */
    final String remark;

    private final Object[] values;

    ColumnValues(String name, Class<?> type, Object[] values) {
        this(name, type, values, "");
    }

    private ColumnValues(String name, Class<?> type, Object[] values, String remark) {
        this.remark = remark;
        this.name = name;
        this.type = type;
        this.values = values;
    }

    /** In the order of the Data Laboratory, which shows only the first 20. Those that are present are kept up to date. */
    static List<ColumnValues> all(GraphModel model, Presentation shown, ColumnSet set, Set<String> present) {
        Fit fit = shown.fit();
        boolean weights =
                set != ColumnSet.WINDOW || present.stream().anyMatch(name -> ColumnNames.weightNumber(name) > 0);
        int weightColumns = weights
                ? Math.min(fit.settings().weightColumns(), fit.memberships().majorCount())
                : 0;
        long bytesPerColumn = BYTES_PER_VALUE * fit.network().slots().size()
                + BYTES_PER_MAP * fit.network().nodeCount();
        Memory.require((weightColumns + OTHER_COLUMNS) * bytesPerColumn, "Writing the node columns");
        List<ColumnValues> columns = new Maker(model, fit).make(weightColumns, shown.legend());
        if (set == ColumnSet.SCRIPT) {
            if (!Collections.disjoint(present, ColumnNames.PLAIN)) {
                columns.addAll(new PlainValues(shown).columns());
            }
            return columns;
        }
        columns.removeIf(column -> !present.contains(column.name)
                && ((column.name.equals(ColumnNames.MEMBERSHIP) && !weights)
                        || (column.name.equals(ColumnNames.SUBCOMMUNITY)
                                && !shown.legend().hasParts())));
        columns.replaceAll(column -> column.titledBy(shown.legend()));
        columns.sort(Comparator.comparing(column -> !column.name.equals(ColumnNames.OVERALL_NAME)));
        columns.addAll(1, new PlainValues(shown).columns());
        return columns;
    }

    private ColumnValues titledBy(Legend legend) {
        int number = ColumnNames.weightNumber(name);
        return number == 0 ? this : new ColumnValues(name, type, values, ": " + Markup.clean(legend.name(number - 1)));
    }

    static List<ColumnValues> names(GraphModel model, Presentation shown) {
        List<ColumnValues> columns = new ArrayList<>(new Maker(model, shown.fit()).names(shown.legend()));
        new PlainValues(shown)
                .columns().stream()
                        .filter(column ->
                                column.name.equals(ColumnNames.MOVED_FROM) || column.name.equals(ColumnNames.MOVED_TO))
                        .forEach(columns::add);
        return columns;
    }

    /** Null for a node that the fit does not know, given as a negative number, or that is never present. */
    @Nullable
    Object of(int node) {
        return node < 0 ? null : values[node];
    }

    private static final class Maker {
        private final Memberships memberships;
        private final Slots slots;
        private final TimeKeys time;
        private final double[][] keys;

        Maker(GraphModel model, Fit fit) {
            memberships = fit.memberships();
            slots = memberships.slots();
            time = new TimeKeys(model, fit.network());
            keys = IntStream.range(0, fit.network().nodeCount())
                    .mapToObj(time::of)
                    .toArray(double[][]::new);
        }

        List<ColumnValues> make(int weightColumns, Legend legend) {
            List<ColumnValues> columns = new ArrayList<>();
            columns.add(numbered(ColumnNames.COMMUNITY, memberships::main));
            columns.add(column(ColumnNames.OVERALL, Integer.class, (node, times) -> memberships.overall(node) + 1));
            columns.add(numbers(ColumnNames.CERTAINTY, memberships::certainty));
            columns.add(numbers(ColumnNames.MIXEDNESS, memberships::mixedness));
            columns.add(column(ColumnNames.SWITCHES, Integer.class, (node, times) -> memberships.switches(node)));
            columns.add(column(
                    ColumnNames.MEMBERSHIP,
                    time.stringType(),
                    (node, times) -> time.attribute(
                            times, path(node).mapToObj(this::vector).toArray(String[]::new))));
            columns.addAll(names(legend));
            columns.add(numbered(ColumnNames.SUBCOMMUNITY, memberships::subcommunity));
            IntStream.range(0, weightColumns)
                    .mapToObj(community ->
                            numbers(ColumnNames.weight(community), slot -> memberships.weightOf(slot, community)))
                    .forEach(columns::add);
            return columns;
        }

        List<ColumnValues> names(Legend legend) {
            String[] names = IntStream.range(0, memberships.communityCount())
                    .mapToObj(community -> Markup.clean(legend.name(community)))
                    .toArray(String[]::new);
            return List.of(
                    column(
                            ColumnNames.NAME,
                            time.stringType(),
                            (node, times) -> time.attribute(
                                    times,
                                    path(node)
                                            .mapToObj(slot -> names[memberships.main(slot)])
                                            .toArray(String[]::new))),
                    column(ColumnNames.OVERALL_NAME, String.class, (node, times) -> names[memberships.overall(node)]));
        }

        private ColumnValues numbered(String name, IntUnaryOperator indexOfSlot) {
            return column(
                    name,
                    time.integerType(),
                    (node, times) -> time.attribute(
                            times,
                            path(node)
                                    .map(slot -> indexOfSlot.applyAsInt(slot) + 1)
                                    .toArray()));
        }

        private ColumnValues column(String name, Class<?> type, BiFunction<Integer, double[], Object> value) {
            Object[] values = new Object[keys.length];
            for (int node = 0; node < keys.length; node++) {
                if (keys[node].length > 0) {
                    values[node] = value.apply(node, keys[node]);
                }
            }
            return new ColumnValues(name, type, values);
        }

        private ColumnValues numbers(String name, IntToDoubleFunction valueOfSlot) {
            return column(name, time.doubleType(), (node, times) -> {
                int first = slots.first(node);
                double[] values = new double[slots.first(node + 1) - first];
                for (int index = 0; index < values.length; index++) {
                    values[index] = Math.rint(1e4 * valueOfSlot.applyAsDouble(first + index)) / 1e4;
                }
                return time.attribute(times, values);
            });
        }

        private IntStream path(int node) {
            return IntStream.range(slots.first(node), slots.first(node + 1));
        }

        /** As "1:0.71 4:0.29". String.format would take most of the time of writing the columns. */
        private String vector(int slot) {
            StringBuilder text = new StringBuilder();
            for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                long hundredths = Math.round(100 * memberships.weight(entry));
                if (hundredths > 0) {
                    text.append(text.length() == 0 ? "" : " ").append(memberships.community(entry) + 1);
                    text.append(':').append(hundredths / 100).append('.');
                    text.append(hundredths / 10 % 10).append(hundredths % 10);
                }
            }
            return text.toString();
        }
    }
}
