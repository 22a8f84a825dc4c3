package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/**
 * Redraws a stretch of one node's path by forward filtering and backward sampling.
 *
 * <p>The node chooses among its neighbours' labels and one outside label, so the cost follows its ties and not the
 * number of communities. The outside label stands in for all the others, and a Metropolis test corrects for that. Slots
 * that have yet another label keep it.
 */
final class PathStep {
    /** The most slots that are redrawn together. It bounds the choices of a node with a long life. */
    private static final int STRETCH = 24;
    /** A label that is so many nats behind another is left out. */
    private static final double NEGLIGIBLE = 30;

    private final Paths paths;
    private final Slots slots;
    private final int[] labels;
    private final PathPrior prior;
    private final Term[] terms;
    private final FixedSlots fixed;
    private final Variates random;
    private final Choices choices;
    private final double[] weights;
    private final int[] drawn = new int[STRETCH + 1];
    private final boolean[] drawnAfresh = new boolean[STRETCH + 1];
    private final int[] ownOutside = new int[STRETCH];

    /** Indexed by step times choices plus place. Row 0 is the slot before the stretch. */
    private double[] forward = new double[0];

    private double[] stays = forward;
    private double[] arrivals = forward;
    /** The choices before this place are open to every slot. */
    private int open;

    private int outside;
    private double outsideWeight;
    private double logChance;

    PathStep(Paths paths, PathPrior prior, List<Term> terms, FixedSlots fixed, Variates random) {
        this.fixed = fixed;
        this.paths = paths;
        this.prior = prior;
        this.terms = terms.toArray(new Term[0]);
        this.random = random;
        slots = paths.slots;
        labels = paths.labels;
        choices = new Choices(paths.cells.communities() + 1);
        weights = new double[choices.labels.length];
    }

    /** Returns the log probability with which the node's new path was drawn. */
    double redraw(int node) {
        int first = slots.first(node);
        int end = slots.first(node + 1);
        logChance = 0;
        int length = end - first > STRETCH ? 1 + random.below(STRETCH) : STRETCH;
        for (int from = first; from < end; from += length, length = STRETCH) {
            redraw(from, Math.min(end, from + length));
        }
        return logChance;
    }

    private void redraw(int from, int to) {
        int steps = to - from + (slots.hasNext(to - 1) ? 1 : 0);
        int others = gather(from, to);
        double before = logCorrection(labels, paths.redrawn, from, to, others);
        for (int step = 0; step < steps; step++) {
            prior.count(from + step, -1);
        }
        filter(from, to, steps);
        sample(steps, steps > to - from);
        double logRatio = logCorrection(drawn, drawnAfresh, 0, to - from, others) - before;
        boolean accepted = logRatio >= 0 || logRatio > -random.exponential();
        for (int step = 0; step < steps; step++) {
            if (accepted) {
                set(from + step, drawn[step], drawnAfresh[step]);
            }
            prior.count(from + step, 1);
        }
        choices.clear();
    }

    private void set(int slot, int label, boolean afresh) {
        if (label != labels[slot]) {
            for (Term term : terms) {
                term.move(slot, label);
            }
            labels[slot] = label;
        }
        paths.redrawn[slot] = afresh;
    }

    /** Fills the choices, and returns the number of labels that no evidence nominated. */
    private int gather(int from, int to) {
        choices.add(Cells.UNALIGNED);
        choices.add(slots.hasPrevious(from) ? labels[from - 1] : Cells.UNALIGNED);
        choices.add(slots.hasNext(to - 1) ? labels[to] : Cells.UNALIGNED);
        for (int slot = from; slot < to; slot++) {
            choices.add(fixed.holds(slot) ? labels[slot] : Cells.UNALIGNED);
        }
        for (Term term : terms) {
            for (int slot = from; slot < to; slot++) {
                term.nominate(slot, choices);
            }
        }
        int others = weights.length - choices.size;
        outside = others == 0 ? -1 : choices.size;
        outsideWeight = (others + 1) / 2.0;
        open = choices.size + Math.min(1, others);
        if (others > 0) {
            int own = listOutside(labels, from, to);
            int label = own > 0 && random.uniform() < 0.5 ? ownOutside[random.below(own)] : Cells.UNALIGNED;
            while (choices.places[label] >= 0) {
                label = random.below(weights.length);
            }
            choices.add(label);
            for (int index = 0; index < own; index++) {
                choices.add(ownOutside[index]);
            }
        }
        return others;
    }

