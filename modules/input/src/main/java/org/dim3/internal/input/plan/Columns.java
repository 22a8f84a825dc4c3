package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.layout.TieTable;
import org.dim3.internal.model.snapshots.Words;

/** The plan for reading one table: the part of each column, from the settings or else from its first rows. */
public final class Columns {
    /** Distinct and not empty. In a table with no header they are numbers, apart from the time. */
    final List<String> names;

    final TimeRequest time;
    int source;
    int target;
    int weight = -1;
    int kind;
    int sign = -1;
    int change = -1;
    boolean weightsAreWords;
    boolean timeIsUnproven;

    private final TieTable layout;
    private final List<Profile> profiles;
    private final OtherColumns rest;
    private final Settings settings;
    private final String file;
    private final boolean weightIsChosen;
    private int notTime = -1;
    private boolean namesAreOfOneKind = true;

    public Columns(TieTable layout, Settings settings, String file, Consumer<String> warnings) {
        this.layout = layout;
        this.file = file;
        names = HeaderNames.distinct(layout.header);
        time = new TimeRequest(settings).withNamesFrom(names);
        this.settings = settings;
        profiles = Profile.of(layout);
        rest = new OtherColumns(this, profiles);
        int together = find(settings.together(), Words.TOGETHER);
        if (together >= 0 && !(settings.sourceColumn() + settings.targetColumn()).isBlank()) {
            throw new InputException("Give " + Words.TOGETHER + " or a source and a target, not both.");
        }
        source = together >= 0 ? together : find(settings.sourceColumn(), Words.SOURCE_COLUMN);
        target = find(settings.targetColumn(), Words.TARGET_COLUMN);
        kind = HeaderNames.isNone(settings.kindColumn()) ? -1 : find(settings.kindColumn(), Words.KIND_COLUMN);
        boolean unweighted = settings.weightColumn().strip().equalsIgnoreCase("none");
        weight = unweighted ? -1 : find(settings.weightColumn(), Words.WEIGHT_COLUMN);
        weightIsChosen = weight >= 0;
        List<Integer> given = new ArrayList<>(time.positionsIn(names));
        IntStream.of(source, target, weight, kind).filter(column -> column >= 0).forEach(given::add);
        if (new HashSet<>(given).size() < given.size()) {
            throw new InputException(
                    "One column of " + file + " was given two parts. Give each part a column of its own.");
        }
        int usual = given.contains(HeaderNames.weight(names)) ? -1 : HeaderNames.weight(names);
        weight = weightIsChosen || (unweighted && !layout.needsWeights()) ? weight : usual;
        Set<Integer> taken = new HashSet<>(time.positionsIn(names));
        taken.addAll(List.of(weight, usual, kind));
        if (together >= 0) {
            target = together;
        } else if (layout.isHeaded()) {
            chooseByHeader(taken, warnings);
            doubtTimes(unweighted);
        } else {
            new Headerless(this, profiles, taken, file).choose(!unweighted && !weightIsChosen);
            if (settings.sourceColumn().isBlank() || settings.targetColumn().isBlank()) {
                warnings.accept(file + " has no header, so its columns were read as " + guessed()
                        + ". If that is wrong, add a header, or give each part its column's number, as with "
                        + Words.TIME_COLUMN + ".");
            }
        }
        rest.choose(settings, warnings);
        kind = HeaderNames.isNone(settings.kindColumn()) ? -1 : kind;
    }

    private int find(String wanted, String option) {
        int column = wanted.isBlank() ? -1 : HeaderNames.findOrCount(names, wanted);
        if (column < 0 && !wanted.isBlank()) {
            throw new InputException(file + " has no column " + Words.quote(wanted) + ". Name one of "
                    + Words.quoteAll(names) + " with " + option + ".");
        }
        return column;
    }

