package org.dim3.internal.input.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dim3.core.DateOrder;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** A column that may hold times or weights, filled row by row. */
public final class Cells {
    enum Content {
        TIMES,
        /** A column whose name says nothing, so that only dates can show it to be time. */
        DATES,
        WEIGHTS
    }

    private static final int REMEMBERED = 4096;
    /** After so many cells that do not fit, and most of all so far, the column is plainly something else and is not read on. */
    private static final int MOST_MISFITS = 1000;

    private final String name;
    private final Content content;
    /** One value a row; missing where the row has a list. */
    private final Values singles = new Values();
    /** The items of all lists. They come in pairs: a start and an end. */
    private final Values items = new Values();

    private final Values itemWeights = new Values();
    /** Where each row's items end. It stays empty until the first list. */
    private final IntList itemEnds = new IntList();

    private final Map<String, Reading> recent = new HashMap<>();
    private final Lookalikes lookalikes = new Lookalikes();
    private final boolean months;
    private int fitting;
    private int misfits;
    /** Numbered periods that count something else than the first did. */
    private int otherWords;

    private boolean brokenList;
    private boolean pairsAreInstants;
    private boolean hasIntervals;
    private boolean openBrackets;
    private boolean workspaceUnits;
    private @Nullable String word;
    private @Nullable String fault;

    Cells(String name, Content content) {
        this.name = name;
        this.content = content;
        months = content == Content.TIMES && HeaderNames.key(name).contains("month");
    }

    /** Adds the next row's text. The place, such as "line 5", is asked for only to quote the cell. */
    public void add(String text, Supplier<String> place) {
        // Rows of totals may come first in a column that is named as a time.
        if (misfits > MOST_MISFITS && content != Content.TIMES && isText()) {
            return;
        }
        Supplier<String> example = () -> Words.quote(text) + " (" + place.get() + ")";
        boolean fits;
        boolean list = isList(text);
        if (list) {
            List<String[]> groups = TimeList.groups(text);
            fits = groups != null
                    && content != Content.DATES
                    && (content == Content.WEIGHTS ? addWeighted(groups, example) : addTimes(groups, example));
            openBrackets |= text.indexOf(')') >= 0;
            endRow(fits ? Reading.EMPTY : Reading.UNREAD, example);
        } else {
            Reading reading = read(text);
            if (reading == null && content != Content.WEIGHTS && HistoricalText.saysUndated(text)) {
                endRow(Reading.UNREAD, example);
                return;
            }
            fits = reading != null && fits(reading);
            otherWords += reading != null && !fits && content == Content.TIMES ? 1 : 0;
            endRow(reading == null || (!fits && reading.kind == Kind.NAMED) ? Reading.UNREAD : reading, example);
        }
        if (!fits) {
            misfits++;
            brokenList |= list && hasLists();
            fault = fault == null ? example.get() : fault;
        } else if (list || singles.kind(singles.size() - 1) != Kind.EMPTY) {
            fitting++;
        }
    }

    /** Editors put brackets round a date that they have inferred. */
    private boolean isList(String text) {
        if (!TimeList.isList(text)) {
            return false;
        }
        boolean numbers = text.matches("[^\\p{L}]*,[^\\p{L}]*");
        return content == Content.WEIGHTS
                || text.startsWith("<")
                || numbers
                || (read(text) == null && text.matches("(?s).*,.*|.[-0-9. ]*."));
    }

    /** Adds the next row from a workspace column of timestamp or interval sets. */
    public void addSpells(double[] spells) {
        workspaceUnits = true;
        hasIntervals = true;
        for (double time : spells) {
            items.add(new Reading(Double.isFinite(time) ? Kind.NUMBER : Kind.INFINITE, time), () -> name);
        }
        endRow(Reading.EMPTY, () -> name);
    }

    private void endRow(Reading single, Supplier<String> example) {
        while (items.size() > 0 && itemEnds.size() < singles.size()) {
            itemEnds.add(0);
        }
        if (items.size() > 0) {
            itemEnds.add(items.size());
        }
        singles.add(single, example);
    }

    private @Nullable Reading read(String text) {
        if (NumberText.digits(text) >= 0) {
            return Reading.of(text);
        }
        if (recent.size() > REMEMBERED) {
            recent.clear();
        }
        return recent.computeIfAbsent(text, this::readAfresh);
    }

