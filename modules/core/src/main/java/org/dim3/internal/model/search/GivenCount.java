package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.dynamic.State;

/** Brings a division to the number of communities that the user asked for. */
final class GivenCount {
    private final Climber climber;
    private final int wanted;

    GivenCount(Climber climber) {
        this.climber = climber;
        wanted = climber.model.settings.communities();
    }

    Division from(Division found) {
        Division start =
                found.model.roles && found.communities() != wanted ? new RoleSearch(climber).with(wanted) : found;
        State state = climber.resume(start);
        for (int count = 0;
                state.paths().cells.widest() < wanted && state.paths().cells.communities() > count; ) {
            count = state.paths().cells.communities();
            state.relabel(climber.louvain.divide(state.paths().labels));
        }
        state.relabel(reuseNumbers(climber.coarsen(state, wanted).paths()));
        Division unsettled = new Division(state, state.score());
        Division settled = climber.settle(state);
        // Sweeps empty a community that the ties do not support, and the user asked to see it.
        return settled.communities() < unsettled.communities() ? unsettled : settled;
    }

    /** With a given number, a new community has to take the number that has been free the longest. */
    private int[] reuseNumbers(Paths paths) {
        Cells cells = paths.cells;
        int[] freeFrom = new int[wanted];
        int[] numbers = new int[cells.communities() + 1];
        IntStream.rangeClosed(1, cells.communities())
                .boxed()
                .sorted(Comparator.comparingInt(cells::birth))
                .forEach(label -> {
                    int number = IntStream.range(0, wanted)
                            .reduce((best, next) -> freeFrom[next] < freeFrom[best] ? next : best)
                            .orElseThrow();
                    freeFrom[number] = Math.max(freeFrom[number] + 1, cells.end(label));
                    numbers[label] = number + 1;
                });
        return Arrays.stream(paths.labels).map(label -> numbers[label]).toArray();
    }
}
