package org.dim3.internal.model.search;

import java.util.Arrays;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/** One chain's way to the division with the most evidence, and from there to coarser ones. */
public final class Search {
    public static boolean DEBUG = Boolean.getBoolean("debug");
    public static java.util.function.Function<int[], String> SCORER = x -> "";
    /** The switch rate that a proposal's first sweep allows. */
    private static final double FIRST_SWITCH_RATE = 0.1;
    /** A sweep that raises the evidence by less than this share has not helped. */
    private static final double PROGRESS = 0.003;
    /** A merge that seems to lose fewer nats than this is tried, since the nodes may then settle better. */
    private static final double WORTH_TRYING = 10;
    /** Up to so many communities, every number is visited. */
    private static final int FEW = 8;

    /** Below so many nats of evidence for each tie, the proposals may have missed faint groups. */
    private static final double FAINT = 0.05;

    private static final double FAINT_CONTRAST = 2.2;
    private static final int BLOCK = 10;
    private static final int MOST_BLOCKS = 10;

    private final Model model;
    private final Slots slots;
    private final int snapshots;
    private final float[] attractions;
    private final int patience;
    private final Variates random;
    private final Workers workers;
    public final Louvain louvain;

    public Search(Model model, float[] attractions, int patience, Variates random, Workers workers) {
        this.model = model;
        this.attractions = attractions;
        this.patience = patience;
        this.random = random;
        this.workers = workers;
        slots = model.network.slots();
        snapshots = model.network.snapshotCount();
        louvain = new Louvain(slots, model.ties.neighbours, attractions, random, workers);
    }

    /** Reads a network's evidence. The rough division that the habits need comes from modularity. */
    public static Model model(org.dim3.internal.model.likelihood.Observations data, Variates random, Workers workers) {
        float[] ones = new float[data.neighbours.size()];
        Arrays.fill(ones, 1);
        int[] snapshotOf = new int[data.slots.size()];
        Arrays.setAll(snapshotOf, data.slots::snapshot);
        int[] rough = new Louvain(data.slots, data.neighbours, ones, random, workers).divide(snapshotOf);
        return new Model(data, org.dim3.internal.model.likelihood.Novelty.worths(data.network, data.neighbours, data.habits, rough));
    }

    /** Starts from all the time at once, from stretches of it and from single snapshots. */
    public Division finest() {
        Division best = null;
        for (int width = snapshots; ; width = width > 4 ? (int) Math.round(Math.sqrt(width)) : 1) {
            Division found = improve(start(width));
            log("width " + width, found);
            best = best == null || found.evidence > best.evidence ? found : best;
            if (width == 1) {
                break;
            }
        }
        if (best.evidence < FAINT * model.ties.total) {
            best = better(best, grow());
        }
        for (int failures = 0; failures < patience / 2 && best.evidence > 0; ) {
            Division found = improve(shatter(best));
            log("again", found);
            failures += found.evidence > best.evidence * (1 + PROGRESS) ? 0 : 1;
            best = better(best, found);
        }
        return best;
    }

    private static Division better(Division one, Division other) {
        return other.evidence > one.evidence ? other : one;
    }

    /** Cuts every community up, so that its pieces can seed those that are missing. */
    private State shatter(Division division) {
        State state = resume(division);
        state.relabel(louvain.divide(division.labels()));
        state.loosen(state.switchRate());
        return state;
    }

    /** Faint groups show in no proposal. They emerge from many sweeps with a few communities, doubled while that gains. */
    private Division grow() {
        int[] clusters = louvain.divide(new int[slots.size()]);
        Division best = null;
        for (int count = 2; ; count *= 2) {
            int[] labels = clusters.clone();
            for (int slot = 0; slot < labels.length; slot++) {
                labels[slot] = 1 + labels[slot] % count;
            }
            State state = new State(model, labels, random, workers);
            state.quench(FAINT_CONTRAST, 2 * FIRST_SWITCH_RATE, BLOCK);
            double before = Double.NEGATIVE_INFINITY;
            double now = meanEvidence(state);
            for (int blocks = 0; blocks < MOST_BLOCKS && now + (now - before) * (MOST_BLOCKS - blocks) > 0 && now > before + 0.05 * Math.abs(now); blocks++) {
                before = now;
                now = meanEvidence(state);
            }
            Division found = new Division(state.paths(), now);
            log("grown", found);
            if (best != null && (now <= Math.max(0, best.evidence) || found.communities < count)) {
                best = better(best, found);
                return best.evidence > 0 ? improve(resume(best)) : best;
            }
            best = found;
        }
    }

    private double meanEvidence(State state) {
        double sum = 0;
        for (int sweep = 0; sweep < BLOCK; sweep++) {
            sum += state.adapt();
        }
        return sum / BLOCK;
    }

    private void log(String what, Division found) {
        if (DEBUG) System.out.printf("  %s K=%d ev=%.1f %s t=%d%n", what, found.communities, found.evidence, SCORER.apply(found.labels()), System.currentTimeMillis() % 100000);
    }

    public State resume(Division division) {
        return new State(model, division.paths, random, workers);
    }

