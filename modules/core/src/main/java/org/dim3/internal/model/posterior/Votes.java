package org.dim3.internal.model.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.FixedSlots;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Row;
import org.dim3.internal.model.story.DrawnChanges;

/** The draws of all chains, in the best chain's labels. The other chains place single nodes, and supply the doubt. */
public final class Votes {
    /** Counted in each chain's own labels. */
    public final DrawnChanges changes;

    final Paths best;
    /** Indexed [draw][slot], as {@link Translation#apply} leaves them. */
    final int[][] draws;
    /** By slot, the community with most votes, or 0 if it got none. */
    final int[] homes;

    final BitSet unaligned = new BitSet();
    private final int chains;

    /** Takes over the draws. The first chain is the best. */
    Votes(List<Paths> ends, List<List<int[]>> byChain, FixedSlots fixed, Workers workers) {
        best = ends.get(0);
        chains = ends.size();
        draws = byChain.stream().flatMap(List::stream).toArray(int[][]::new);
        changes = DrawnChanges.of(best.slots, best.cells.snapshots(), draws, workers);
        workers.forEach(
                chains - 1, other -> byChain.get(other + 1).forEach(new Translation(ends.get(other + 1), best)::apply));
        Arrays.stream(draws).forEach(draw -> fixed.copy(best.labels, draw));
        homes = new int[best.labels.length];
        Row row = newRow();
        for (int slot = 0; slot < homes.length; slot++) {
            count(slot, row);
            unaligned.set(slot, 2 * row.sums[Cells.UNALIGNED] > draws.length);
            row.sums[Cells.UNALIGNED] = 0;
            // In a draw, staying is the simpler story.
            int before = best.slots.hasPrevious(slot) ? homes[slot - 1] : Cells.UNALIGNED;
            homes[slot] =
                    row.sums[before] > 0 && row.sums[before] >= row.sums[row.heaviest()] ? before : row.heaviest();
            row.clear();
        }
    }

    Row newRow() {
        return new Row(best.cells.communities() + 1);
    }

    /** Adds the slot's votes by label. */
    void count(int slot, Row row) {
        for (int[] draw : draws) {
            row.add(Math.abs(draw[slot]), 1);
        }
    }

    /** The share of the draws that have the slot in this very community. */
    double share(int slot, int label) {
        int count = 0;
        for (int[] draw : draws) {
            count += draw[slot] == label ? 1 : 0;
        }
        return (double) count / draws.length;
    }

    /** The least share of the aligned slots that a chain puts in their home in at least a quarter of its draws. */
    public double agreement() {
        int each = draws.length / chains;
        return IntStream.range(0, chains)
                .mapToDouble(chain -> IntStream.range(0, homes.length)
                        .filter(slot -> !unaligned.get(slot))
                        .map(slot -> {
                            int count = 0;
                            for (int draw = chain * each; draw < (chain + 1) * each && 4 * count < each; draw++) {
                                count += draws[draw][slot] == homes[slot] ? 1 : 0;
                            }
                            return 4 * count >= each ? 1 : 0;
                        })
                        .average()
                        .orElse(1))
                .min()
                .orElse(1);
    }
}
