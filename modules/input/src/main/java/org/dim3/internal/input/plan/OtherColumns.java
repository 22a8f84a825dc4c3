package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.dim3.core.Direction;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Polarity;
import org.dim3.internal.model.snapshots.Words;

/** Gives parts to the columns that hold neither nodes nor time: signs, removals and kinds, and what else could be one. */
final class OtherColumns {
    private final Columns plan;
    private final List<Profile> all;

    OtherColumns(Columns plan, List<Profile> all) {
        this.plan = plan;
        this.all = all;
    }

    /** Only parts of which the settings say nothing are looked for. */
    void choose(Settings settings, Consumer<String> warnings) {
        if (settings.weightColumn().isBlank() && plan.weight < 0) {
            plan.weight = named(HeaderNames::amount, Profile::isNumeric);
        }
        int sign = named(HeaderNames::sign, column -> column.isAll(Polarity::isSign));
        for (Profile column : free()) {
            if (column.column != sign && endsTies(column)) {
                plan.change = column.column;
                warnings.accept("The column " + Words.quote(column.name)
                        + " was read as additions and removals of ties. If it holds signs or kinds, name it with "
                        + Words.WEIGHT_COLUMN + " or " + Words.KIND_COLUMN + ".");
                break;
            }
        }
        if (sign < 0) {
            sign = free().stream()
                    .filter(column -> column.distinct() > 1
                            && column.isAll(said -> said == Polarity.PLUS || said == Polarity.MINUS))
                    .mapToInt(column -> column.column)
                    .findFirst()
                    .orElse(-1);
        }
        if (sign >= 0 && !HeaderNames.isNone(settings.weightColumn())) {
            plan.sign = plan.weight < 0 ? -1 : sign;
            plan.weight = plan.weight < 0 ? sign : plan.weight;
        }
        plan.weightsAreWords = plan.weight >= 0 && all.get(plan.weight).isAll(Polarity::isWord);
        if (settings.kindColumn().isBlank() && plan.kind < 0) {
            plan.kind = named(HeaderNames::kind, column -> column.distinct() > 0 && !givesDirection(column));
        }
    }

    private static boolean givesDirection(Profile column) {
        return column.cells.stream().distinct().anyMatch(cell -> HeaderNames.direction(cell) != Direction.AUTO);
    }

    /** Words such as "removed" say so. A minus or "down" does only if it always follows an addition of the same pair. */
    private boolean endsTies(Profile column) {
        if (!column.isAll(Polarity::isChange)
                || column.isAll(said -> !said.isNegative())
                || plan.time.isNone()
                || (plan.time.isAutomatic() && free().stream().noneMatch(Profile::couldBeTime))) {
            return false;
        }
        Set<Set<String>> made = new HashSet<>();
        boolean follows = true;
        for (int row = 0; row < column.cells.size(); row++) {
            Set<String> pair = new HashSet<>(List.of(
                    all.get(plan.source).cells.get(row),
                    all.get(plan.target).cells.get(row)));
            if (Polarity.of(column.cells.get(row)).isNegative()) {
                follows &= made.contains(pair);
            } else {
                made.add(pair);
            }
        }
        return follows
                || column.cells.stream().anyMatch(cell -> cell.matches("(?i)(remov|del|dissol|unfollow|disconnect).*"));
    }

    private List<Profile> free() {
        Set<Integer> taken = new HashSet<>(plan.parts().keySet());
        taken.addAll(plan.time.positionsIn(plan.names));
        return all.stream().filter(column -> !taken.contains(column.column)).collect(Collectors.toList());
    }

    private int named(ToIntFunction<List<String>> choice, Predicate<Profile> fits) {
        List<Profile> fitting = free().stream().filter(fits).collect(Collectors.toList());
        int found =
                choice.applyAsInt(fitting.stream().map(column -> column.name).collect(Collectors.toList()));
        return found < 0 ? -1 : fitting.get(found).column;
    }

    /** One line that names each unused column that could have a part, with the option that would give it; or empty. */
    String passedOver(List<String> timeColumns, Settings settings) {
        Map<String, List<String>> byUse = new LinkedHashMap<>();
        for (Profile column : free()) {
            String name = plan.names.get(column.column);
            String use = timeColumns.contains(name) ? "" : possibleUse(column, settings);
            if (!use.isEmpty()) {
                byUse.computeIfAbsent(use, key -> new ArrayList<>()).add(name);
            }
        }
        return byUse.isEmpty()
                ? ""
                : byUse.entrySet().stream()
                        .map(use -> Words.quoteAll(use.getValue()) + " could be " + use.getKey())
                        .collect(Collectors.joining("; ", "Not used: ", "."));
    }

    private String possibleUse(Profile column, Settings settings) {
        if (column.distinct() < 2
                || HeaderNames.words(column.name).matches("|(.* )?(id|key|index)|unnamed 0|no|nr|row")
                || givesDirection(column)) {
            return "";
        }
        if (column.isDates() || column.isYears() || (HeaderNames.suggestsTime(column.name) && column.couldBeTime())) {
            return settings.timeColumn().isBlank() ? "the time, with " + Words.TIME_COLUMN : "";
        }
        if (column.isNumeric() || column.isAll(Polarity::isSign)) {
            return settings.weightColumn().isBlank() ? "the weight or the sign, with " + Words.WEIGHT_COLUMN : "";
        }
        return column.couldBeKinds() && settings.kindColumn().isBlank()
                ? "the kind of tie, with " + Words.KIND_COLUMN
                : "";
    }
}