    private State start(int width) {
        int windows = (snapshots + width - 1) / width;
        int[] windowOf = new int[slots.size()];
        Arrays.setAll(windowOf, slot -> (int) ((long) slots.snapshot(slot) * windows / snapshots));
        State state = new State(model, louvain.divide(windowOf), random, workers);
        while (split(state)) {
            workers.checkCancelled();
        }
        relink(state, state.paths().labels);
        state.loosen(FIRST_SWITCH_RATE);
        return state;
    }

    /** Divides every community and the unaligned, and undoes what does not gain. Returns whether any is left divided. */
    private boolean split(State state) {
        int[] before = state.paths().labels;
        int unaligned = Labels.bound(before);
        State divided = new State(model, louvain.divide(before), random, workers);
        int[] parents = new int[divided.paths().cells.communities() + 1];
        for (int slot = 0; slot < before.length; slot++) {
            parents[divided.paths().labels[slot]] = before[slot] == Cells.UNALIGNED ? unaligned : before[slot];
        }
        Merges merges = new Merges(divided, parents);
        int[] undone = Arrays.stream(merges.ranked()).filter(parent -> merges.gain(parent) > 0).toArray();
        int[] labels = merges.labels(undone);
        int[] firstSeen = new int[unaligned + 1];
        boolean changed = false;
        for (int slot = 0; slot < labels.length; slot++) {
            firstSeen[before[slot]] = firstSeen[before[slot]] == 0 ? labels[slot] : firstSeen[before[slot]];
            changed |= labels[slot] != firstSeen[before[slot]];
            labels[slot] = labels[slot] == merges.labelOf(unaligned) ? Cells.UNALIGNED : labels[slot];
        }
        int count = state.paths().cells.communities();
        if (changed) {
            state.relabel(labels);
        }
        return changed && state.paths().cells.communities() > count * 1.02;
    }

    /** Alternates sweeps with merges while they might gain, and returns the best division met. */
    private Division improve(State state) {
        Division best = settle(state);
        log("    first", best);
        for (int failures = 0; failures < 3 && tidy(state); ) {
            Division next = settle(state);
            log("    merged", next);
            failures = next.evidence > best.evidence ? 0 : failures + 1;
            best = next.evidence > best.evidence ? next : best;
        }
        return best;
    }

    /** Merges and relinks communities, and dissolves those that explain nothing. Returns whether anything changed. */
    private boolean tidy(State state) {
        Paths paths = state.paths();
        int count = paths.cells.communities();
        Merges merges = merges(state);
        int[] ranked = merges.ranked();
        long gainful = Arrays.stream(ranked).filter(parent -> merges.gain(parent) > 0).count();
        long tried = gainful == 0 && ranked.length > 0 && merges.gain(ranked[0]) > -WORTH_TRYING ? 1 : gainful;
        int[] labels = merges.labels(Arrays.copyOf(ranked, (int) Math.min(tried, count > FEW ? count - FEW / 2 : 1)));
        boolean[] loose = new boolean[Labels.bound(labels)];
        for (int label = 1; label < Math.min(loose.length, count + 1); label++) {
            loose[label] = state.cohesion(label) < 0;
        }
        Arrays.setAll(labels, slot -> loose[labels[slot]] ? Cells.UNALIGNED : labels[slot]);
        int[] linked = Lineage.link(slots, snapshots, labels);
        int[] old = paths.labels.clone();
        Labels.compact(old);
        if (Labels.compact(linked) == 0 || Arrays.equals(linked, old)) {
            return false;
        }
        state.relabel(linked);
        return true;
    }

    private Merges merges(State state) {
        return new Merges(state, Partners.pairOff(state.paths(), model.ties.neighbours, attractions));
    }

    private void relink(State state, int[] labels) {
        state.relabel(Lineage.link(slots, snapshots, labels));
    }

    /** Makes the least harmful merges until no snapshot has more than so many communities. */
    public Division coarsen(Division finer, int most) {
        State state = resume(finer);
        for (int count = finer.widest; count > most; count = new Division(state.paths(), 0).widest) {
            Merges merges = merges(state);
            int[] ranked = merges.ranked();
            if (ranked.length == 0) {
                break;
            }
            int all = state.paths().cells.communities();
            int wanted = (int) Math.max(1, (count - most) * (long) all / count);
            int[] chosen = Arrays.copyOf(ranked, Math.min(wanted, (ranked.length + 2) / 3));
            Arrays.stream(chosen).forEach(merges::extend);
            relink(state, merges.labels(chosen));
        }
        return settle(state);
    }

    /** Sweeps until the evidence stops rising. */
    private Division settle(State state) {
        double best = state.adapt();
        double mean = best;
        for (int idle = 0, sweep = 1; idle < patience; sweep++) {
            double evidence = state.adapt();
            idle = evidence > best + PROGRESS * Math.abs(best) + 0.5 ? 0 : idle + 1;
            best = Math.max(best, evidence);
            mean += (evidence - mean) / Math.max(1, idle);
            if (DEBUG && idle == patience) System.out.printf("        sweeps %d r=%.3f%n", sweep + 1, state.switchRate());
        }
        return new Division(state.paths(), mean);
    }
}
