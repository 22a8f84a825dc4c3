package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/** Improves one chain's division by sweeps, splits and merges, or makes it coarser. */
final class Climber {
    /** Evidence that rises by less than this share has not risen. */
    static final double PROGRESS = 0.003;

    /** A merge that seems to lose fewer nats than this is tried, since the nodes may then settle better. */
    private static final double WORTH_TRYING = 10;

    private static final int MOST_FAILURES = 3;
    private static final int STEPS_TO_CATCH_UP = 10;
    /** Up to so many communities, every number is visited. */
    private static final int FEW = 8;

    final Model model;
    final Slots slots;
    final Variates random;
    final Workers workers;
    final Louvain louvain;
    /** The sweeps in a row that may fail to raise the evidence. */
    final int patience;

    private int sweeps;

    Climber(Model model, int patience, Variates random, Workers workers) {
        this.model = model;
        this.patience = patience;
        this.random = random;
        this.workers = workers;
        slots = model.network.slots();
        louvain = new Louvain(slots, model.ties.neighbours, model.attractions, random, workers);
    }

    int sweeps() {
        return sweeps;
    }

    State start(int[] labels) {
        return new State(model, labels, random, workers);
    }

    State resume(Division division) {
        return new State(division.model, division.paths, random, workers);
    }

    double adapt(State state) {
        sweeps++;
        return state.adapt();
    }

    /** Sweeps until the evidence stops rising. */
    Division settle(State state) {
        return settle(state, patience);
    }

    /** The same with little patience, for a division that is only on the way to another. */
    Division glance(State state) {
        return settle(state, Math.min(2, patience));
    }

    private Division settle(State state, int mostIdle) {
        double best = adapt(state);
        double mean = best;
        for (int idle = 0; idle < mostIdle; ) {
            double evidence = adapt(state);
            idle = evidence > best + PROGRESS * Math.abs(best) + 0.5 ? 0 : idle + 1;
            best = Math.max(best, evidence);
            mean += (evidence - mean) / Math.max(1, idle);
        }
        return new Division(state, mean);
    }

    /** Divides every community and the unaligned, and undoes what does not gain. Returns whether much stayed divided. */
    boolean split(State state) {
        int[] before = state.paths().labels;
        int count = state.paths().cells.communities();
        int unaligned = count + 1;
        State divided = start(louvain.divide(before));
        int[] parents = new int[divided.paths().cells.communities() + 1];
        for (int slot = 0; slot < before.length; slot++) {
            parents[divided.paths().labels[slot]] = before[slot] == Cells.UNALIGNED ? unaligned : before[slot];
        }
        Merges merges = new Merges(divided, parents);
        int[] ranked = merges.ranked();
        int[] undone =
                Arrays.stream(ranked).filter(parent -> merges.gain(parent) > 0).toArray();
        int[] labels = merges.labels(undone);
        Arrays.setAll(labels, slot -> labels[slot] == merges.labelOf(unaligned) ? Cells.UNALIGNED : labels[slot]);
        if (!sameDivision(labels, before)) {
            state.relabel(labels);
        }
        return state.paths().cells.communities() > count + count / 50;
    }

    Division improve(State state) {
        return improve(state, Double.NEGATIVE_INFINITY);
    }

    /** Returns the better of the rival and what the state can be improved to. */
    Division challenge(Division rival, State state) {
        return rival.orBetter(improve(state, rival.evidence));
    }

    /** Alternates sweeps with merges while they gain fast enough to matter, and returns the best division met. */
    Division improve(State state, double toBeat) {
        Division best = glance(state);
        for (int failures = 0; failures < MOST_FAILURES && tidy(state); ) {
            Division next = glance(state);
            double needed = Math.max(PROGRESS * Math.abs(best.evidence), (toBeat - best.evidence) / STEPS_TO_CATCH_UP);
            failures = next.evidence > best.evidence + needed ? 0 : failures + 1;
            best = best.orBetter(next);
        }

        return patience > 2 ? settle(resume(best)) : best;
    }

    /** Merges and relinks communities, and dissolves those that explain nothing. Returns whether anything changed. */
    private boolean tidy(State state) {
        int count = state.paths().cells.communities();
        Merges merges = merges(state);
        int[] ranked = merges.ranked();
        long gainful =
                Arrays.stream(ranked).filter(parent -> merges.gain(parent) > 0).count();
        long tried = gainful == 0 && ranked.length > 0 && merges.gain(ranked[0]) > -WORTH_TRYING ? 1 : gainful;
        int[] labels = merges.labels(Arrays.copyOf(ranked, (int) Math.min(tried, count > FEW ? count - FEW / 2 : 1)));
        BitSet loose = new BitSet();
        IntStream.rangeClosed(1, count)
                .filter(label -> state.cohesion(label) < state.communityPrice())
                .forEach(loose::set);
        Arrays.setAll(labels, slot -> loose.get(labels[slot]) ? Cells.UNALIGNED : labels[slot]);
        int[] linked = link(labels);
        if (Labels.bound(linked) == 1 || sameDivision(linked, state.paths().labels)) {
            return false;
        }
        state.relabel(linked);
        return true;
    }

    private static boolean sameDivision(int[] one, int[] other) {
        int[] numbered = other.clone();
        Labels.compact(numbered);
        Labels.compact(one);
        return Arrays.equals(one, numbered);
    }

    private Merges merges(State state) {
        return new Merges(state, Partners.pairOff(state.paths(), model));
    }

    int[] link(int[] labels) {
        return Lineage.link(slots, model.network.snapshotCount(), labels, snapshot -> false);
    }

    /** Early merges can lead away from the best division into a few, so modularity's groups are merged as well. */
    Division coarser(Division division, int most) {
        int count = division.communities();
        Division merged =
                glance(count == most + 1 && count < FEW ? bestMerge(division) : coarsen(resume(division), most));
        return most > FEW
                ? merged
                : merged.orBetter(glance(coarsen(start(louvain.divide(new int[slots.size()])), most)));
    }

    /** Among a few communities, every merge can be scored in full. */
    private State bestMerge(Division division) {
        int count = division.communities();
        return IntStream.range(0, count * count)
                .filter(pair -> pair / count < pair % count)
                .mapToObj(pair -> start(Arrays.stream(division.paths.labels)
                        .map(label -> label == pair % count + 1 ? pair / count + 1 : label)
                        .toArray()))
                .max(Comparator.comparingDouble(State::score))
                .orElseThrow();
    }

    /** Makes the least harmful merges until no snapshot has more than so many communities. */
    State coarsen(State state, int most) {
        for (Cells cells = state.paths().cells; cells.widest() > most; cells = state.paths().cells) {
            Merges merges = merges(state);
            int[] ranked = merges.ranked();
            if (ranked.length == 0) {
                break;
            }
            long wanted = Math.max(1, (cells.widest() - most) * (long) cells.communities() / cells.widest());
            int[] chosen = Arrays.copyOf(ranked, (int) Math.min(wanted, (ranked.length + 2) / 3));
            Arrays.stream(chosen).forEach(merges::extend);
            int[] labels = merges.labels(chosen);
            int[] linked = link(labels);
            state.relabel(
                    Labels.distinct(linked) < cells.communities() && model.fixed.nameCount() == 0 ? linked : labels);
        }
        return state;
    }
}
