package org.dim3.internal.input.edgelist;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.model.snapshots.Words;

/** Keeps two kinds of node apart where their ids collide, as when people and events are both numbered from 1. */
final class TwoModes {
    private TwoModes() {}

    /** Returns the targets' new ids, or nothing if they can stay as they are. */
    static Optional<UnaryOperator<String>> targetIds(EdgeRows rows, Settings settings, Consumer<String> warnings) {
        Columns columns = rows.firstColumns();
        Modes modes = settings.modes() == Modes.AUTO ? columns.modes() : settings.modes();
        if (modes == Modes.ONE) {
            return Optional.empty();
        }
        List<String> ids = rows.graph.ids();
        BitSet sources = (BitSet) rows.declaredSources.clone();
        BitSet targets = (BitSet) rows.declaredTargets.clone();
        for (int row = 0; row < rows.sources.size(); row++) {
            sources.set(rows.sources.get(row));
            targets.set(rows.targets.get(row));
        }
        if (!sources.intersects(targets)) {
            return Optional.empty();
        }
        String sourceName = columns.names().get(columns.source());
        String targetName = columns.names().get(columns.target());
        if (modes == Modes.AUTO) {
            if (countsFromOne(sources, ids)
                    && countsFromOne(targets, ids)
                    && (hasLoop(rows) || sources.cardinality() != targets.cardinality())) {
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
        Set<String> taken = sources.stream().mapToObj(ids::get).collect(Collectors.toSet());
        String prefix = freePrefix(
                isNumber(targetName)
                        ? "target"
                        : targetName.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)[_ .]id$", ""),
                ids);
        String example =
                ids.get(sources.stream().filter(targets::get).findFirst().orElseThrow());
        warnings.accept("Sources and targets were read as two kinds of node. Their ids collide, so the target "
                + Words.quote(example) + " became " + Words.quote(prefix + example) + ", and so on. Change that with "
                + Words.MODES + ".");
        return Optional.of(id -> isNumber(id) || taken.contains(id) ? prefix + id : id);
    }

    private static String freePrefix(String kind, List<String> ids) {
        return ids.stream().anyMatch(id -> id.startsWith(kind + " ")) ? freePrefix(kind + "'", ids) : kind + " ";
    }

    private static boolean hasLoop(EdgeRows rows) {
        return IntStream.range(0, rows.sources.size()).anyMatch(row -> rows.sources.get(row) == rows.targets.get(row));
    }

    /** Whether the ids run from 0 or 1 with no gap. */
    private static boolean countsFromOne(BitSet nodes, List<String> ids) {
        int count = nodes.cardinality();
        return nodes.stream().mapToObj(ids::get).allMatch(id -> isNumber(id) && Long.parseLong(id) <= count);
    }

    private static boolean isNumber(String id) {
        return id.length() < 19 && id.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
