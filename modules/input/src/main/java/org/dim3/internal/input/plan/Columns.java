package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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

/** Which columns of one table hold the nodes and the weight, and which may hold the time. The settings come first. */
public final class Columns {
    /** Distinct and not empty. In a table with no header they are numbers, apart from the time. */
    final List<String> names;

    final TimeRequest time;
    int source;
    int target;
    int weight = -1;
    boolean timeIsUnproven;

    private final TieTable layout;
    private final String file;
    private final boolean weightIsChosen;
    private int notTime = -1;
    private boolean namesAreOfOneKind = true;

    public Columns(TieTable layout, Settings settings, String file, Consumer<String> warnings) {
        this.layout = layout;
        this.file = file;
        names = HeaderNames.distinct(layout.header);
        time = new TimeRequest(settings).withNamesFrom(names);
        source = find(settings.sourceColumn(), Words.SOURCE_COLUMN);
        target = find(settings.targetColumn(), Words.TARGET_COLUMN);
        boolean unweighted = settings.weightColumn().strip().equalsIgnoreCase("none");
        weight = unweighted ? -1 : find(settings.weightColumn(), Words.WEIGHT_COLUMN);
        weightIsChosen = weight >= 0;
        List<Integer> given = new ArrayList<>(time.positionsIn(names));
        IntStream.of(source, target, weight).filter(column -> column >= 0).forEach(given::add);
        if (new HashSet<>(given).size() < given.size()) {
            throw new InputException(
                    "One column of " + file + " was given two parts. Give each part a column of its own.");
        }
        int usual = given.contains(HeaderNames.weight(names)) ? -1 : HeaderNames.weight(names);
        weight = weightIsChosen || (unweighted && !layout.needsWeights()) ? weight : usual;
        Set<Integer> taken = new HashSet<>(time.positionsIn(names));
        taken.addAll(List.of(weight, usual));
        if (layout.isHeaded()) {
            chooseByHeader(taken, warnings);
            doubtTimes(unweighted);
        } else {
            new Headerless(this, Profile.of(layout), taken, file).choose(!unweighted && !weightIsChosen);
            if (settings.sourceColumn().isBlank() || settings.targetColumn().isBlank()) {
                warnings.accept(file + " has no header, so its columns were read as " + guessed()
                        + ". If that is wrong, add a header, or give each part its column's number, as with "
                        + Words.TIME_COLUMN + ".");
            }
        }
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
            ends = new EndChoice(layout, Profile.of(layout), taken, file, warnings).choose(source, target);
        }
        source = ends[0];
        target = ends[1];
        List<String> both = List.of(names.get(source), names.get(target));
        namesAreOfOneKind = NodeHeaders.ofEdges(both)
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
        List<Profile> columns = Profile.of(layout);
        Part part = NumberColumn.part(columns.get(column), columns.get(source), columns.get(target));
        if (part == Part.UNDECIDED && weight < 0 && !unweighted) {
            throw NumberColumn.question(Words.quote(names.get(column)), file);
        }
        notTime = part == Part.TIME ? -1 : column;
        weight = part == Part.WEIGHT && weight < 0 && !unweighted ? column : weight;
    }

    private String guessed() {
        return IntStream.range(0, names.size())
                .mapToObj(at ->
                        at == source ? "Source" : at == target ? "Target" : at == weight ? "Weight" : names.get(at))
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
                .filter(at -> at != source && at != target && at != weight)
                .mapToObj(names::get)
                .collect(Collectors.toList());
    }

    /** Those of the others that could be the time. */
    public List<String> timeCandidates() {
        return others().stream()
                .filter(name -> notTime < 0 || !name.equals(names.get(notTime)))
                .collect(Collectors.toList());
    }

    /** What the shape or the names say of the kinds of node; AUTO if they say nothing. */
    public Modes modes() {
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