    private @Nullable Reading readAfresh(String text) {
        if (months && Lookalikes.isDottedMonth(text)) {
            return Reading.of(text.replace('.', '/'));
        }
        Reading reading = Reading.of(text);
        if (content != Content.WEIGHTS) {
            lookalikes.see(text, reading);
        }
        return reading;
    }

    void requireUnambiguous(DateOrder order) {
        lookalikes.requireNone(name, order);
    }

    private boolean fits(Reading reading) {
        if (content == Content.WEIGHTS) {
            return reading.kind == Kind.CLOCK
                    || (reading.isNumber()
                            && reading.kind != Kind.INFINITE
                            && reading.kind != Kind.YEARS
                            && !reading.uncertain);
        }
        if (content == Content.DATES) {
            return reading.isDate() || reading.kind == Kind.EMPTY;
        }
        if (reading.kind == Kind.NAMED && word == null) {
            word = reading.word;
        }
        return reading.kind != Kind.NAMED || reading.word.equals(word);
    }

    /** Whether {@code <[a, b]>} is an interval or two timestamps is left until the whole column is known. */
    private boolean addTimes(List<String[]> groups, Supplier<String> example) {
        for (String[] group : groups) {
            boolean pair = group.length == 2;
            hasIntervals |= pair && groups.size() > 1;
            pairsAreInstants |= !pair && groups.size() == 1;
            for (int at = 0; at < group.length; at++) {
                Reading time = read(group[at].strip());
                if (time == null || time.kind == Kind.NAMED || (!pair && !Double.isFinite(time.value))) {
                    return false;
                }
                hasIntervals |= !Double.isFinite(time.value);
                items.add(time, example);
                if (!pair) {
                    items.add(time, example);
                }
            }
        }
        return true;
    }

    private boolean addWeighted(List<String[]> groups, Supplier<String> example) {
        for (String[] group : groups) {
            if (group.length != 2 && group.length != 3) {
                return false;
            }
            Reading start = read(group[0].strip());
            Reading end = read(group[group.length - 2].strip());
            Reading weight = read(group[group.length - 1].strip());
            if (start == null || end == null || weight == null || !fits(weight)) {
                return false;
            }
            items.add(start, example);
            items.add(end, example);
            itemWeights.add(weight, example);
        }
        return true;
    }

    String name() {
        return name;
    }

    /** The first cell that did not fit, quoted with its place. */
    @Nullable
    String fault() {
        return fault;
    }

    /** Whether the column is about something else, as opposed to holding times with a few mistakes. */
    boolean isText() {
        return misfits > fitting || (fitting == 0 && has(Kind.UNREAD));
    }

    /** Quotes the cell that makes the whole column unusable as time. A few odd dates do not. */
    @Nullable
    String fatalFault() {
        boolean named = 2 * singles.count(Kind.NAMED::equals) > fitting;
        boolean fatal = isText() || brokenList || (named && !Notation.areStray(otherWords, fitting));
        return !fatal ? null : fault != null ? fault : singles.examples().get(Kind.UNREAD);
    }

    /** Whether every cell fitted. */
    public boolean isSound() {
        return fault == null;
    }

    boolean isEmpty() {
        return fault == null
                && !hasLists()
                && singles.examples().keySet().stream().allMatch(kind -> kind == Kind.EMPTY);
    }

    boolean has(Kind kind) {
        return singles.examples().containsKey(kind);
    }

    boolean holdsWeights() {
        return content == Content.WEIGHTS;
    }

    boolean hasLists() {
        return items.size() > 0;
    }

    boolean hasOpenBrackets() {
        return openBrackets;
    }

    boolean inWorkspaceUnits() {
        return workspaceUnits;
    }

    Values singles() {
        return singles;
    }

    Values items() {
        return items;
    }

    Values itemWeights() {
        return itemWeights;
    }

    /** The row's items run from here up to the next row's first. */
    int firstItem(int row) {
        return row == 0 || !hasLists() ? 0 : itemEnds.get(row - 1);
    }

    /** Whether lists of two are timestamps, as the column's longer lists or its name show. */
    boolean listsAreInstants() {
        return content != Content.WEIGHTS
                && !hasIntervals
                && (pairsAreInstants || HeaderNames.key(name).startsWith("timestamp"));
    }
}
