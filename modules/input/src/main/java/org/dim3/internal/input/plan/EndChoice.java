package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.layout.TieTable;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Chooses the source and the target among columns that have names. */
final class EndChoice {
    private static final int MOST_CANDIDATES = 40;
    private static final Pattern MEASURE = Pattern.compile(
            "(?i)(n|num|no|total)[_ .].*|.*(count|likes|retweets|amount|value|score|rating|duration|distance|goal|point|minute|second)s?|age|type|label");
    private static final Pattern ROW_ID = Pattern.compile("|.*id|index|unnamed0|no|nr|row");

    /** A source and a target. */
    private static final class Ends {
        final Profile source;
        final Profile target;
        final int shared;

        Ends(Profile source, Profile target) {
            this.source = source;
            this.target = target;
            shared = source.shared(target);
        }

        Ends turned() {
            return new Ends(/* source= */ target, /* target= */ source);
        }

        boolean isText() {
            return !source.isNumeric() && !target.isNumeric();
        }

        boolean areTwins() {
            return source.overlap(target) > Profile.ALIKE && NodeHeaders.areTwins(source.name, target.name);
        }

        Answer answer() {
            return Answer.ends(source.name, target.name);
        }

        /** Few rows mirror each other by chance, but then they share as many values too. */
        boolean givesSameTiesAs(Ends other) {
            return source.mirrors(other.source) && target.mirrors(other.target) && shared == other.shared;
        }

        @Override
        public String toString() {
            return Words.quote(source.name) + " and " + Words.quote(target.name);
        }
    }

    private final List<String> names;
    private final List<Profile> columns;
    private final Set<Integer> taken;
    private final String file;
    private final Consumer<String> warnings;

    /** The taken columns have other parts. */
    EndChoice(TieTable layout, List<Profile> columns, Set<Integer> taken, String file, Consumer<String> warnings) {
        names = HeaderNames.distinct(layout.header);
        this.columns = columns;
        this.taken = taken;
        this.file = file;
        this.warnings = warnings;
    }

    /** The user may have given one of the two; the other is then -1. */
    int[] choose(int source, int target) {
        int given = Math.max(source, target);
        List<NodeHeaders.Pair> named = NodeHeaders.pairs(names).stream()
                .filter(pair -> !taken.contains(pair.source) && !taken.contains(pair.target))
                .filter(pair -> given < 0 || pair.source == given || pair.target == given)
                .filter(pair -> !isStartAndEnd(pair))
                .collect(Collectors.toList());
        Ends ends = named.isEmpty() ? byContent(given) : byName(named, given >= 0);
        boolean turned = given >= 0 && (ends.source.column == given) != (source >= 0);
        Ends chosen = turned ? ends.turned() : ends;
        return new int[] {chosen.source.column, chosen.target.column};
    }

    private boolean isStartAndEnd(NodeHeaders.Pair pair) {
        Profile from = columns.get(pair.source);
        return names.size() > 3
                && HeaderNames.suggestsTime(from.name)
                && (from.isDates()
                        || (from.isYears()
                                && candidates().stream()
                                                .filter(column -> !column.isNumeric())
                                                .count()
                                        > 1));
    }

    private Ends byName(List<NodeHeaders.Pair> named, boolean settled) {
        List<Ends> options = named.stream()
                .map(pair -> new Ends(columns.get(pair.source), columns.get(pair.target)))
                .collect(Collectors.toList());
        Ends best = options.get(0);
        boolean sure = named.get(0).sure;
        String bestWords = HeaderNames.key(best.source.name);
        List<Ends> rivals = options.stream()
                .filter(other ->
                        !HeaderNames.key(other.source.name).contains(bestWords) && !other.givesSameTiesAs(best))
                .collect(Collectors.toList());
        if (!sure) {
            List<Profile> unnamed = candidates();
            options.forEach(option -> unnamed.removeAll(List.of(option.source, option.target)));
            allPairs(unnamed).stream()
                    .filter(other -> other.isText()
                            && other.shared > 0
                            && 2 * other.shared >= best.shared
                            && !other.givesSameTiesAs(best))
                    .limit(1)
                    .forEach(rivals::add);
        }
        if (!settled && !rivals.isEmpty()) {
            if (!sure) {
                throw closeCall(best, rivals.get(0));
            }
            warnings.accept("The nodes were taken from " + best + ", and not from " + rivals.get(0) + ". "
                    + remedy("If that is wrong, name"));
        }
        return best;
    }

    private Ends byContent(int given) {
        List<Profile> candidates = candidates();
        if (given >= 0 && !candidates.contains(columns.get(given))) {
            candidates.add(0, columns.get(given));
        }
        List<Ends> options = allPairs(candidates);
        options.removeIf(option -> given >= 0 && option.source.column != given && option.target.column != given);
        Ends ends = clearest(options);
        boolean halfNamed =
                given < 0 && names.size() > 2 && names.stream().anyMatch(name -> name.matches("(?i)source|target"));
        if (ends == null || (given < 0 && passesOverLists(ends, candidates)) || (halfNamed && ends.shared == 0)) {
            throw undecided(options);
        }
        Ends ordered = NodeHeaders.namesTarget(ends.source.name) && !NodeHeaders.namesTarget(ends.target.name)
                ? ends.turned()
                : ends;
        if (given < 0) {
            warnings.accept(file + " has no Source and Target columns, so " + ordered + " were taken for them.");
        }
        return ordered;
    }

