package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Words;

/** Gives the columns of an edge list with no header their parts, from what its first rows hold. */
final class Headerless {
    private static final int TELLING_ROWS = 20;

    private static final int TELLING_LOOPS = 5;

    private final Columns plan;
    private final List<Profile> free;
    private final List<Profile> all;
    private final String file;
    private boolean needsTime;

    Headerless(Columns plan, List<Profile> all, Set<Integer> taken, String file) {
        this.plan = plan;
        this.all = all;
        this.file = file;
        free = all.stream()
                .filter(column -> !taken.contains(column.column))
                .collect(Collectors.toCollection(ArrayList::new));
        free.removeIf(column -> column.column == plan.source || column.column == plan.target);
        needsTime = plan.time.isAutomatic();
    }

    /** A weight is looked for only if the user has said nothing of it. */
    void choose(boolean needsWeight) {
        if (plan.source < 0 && plan.target < 0) {
            skipLeadingColumns();
            takeRelationBetween();
        }
        if (free.size() < (plan.source < 0 ? 1 : 0) + (plan.target < 0 ? 1 : 0)) {
            throw new InputException(file + " needs two columns, a source and a target, besides its time and weight.");
        }
        plan.source = plan.source < 0 ? free.remove(0).column : plan.source;
        plan.target = plan.target < 0 ? free.remove(0).column : plan.target;
        List<Profile> times = those(Profile::isMoments).isEmpty() ? those(Profile::isYears) : those(Profile::isMoments);
        if (needsTime && !times.isEmpty()) {
            nameTime(times);
        }
        List<Profile> rest = those(Profile::couldBeTime);
        if (needsTime
                && rest.size() == 2
                && needsWeight
                && those(Profile::hasFractions).size() == 1) {
            plan.weight = those(Profile::hasFractions).get(0).column;
            rest.removeIf(Profile::hasFractions);
            nameTime(rest);
        } else if (needsTime && rest.size() > 1) {
            nameTime(rest);
        } else if (needsTime && rest.size() == 1) {
            timeOrWeight(rest.get(0), needsWeight);
        } else if (needsWeight
                && free.size() == 1
                && free.get(0).isNumeric()
                && !free.get(0).isMoments()
                && (free.get(0).column == 2 || !plan.time.isNone())) {
            plan.weight = free.get(0).column;
        }
    }

    /** In "Ada knows Bram", the first and the third column share values, and the second shares none. */
    private void takeRelationBetween() {
        if (free.size() < 3 || free.get(1).isNumeric() || free.get(2).isDates()) {
            return;
        }
        Profile middle = free.get(1);
        if (middle.shared(free.get(0)) + middle.shared(free.get(2)) == 0
                && middle.distinct() < free.get(0).distinct()
                && middle.distinct() < free.get(2).distinct()
                && (!free.get(2).isNumeric() || free.get(0).isNumeric())
                && free.get(0).shared(free.get(2)) > 0) {
            plan.kind = plan.kind < 0 ? middle.column : plan.kind;
            free.remove(middle);
        }
    }

    /** A row number or a time may come before the nodes, as in the contact lists "t i j". */
    private void skipLeadingColumns() {
        if (free.size() > 2 && isRowNumber(free.get(0))) {
            free.remove(0);
        }
        if (free.size() > 2 && isTime(free.get(0), free.get(1), free.get(2))) {
            List<Profile> first = List.of(free.get(0));
            if (needsTime) {
                nameTime(first);
            }
            free.removeAll(first);
        }
        if (free.size() > 2) {
            Profile one = free.get(0);
            Profile two = free.get(1);
            Profile three = free.get(2);
            boolean texts = !two.isNumeric() && !three.isNumeric() && one.shared(two) == 0;
            boolean alike = one.cells.size() > TELLING_ROWS
                    ? two.likeness(three) >= Profile.ALIKE
                            || (three.distinct() > 10 * one.distinct() && two.overlap(three) > Profile.ALIKE)
                    : two.likeness(three) >= 0.5;
            if ((one.isSorted() || texts)
                    && alike
                    && two.likeness(three) >= 2 * one.likeness(two)
                    && two.shared(three) > 1
                    && !three.isSorted()
                    && !three.isLikeCounts()) {
                throw Question.ask(
                        file + " has no header, and its nodes could start in the first column or in the second.",
                        List.of(Answer.ends(one.name, two.name), Answer.ends(two.name, three.name)));
            }
        }
    }

    private boolean isRowNumber(Profile first) {
        boolean nodesFollow = free.get(1).shared(free.get(2)) > 0 && first.overlap(free.get(1)) <= Profile.ALIKE;
        boolean timeFollows = free.stream().skip(3).anyMatch(column -> column.isMoments() || column.isYears());
        return first.countsRows()
                && !first.isYears()
                && nodesFollow
                && (timeFollows || first.cells.size() > TELLING_ROWS);
    }

    /** It is ordered and foreign to the second column, while the second and the third are alike. */
    private static boolean isTime(Profile first, Profile second, Profile third) {
        if (first.isDates() || third.isDates()) {
            return first.isDates();
        }
        // Nodes are seldom tied to themselves, but a time equals a node's number by chance.
        if (first.isSorted()
                && first.coincidences(second) >= TELLING_LOOPS
                && second.coincidences(third) == 0
                && second.likeness(third) >= Profile.ALIKE
                && !third.isSorted()) {
            return true;
        }
        if (!first.isNumeric() || first.overlap(second) > Profile.ALIKE || third.hasFractions()) {
            return false;
        }
        boolean names = !second.isNumeric() && !third.isNumeric();
        if (first.isMoments() || third.isMoments()) {
            return first.isMoments()
                    && !second.isUnixSeconds()
                    && !third.isUnixSeconds()
                    && (first.isSorted() || first.isUnixSeconds());
        }
        return names
                ? first.isSorted() || first.isYears() || second.shared(third) > 0
                : (first.isSorted() || first.isYears())
                        && (second.likeness(third) >= Profile.ALIKE || second.spansAsMuchAs(third));
    }

    private void timeOrWeight(Profile column, boolean needsWeight) {
        Part part =
                plan.weight >= 0 ? Part.TIME : NumberColumn.part(column, all.get(plan.source), all.get(plan.target));
        if (part == Part.UNDECIDED) {
            throw NumberColumn.question(column.name, file);
        }
        if (part == Part.TIME) {
            nameTime(List.of(column));
            plan.timeIsUnproven = column.distinct() == 1 && needsWeight && !column.isMoments() && !column.isYears();
        } else if (needsWeight) {
            plan.weight = column.column;
        }
    }

    private void nameTime(List<Profile> times) {
        int column = times.get(0).column;
        if (times.size() == 1 && column + 1 < all.size() && all.get(column + 1).isClock()) {
            plan.names.set(column, "Date");
            plan.names.set(column + 1, "Time");
            free.remove(all.get(column + 1));
        } else if (times.size() == 1) {
            plan.names.set(column, "Time");
        } else if (times.size() == 2 && times.stream().allMatch(time -> time.isMoments() || time.isYears())) {
            plan.names.set(column, "Start");
            plan.names.set(times.get(1).column, "End");
        } else {
            throw new InputException(file + " has no header, and more than one column could be its time. Give the"
                    + " column's number, such as 4, or 3,4 for a start and an end, with " + Words.TIME_COLUMN + ".");
        }
        free.removeAll(times);
        needsTime = false;
    }

    private List<Profile> those(Predicate<Profile> test) {
        return free.stream().filter(test).collect(Collectors.toCollection(ArrayList::new));
    }
}
