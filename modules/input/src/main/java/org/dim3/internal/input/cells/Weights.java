package org.dim3.internal.input.cells;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The weights of a table's rows: numbers, or Gephi's lists of times and values. */
public final class Weights {
    private final Cells column;
    private final Notation singles;
    private final Notation listed;
    private final @Nullable RowTimes times;

    private Weights(Cells column, DateOrder order) {
        this.column = column;
        singles = Notation.ofNumbers(column.singles());
        listed = Notation.ofNumbers(column.itemWeights());
        times = column.hasLists()
                ? RowTimes.of(column, Notation.ofTimes(List.of(column.items()), order, Notation.Numbers.ANY))
                : null;
    }

    public static Cells newColumn(String name) {
        return new Cells(name, Cells.Content.WEIGHTS);
    }

    /** Returns null for a column that is empty, or that only might have held weights and does not. */
    public static @Nullable Weights of(Cells column, boolean chosen, DateOrder order, Consumer<String> warnings) {
        if (column.fault() != null) {
            String fault =
                    "The column " + Words.quote(column.name()) + " holds " + column.fault() + ", which is not a number";
            if (chosen || HeaderNames.key(column.name()).contains("weight")) {
                throw new InputException(
                        fault + ". Correct it, or give another column or 'none' with " + Words.WEIGHT_COLUMN + ".");
            }
            warnings.accept(fault + ", so it was not used as the weight.");
            return null;
        }
        if (column.isEmpty()) {
            return null;
        }
        Weights weights = new Weights(column, order);
        String doubt = weights.singles.doubt();
        if (doubt != null) {
            warnings.accept(doubt);
        }
        if (weights.times != null) {
            weights.times.explain(false, warnings);
        } else if (column.has(Reading.Kind.EMPTY)) {
            warnings.accept("Rows with nothing in " + Words.quote(column.name()) + " were given a weight of 1.");
        }
        return weights;
    }

    /** When the listed weights apply; null if there are no lists. */
    public @Nullable RowTimes times() {
        return times;
    }

    /** The row's one weight, if it has no list. */
    public double single(int row) {
        return orOne(singles.value(column.singles(), row));
    }

    /** One value for each spell in {@link #times()}. */
    public double[] listed(int row) {
        int first = column.firstItem(row) / 2;
        double[] values = new double[column.firstItem(row + 1) / 2 - first];
        Arrays.setAll(values, at -> orOne(listed.value(column.itemWeights(), first + at)));
        return values;
    }

    /** The sum of the friendly weights, and that of the hostile ones if there are any. */
    public static double[] sumsBySign(double[] weights) {
        double friendly = Arrays.stream(weights).filter(weight -> weight > 0).sum();
        double hostile = Arrays.stream(weights).filter(weight -> weight < 0).sum();
        return hostile == 0 ? new double[] {friendly} : new double[] {friendly, hostile};
    }

    private static double orOne(double weight) {
        return Double.isNaN(weight) ? 1 : weight;
    }
}
