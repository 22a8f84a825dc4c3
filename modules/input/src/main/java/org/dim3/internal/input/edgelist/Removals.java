package org.dim3.internal.input.edgelist;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.model.snapshots.Words;

/** Turns rows that add and remove ties into spells. A tie lasts from its addition until just before its removal. */
final class Removals {
    private Removals() {}

    /** Returns each row's spell, or none for a row that only ends a tie or repeats one that is there. */
    static double[][] spells(EdgeRows rows, RowTimes times, boolean undirected, Consumer<String> warnings) {
        double[][] spells = new double[rows.sources.size()][0];
        double[] when = IntStream.range(0, spells.length)
                .mapToDouble(row -> times.spells(row).length == 0 ? Double.NEGATIVE_INFINITY : times.spells(row)[0])
                .toArray();
        Map<List<Object>, double[]> open = new HashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        long idle = 0;
        for (int row : IntStream.range(0, spells.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> when[at]))
                .collect(Collectors.toList())) {
            List<Object> tie = List.of(rows.sources.get(row), rows.targets.get(row), rows.kind(row));
            List<Object> back = List.of(tie.get(1), tie.get(0), tie.get(2));
            boolean removal = rows.removals.get(row);
            tie = !open.containsKey(tie) && open.containsKey(back) && (removal || undirected) ? back : tie;
            boolean first = seen.add(tie);
            double[] spell = open.get(tie);
            if (removal && spell != null) {
                spell[1] = when[row];
                open.remove(tie);
            } else if (removal && first) {
                // It was there before the record began.
                spells[row] = new double[] {Double.NEGATIVE_INFINITY, when[row]};
            } else if (!removal && spell == null) {
                spells[row] = new double[] {when[row], Double.POSITIVE_INFINITY};
                open.put(tie, spells[row]);
            } else {
                idle++;
            }
        }
        if (idle > 0) {
            warnings.accept("Left out " + Words.count(idle, "row")
                    + " that added a tie that was there, or removed one that was not.");
        }
        return spells;
    }
}
