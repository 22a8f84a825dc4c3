package org.dim3.internal.input.plan;

import java.util.List;
import org.dim3.core.InputException;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.snapshots.Words;

/** Tells whether a column of numbers that no name explains is a time or a weight. */
final class NumberColumn {
    private static final int TELLING_ROWS = 10;

    private NumberColumn() {}

    /** A time is ordered, or lets a pair come again. A weighted list has each pair once. Otherwise it is undecided. */
    static Part part(Profile column, Profile source, Profile target) {
        if (column.isMoments() || !column.isNumeric() || column.isYears()) {
            return Part.TIME;
        }
        boolean repeats = source.distinctWith(target) < column.cells.size();
        boolean counts = column.isLikeCounts();
        if (column.isSorted()) {
            boolean sortedWeights = !repeats
                    && (column.hasFractions()
                            || (counts && column.cells.size() >= TELLING_ROWS && column.distinct() > 2));
            return sortedWeights ? Part.UNDECIDED : Part.TIME;
        }
        boolean likeWeights = counts || column.hasFractions() || column.hasNegatives();
        return likeWeights == repeats ? Part.UNDECIDED : repeats ? Part.TIME : Part.WEIGHT;
    }

    static InputException question(String column, String file) {
        return Question.ask(
                "The numbers in column " + Words.quote(column) + " of " + file + " could be times or weights.",
                List.of(Answer.time(column), Answer.of(SettingList.WEIGHT_COLUMN, column)));
    }
}