    private void chooseByHeader(Set<Integer> taken, Consumer<String> warnings) {
        int[] ends = {source, target};
        if (source < 0 && target < 0) {
            ends = new int[] {HeaderNames.find(names, "source"), HeaderNames.find(names, "target")};
        }
        // Gephi's own names need no second opinion.
        if (Arrays.stream(ends).anyMatch(column -> column < 0 || (source < 0 && taken.contains(column)))) {
            ends = new EndChoice(layout, profiles, taken, file, warnings).choose(source, target);
        }
        source = ends[0];
        target = ends[1];
        List<String> both = List.of(names.get(source), names.get(target));
        namesAreOfOneKind = NodeHeaders.ofEdges(both)
                || NodeHeaders.areTwins(both.get(0), both.get(1))
                || both.stream()
                                .map(name -> name.replaceAll("(?i)[^a-z]|(?<![a-z])[a-z]$", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    /** "Times" may be how often, and "years" how long. */
    private void doubtTimes(boolean unweighted) {
        int column = Math.max(HeaderNames.find(names, "times"), HeaderNames.find(names, "years"));
        if (column < 0 || !time.isAutomatic() || column == source || column == target || column == weight) {
            return;
        }
        Part part = NumberColumn.part(profiles.get(column), profiles.get(source), profiles.get(target));
        if (part == Part.UNDECIDED && weight < 0 && !unweighted) {
            throw NumberColumn.question(names.get(column), file);
        }
        notTime = part == Part.TIME ? -1 : column;
        weight = part == Part.WEIGHT && weight < 0 && !unweighted ? column : weight;
    }

    private String guessed() {
        return IntStream.range(0, names.size())
                .mapToObj(at -> at == source
                        ? "Source"
                        : at == target ? "Target" : at == weight ? "Weight" : at == kind ? "Kind" : names.get(at))
                .limit(Words.LONGEST_LIST)
                .collect(Collectors.joining(", "));
    }

    public List<String> names() {
        return names;
    }

    public int source() {
        return source;
    }

    public int target() {
        return target;
    }

    /** -1 if there is none. */
    public int weight() {
        return weight;
    }

    /** This and the next two are -1 if there is none. */
    public int kind() {
        return kind;
    }

    public int sign() {
        return sign;
    }

    /** The column that says whether a row makes its tie or ends it. */
    public int change() {
        return change;
    }

    /** Whether the weights are signs such as + and "hostile". */
    public boolean weightsAreWords() {
        return weightsAreWords;
    }

    /** Whether one column of lists holds all the nodes, so that it is both the source and the target. */
    public boolean isTogether() {
        return source == target;
    }

    /** Whether the shape or the first rows show that this column's cells are lists. */
    public boolean holdsLists(int column) {
        return isTogether()
                || column == layout.listColumn()
                || (!namesAreOfOneKind && profiles.get(column).holdsLists());
    }

    /** Whether the format or the names say that ties run one way. */
    public boolean statesDirection() {
        return layout.isDirected() || NodeHeaders.namesSender(names.get(source));
    }

    /** The columns whose part the first rows settle. The time takes all rows. */
    Map<Integer, Part> parts() {
        Map<Integer, Part> parts = new HashMap<>();
        parts.put(kind, Part.KIND);
        parts.put(sign, Part.SIGN);
        parts.put(change, Part.CHANGE);
        parts.put(weight, Part.WEIGHT);
        parts.put(target, Part.TARGET);
        parts.put(source, isTogether() ? Part.TOGETHER : Part.SOURCE);
        parts.remove(-1);
        return parts;
    }

    /** One line on the columns that could have had a part; empty if there are none. */
    public String passedOver(List<String> timeColumns) {
        return rest.passedOver(timeColumns, settings);
    }

    public boolean isWeightChosen() {
        return weightIsChosen;
    }

    /** The settings' request, by name. */
    public TimeRequest time() {
        return time;
    }

    /** The names of the columns that hold neither nodes nor weights. */
    public List<String> others() {
        return IntStream.range(0, names.size())
                .filter(at -> at != source && at != target && at != weight && at != change)
                .mapToObj(names::get)
                .collect(Collectors.toList());
    }

    /** Those of the others that could be the time. */
    public List<String> timeCandidates() {
        return others().stream()
                .filter(name -> kind < 0 || !name.equals(names.get(kind)))
                .filter(name -> notTime < 0 || !name.equals(names.get(notTime)))
                .collect(Collectors.toList());
    }

    /** What the shape or the names say of the kinds of node; AUTO if they say nothing. */
    public Modes modes() {
        if (isTogether()) {
            return Modes.ONE;
        }
        if (layout.modes() != Modes.AUTO) {
            return layout.modes();
        }
        return NodeHeaders.areTwoKinds(names.get(source), names.get(target)) && !namesAreOfOneKind
                ? Modes.TWO
                : namesAreOfOneKind ? Modes.ONE : Modes.AUTO;
    }

    /** The question to ask if a column that was constant in the first rows turns out not to be ordered. */
    public Optional<InputException> doubtOfTime() {
        return timeIsUnproven
                ? Optional.of(NumberColumn.question(layout.header.get(names.indexOf("Time")), file))
                : Optional.empty();
    }
}