    /** Lists the different labels of a path that no evidence nominated, and returns their number. */
    private int listOutside(int[] path, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            int place = choices.places[path[at]];
            if (place < 0 || place >= outside) {
                int index = 0;
                while (index < count && ownOutside[index] != path[at]) {
                    index++;
                }
                ownOutside[index] = path[at];
                count = Math.max(count, index + 1);
            }
        }
        return count;
    }

    /** The chance of picking the outside label from this path, over the extra weight that the proposal gives the path. */
    private double logCorrection(int[] path, boolean[] afresh, int from, int to, int others) {
        int own = others == 0 ? 0 : listOutside(path, from, to);
        if (own == 0) {
            return 0;
        }
        boolean used = false;
        int entries = 0;
        for (int at = from; at < to; at++) {
            boolean isOutside = path[at] == choices.labels[outside];
            used |= isOutside;
            entries += isOutside && afresh[at] ? 1 : 0;
        }
        return Math.log(0.5 + (used ? 0.5 * others / own : 0)) - entries * Math.log(outsideWeight);
    }

    private void filter(int from, int to, int steps) {
        int size = choices.size;
        if (forward.length < (steps + 1) * size) {
            forward = new double[2 * (steps + 1) * size];
            stays = new double[forward.length];
            arrivals = new double[forward.length];
        }
        boolean continues = slots.hasPrevious(from);
        Arrays.fill(forward, 0, size, 0);
        forward[continues ? choices.places[labels[from - 1]] : 0] = 1;
        for (int step = 0; step < steps; step++) {
            int slot = from + step;
            choices.focus(paths.cells, slots.snapshot(slot));
            emit(slot, slot == to || fixed.holds(slot) || choices.places[labels[slot]] >= open);
            advance((step + 1) * size, slots.snapshot(slot), continues || step > 0);
        }
    }

    /** Sets the weights to the likelihood of each choice. */
    private void emit(int slot, boolean held) {
        Arrays.fill(weights, 0, choices.size, 0);
        if (held) {
            weights[choices.places[labels[slot]]] = 1;
            return;
        }
        for (Term term : terms) {
            term.weigh(slot, choices, weights);
        }
        int[] cells = choices.cells;
        double most = weights[0];
        for (int place = 1; place < open; place++) {
            if (cells[place] >= 0 && weights[place] > most) {
                most = weights[place];
            }
        }
        for (int place = 0; place < choices.size; place++) {
            double behind = weights[place] - most;
            weights[place] = place < open && cells[place] >= 0 && behind > -NEGLIGIBLE ? Math.exp(behind) : 0;
        }
    }

    private void advance(int row, int snapshot, boolean mayStay) {
        int size = choices.size;
        int[] cells = choices.cells;
        double leaving = 0;
        for (int place = 0; place < size; place++) {
            double before = forward[row - size + place];
            stays[row + place] = mayStay && before > 0 && cells[place] >= 0 ? prior.stay(cells[place], snapshot) : 0;
            leaving += before * (1 - stays[row + place]);
        }
        leaving /= prior.totalPull(snapshot);
        double total = 0;
        for (int place = 0; place < size; place++) {
            double weight = 0;
            if (weights[place] > 0) {
                arrivals[row + place] = leaving * prior.pull(cells[place]) * (place == outside ? outsideWeight : 1);
                weight = weights[place] * (arrivals[row + place] + forward[row - size + place] * stays[row + place]);
            }
            forward[row + place] = weight;
            total += weight;
        }
        double scale = 1 / total;
        for (int place = 0; place < size; place++) {
            forward[row + place] *= scale;
        }
    }

    private void sample(int steps, boolean endsHeld) {
        int size = choices.size;
        System.arraycopy(forward, steps * size, weights, 0, size);
        int place = random.pick(weights, size, 1);
        double chance = weights[place];
        for (int step = steps - 1; step >= 0; step--) {
            int row = (step + 1) * size;
            double kept = forward[row - size + place] * stays[row + place];
            double afresh = arrivals[row + place] / (arrivals[row + place] + kept);
            drawn[step] = choices.labels[place];
            drawnAfresh[step] = random.uniform() < afresh;
            int later = place;
            double picked = 0;
            if (drawnAfresh[step] || (endsHeld && step == steps - 1)) {
                double total = Double.MIN_NORMAL;
                for (int before = 0; before < size; before++) {
                    weights[before] = forward[row - size + before] * (1 - stays[row + before]);
                    total += weights[before];
                }
                place = drawnAfresh[step] ? random.pick(weights, size, total) : place;
                picked = afresh * weights[place] / total / (later == outside ? outsideWeight : 1);
            }
            // The next stretch draws the held slot's step again, so here both ways into it count.
            boolean stayed = !drawnAfresh[step] || (endsHeld && step == steps - 1 && place == later);
            chance *= picked + (stayed ? 1 - afresh : 0);
        }
        logChance += Math.log(chance);
    }
}