    /** Two columns of keywords share values, but say nothing against the column of authors beside them. */
    private static boolean passesOverLists(Ends ends, List<Profile> candidates) {
        return (ends.source.hasLists() || ends.target.hasLists())
                && candidates.stream()
                        .anyMatch(column ->
                                column.holdsLists() && !column.equals(ends.source) && !column.equals(ends.target));
    }

    private InputException undecided(List<Ends> options) {
        List<Profile> lists = candidates().stream().filter(Profile::holdsLists).collect(Collectors.toList());
        if (!lists.isEmpty()) {
            Profile list = lists.get(0);
            List<Answer> answers = new ArrayList<>(List.of(Answer.of(SettingList.TOGETHER, list.name)));
            candidates().stream()
                    .filter(column -> !lists.contains(column))
                    .max(Comparator.comparingInt(Profile::distinct))
                    .ifPresent(row -> answers.add(Answer.ends(list.name, row.name)));
            lists.stream().skip(1).forEach(other -> answers.add(Answer.of(SettingList.TOGETHER, other.name)));
            return Question.ask(
                    "The rows of " + file
                            + " hold lists. Tie those who are in one list to each other, or tie them to another column as a second kind of node?",
                    answers);
        }
        String fault = file + " needs a Source and a Target column, but has " + Words.quoteAll(names) + ".";
        return options.isEmpty()
                ? new InputException(fault + " " + remedy("Name"))
                : Question.ask(
                        fault,
                        options.stream()
                                .sorted(Comparator.comparing(option -> !option.isText()))
                                .map(Ends::answer)
                                .collect(Collectors.toList()));
    }

    /** The pair that shares the most values by far; or else the only one that could be two kinds of node. */
    private @Nullable Ends clearest(List<Ends> options) {
        if (options.size() < 2) {
            return options.isEmpty() ? null : options.get(0);
        }
        if (options.stream().anyMatch(option -> option.source.holdsLists() && option.target.holdsLists())) {
            return null;
        }
        List<Ends> twins = those(options, Ends::areTwins);
        if (!twins.isEmpty()) {
            for (Ends other : twins) {
                if (!other.givesSameTiesAs(twins.get(0))) {
                    throw closeCall(twins.get(0), other);
                }
            }
            // "First name" and "last name" are twins too, but then another pair shares far more.
            if (twins.get(0).isText()
                    ? 2 * twins.get(0).shared >= those(options, Ends::isText).get(0).shared
                    : twins.get(0).equals(options.get(0))) {
                return twins.get(0);
            }
        }

        Ends best = options.get(0);
        List<Ends> twoKinds = those(options, option -> NodeHeaders.areTwoKinds(option.source.name, option.target.name));
        List<Ends> texts = those(options, Ends::isText);
        // Numbers are shared by chance, as when people and events both count from 1.
        if (twoKinds.size() == 1 && (!best.isText() || best.shared == 0)) {
            return twoKinds.get(0);
        }
        if (best.source.overlap(best.target) < Profile.ALIKE) {
            return texts.size() == 1 ? texts.get(0) : null;
        }
        for (Ends other : options.subList(1, options.size())) {
            boolean namesLoseToNumbers = other.isText() && !best.isText() && (texts.size() == 1 || other.shared > 5);
            if ((2 * other.shared > best.shared || namesLoseToNumbers) && !other.givesSameTiesAs(best)) {
                throw closeCall(best, other);
            }
        }
        // Any two columns of small numbers share some.
        return best.isText() || best.source.likeness(best.target) >= 0.5 ? best : null;
    }

    private static List<Ends> those(List<Ends> options, Predicate<Ends> test) {
        return options.stream().filter(test).collect(Collectors.toList());
    }

    private List<Profile> candidates() {
        List<Profile> candidates = columns.stream()
                .filter(column -> !taken.contains(column.column) && column.distinct() > 0)
                .filter(column -> !HeaderNames.suggestsTime(column.name) || !column.couldBeTime())
                .filter(column -> !column.isDates()
                        && !column.hasFractions()
                        && !MEASURE.matcher(column.name).matches())
                .limit(MOST_CANDIDATES)
                .collect(Collectors.toCollection(ArrayList::new));
        for (Profile column : List.copyOf(candidates)) {
            boolean rowId = ROW_ID.matcher(HeaderNames.key(column.name)).matches() && column.isUnique();
            if (rowId
                    && candidates.size() > 2
                    && (column.name.isEmpty()
                            || column.countsRows()
                            || candidates.stream()
                                    .allMatch(other -> other.equals(column) || other.shared(column) == 0))) {
                candidates.remove(column);
            }
        }
        return candidates;
    }

    /** Those that share the most come first. */
    private static List<Ends> allPairs(List<Profile> columns) {
        List<Ends> pairs = new ArrayList<>();
        for (int first = 0; first < columns.size(); first++) {
            for (Profile second : columns.subList(first + 1, columns.size())) {
                pairs.add(new Ends(columns.get(first), second));
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> -pair.shared));
        return pairs;
    }

    private InputException closeCall(Ends one, Ends other) {
        return Question.ask(
                "The nodes of " + file + " could be in " + one + ", or in " + other + ".",
                List.of(one.answer(), other.answer()));
    }

    static String remedy(String verb) {
        return verb + " the two columns with " + Words.SOURCE_COLUMN + " and " + Words.TARGET_COLUMN + ".";
    }
}
