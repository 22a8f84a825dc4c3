package org.dim3.internal.input.cells;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Notices times that read well one by one, but that the whole column shows to be something else. */
final class Lookalikes {
    private static final Pattern SHORT_DATE =
            Pattern.compile("([0-9]{2})[/.](0?[1-9]|1[0-2])[/.]([0-9]{2})(?![0-9]).*");
    private static final Pattern DOTTED_MONTH = Pattern.compile("[12][0-9]{3}\\.(0?[1-9]|1[0-2])");
    private static final int MONTHS = 12;
    private static final int DAYS = 31;

    private final BitSet firsts = new BitSet();
    private final BitSet lasts = new BitSet();
    private final Set<String> dottedMonths = new HashSet<>();
    private String shortDate = "";
    private boolean otherDates;

    static boolean isDottedMonth(String text) {
        return DOTTED_MONTH.matcher(text).matches();
    }

    void see(String text, @Nullable Reading reading) {
        Matcher date = SHORT_DATE.matcher(text);
        if (date.matches()) {
            firsts.set(Integer.parseInt(date.group(1)));
            lasts.set(Integer.parseInt(date.group(3)));
            shortDate = text.compareTo(shortDate) > 0 ? text : shortDate;
        } else if (isDottedMonth(text)) {
            dottedMonths.add(text);
        } else {
            otherDates |= reading != null && reading.isDate();
        }
    }

    void requireNone(String column, DateOrder order) {
        // Read with the year last, 24/01/15 and 24/02/03 are one day of the month in scattered years.
        boolean scattered =
                lasts.cardinality() > MONTHS || lasts.length() - lasts.nextSetBit(0) > 2 * lasts.cardinality();
        if (order == DateOrder.AUTO
                && !otherDates
                && scattered
                && lasts.cardinality() > firsts.cardinality()
                && lasts.length() <= DAYS + 1
                && !lasts.get(0)
                && firsts.length() > 2) {
            throw new InputException("Dates such as " + Words.quote(shortDate) + " in " + Words.quote(column)
                    + " seem to have the year first. Write the years with four digits. If the year is last, say so with "
                    + Words.DATE_ORDER + ".");
        }
        dottedMonths.stream()
                .filter(text -> text.endsWith(".1") && dottedMonths.contains(text + "0"))
                .min(Comparator.naturalOrder())
                .ifPresent(text -> {
                    throw new InputException(
                            Words.quote(column) + " holds both " + text + " and " + text
                                    + "0, which are the same number. If they are months, call the column Month or write them as 2024-01.");
                });
    }
}
