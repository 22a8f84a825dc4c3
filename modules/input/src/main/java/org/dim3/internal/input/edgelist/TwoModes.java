package org.dim3.internal.input.edgelist;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.model.snapshots.Words;

/** Keeps two kinds of node apart where their ids collide, as when people and events are both numbered from 1. */
final class TwoModes {
    private TwoModes() {}

    /** Returns the targets' new ids, or nothing if they can stay as they are. */
    static Optional<UnaryOperator<String>> targetIds(
            EdgeRows rows, IntFunction<List<String>> idsOfCell, Settings settings, Consumer<String> warnings) {
        Columns columns = rows.firstColumns();
        Modes modes = settings.modes() == Modes.AUTO ? columns.modes() : settings.modes();
        if (modes == Modes.ONE) {
            return Optional.empty();
        }
        Set<String> sources = ids(rows.cellsOf(true), idsOfCell);
        Set<String> targets = ids(rows.cellsOf(false), idsOfCell);
        List<String> ids = Stream.concat(sources.stream(), targets.stream()).collect(Collectors.toList());
        if (Collections.disjoint(sources, targets)) {
            return Optional.empty();
        }
        String sourceName = columns.names().get(columns.source());
        String targetName = columns.names().get(columns.target());
        if (modes == Modes.AUTO) {
            if (countsFromOne(sources)
                    && countsFromOne(targets)
                    && (hasLoop(rows) || sources.size() != targets.size())) {
                throw new InputException(Words.quote(sourceName) + " and " + Words.quote(targetName)
                        + " are both numbered from the start, so they could be one kind of node or two. Choose with "
                        + Words.MODES + ".");
            }
            if (ids.stream().allMatch(TwoModes::isNumber)) {
                warnings.accept("A number in " + Words.quote(sourceName) + " and the same number in "
                        + Words.quote(targetName) + " were read as one node. Change that with " + Words.MODES + ".");
            }
            return Optional.empty();
        }

        String prefix = freePrefix(
                isNumber(targetName)
                        ? "target"
                        : targetName.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)[_ .]id$", ""),
                ids);
        String example = sources.stream().filter(targets::contains).findFirst().orElseThrow();
        warnings.accept("Sources and targets were read as two kinds of node. Their ids collide, so the target "
                + Words.quote(example) + " became " + Words.quote(prefix + example) + ", and so on. Change that with "
                + Words.MODES + ".");
        return Optional.of(id -> isNumber(id) || sources.contains(id) ? prefix + id : id);
    }

    private static String freePrefix(String kind, List<String> ids) {
        return ids.stream().anyMatch(id -> id.startsWith(kind + " ")) ? freePrefix(kind + "'", ids) : kind + " ";
    }

    private static boolean hasLoop(EdgeRows rows) {
        return IntStream.range(0, rows.sources.size()).anyMatch(row -> rows.sources.get(row) == rows.targets.get(row));
    }

    /** Whether the ids run from 0 or 1 with no gap. */
    private static boolean countsFromOne(Set<String> ids) {
        return ids.stream().allMatch(id -> isNumber(id) && Long.parseLong(id) <= ids.size());
    }

    private static Set<String> ids(BitSet cells, IntFunction<List<String>> idsOfCell) {
        return cells.stream()
                .mapToObj(idsOfCell)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean isNumber(String id) {
        return id.length() < 19 && id.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
