package org.dim3.internal.model.sparse;

import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/**
 * Metropolis-Hastings moves of mixed memberships, with the contacts' labels summed out. A transfer moves shares from one
 * label to another, in one slot or along a run of slots that hold the same membership. A shift moves the moment of a change.
 */
final class TransferStep {
    /** Runs are cut at this length, so that the cost stays linear in the number of snapshots. */
    private static final int WINDOW = 16;

    private static final int SMALL_AMOUNT = 3;
    private static final double FROM_PARTNER = 0.6;
    private static final double FROM_PATH = 0.25;

    private final SparseState state;
    private final Shares shares;
    private final Slots slots;
    private final Neighbours neighbours;
    private final Variates random;
    private final LikelihoodRatio likelihoodRatio;
    private final int proposal;

    TransferStep(SparseState state, Variates random) {
        this.state = state;
        this.shares = state.shares;
        this.slots = state.slots;
        this.neighbours = state.neighbours;
        this.random = random;
        likelihoodRatio = new LikelihoodRatio(state);
        proposal = shares.spare();
    }

    /** The node's slots must be out of the pressure. */
    void run(int first, int end) {
        int cut = end - first <= WINDOW ? end : first + 1 + random.below(WINDOW);
        for (int start = first; start < end; start = cut, cut = Math.min(end, cut + WINDOW)) {
            for (int slot = start; slot < cut; slot++) {
                transfer(slot, slot, false, false);
                shift(slot);
            }
            for (int attempt = 0; attempt < 2 + (cut - start) / 4; attempt++) {
                transferAlongRun(start, cut);
            }
        }
    }

    /** Takes the run around a random slot: all of it, or the part before or after. */
    private void transferAlongRun(int start, int end) {
        int first = start + random.below(end - start);
        int last = first;
        int kind = random.below(4);
        while (kind != 0 && first > start && shares.same(first - 1, first)) {
            first--;
        }
        while (kind != 1 && last + 1 < end && shares.same(last, last + 1)) {
            last++;
        }
        transfer(first, last, kind != 0 && first > start, kind != 1 && last + 1 < end);
    }

    /** An end that was found by looking for a change must stay a change, or the move could not be undone. */
    private void transfer(int first, int last, boolean changeBefore, boolean changeAfter) {
        int from = shares.labelOfShare(first, random.below(Shares.TOTAL));
        int to = proposeLabel(first, last);
        if (from == to) {
            return;
        }
        int given = shares.countOf(first, from);
        int amount = 1 + random.below(random.uniform() < 0.5 ? Math.min(SMALL_AMOUNT, given) : given);
        int taken = shares.countOf(first, to) + amount;
        shares.copy(first, proposal);
        shares.transfer(proposal, from, to, amount);
        if ((changeBefore && shares.same(first - 1, proposal)) || (changeAfter && shares.same(proposal, last + 1))) {
            return;
        }
        double amounts = taken * amountChance(amount, taken) / (given * amountChance(amount, given));
        double odds = amounts * priorRatio(first, last) * likelihoodRatio.of(first, last, proposal) / random.uniform();
        // Nearly every proposal fails even at the best possible ratio of label chances, which then need not be found.
        boolean possible = odds * state.labels > 1 - FROM_PARTNER - FROM_PATH;
        if (possible && odds * labelChance(first, last, from) > labelChance(first, last, to)) {
            accept(first, last);
        }
    }

    private void shift(int slot) {
        if (slots.hasPrevious(slot)
                && slots.hasNext(slot)
                && (shares.pure(slot - 1) < 0 || shares.pure(slot + 1) < 0)) {
            boolean likeBefore = shares.same(slot - 1, slot);
            if (likeBefore != shares.same(slot, slot + 1)) {
                shares.copy(likeBefore ? slot + 1 : slot - 1, proposal);
                if (random.uniform() < priorRatio(slot, slot) * likelihoodRatio.of(slot, slot, proposal)) {
                    accept(slot, slot);
                }
            }
        }
    }

    private void accept(int first, int last) {
        for (int slot = first; slot <= last; slot++) {
            shares.copy(proposal, slot);
        }
    }

    /** A partner's label, the node's own just before or after, or any. None of these depends on the run itself. */
    private int proposeLabel(int first, int last) {
        double source = random.uniform();
        int lender = -1;
        if (source < FROM_PARTNER) {
            int degree = neighbours.first(last + 1) - neighbours.first(first);
            lender = degree == 0 ? -1 : neighbours.other(neighbours.first(first) + random.below(degree));
        } else if (source < FROM_PARTNER + FROM_PATH / 2) {
            lender = slots.hasPrevious(first) ? first - 1 : -1;
        } else if (source < FROM_PARTNER + FROM_PATH) {
            lender = slots.hasNext(last) ? last + 1 : -1;
        }
        return lender < 0 ? random.below(state.labels) : shares.labelOfShare(lender, random.below(Shares.TOTAL));
    }

    /** The chance that {@link #proposeLabel} gives this label. */
    private double labelChance(int first, int last, int label) {
        double any = 1.0 / state.labels;
        int degree = neighbours.first(last + 1) - neighbours.first(first);
        int partnerShares = 0;
        for (int entry = neighbours.first(first); entry < neighbours.first(last + 1); entry++) {
            partnerShares += shares.countOf(neighbours.other(entry), label);
        }
        double before = slots.hasPrevious(first) ? shares.countOf(first - 1, label) * Shares.ONE : any;
        double after = slots.hasNext(last) ? shares.countOf(last + 1, label) * Shares.ONE : any;
        return FROM_PARTNER * (degree == 0 ? any : partnerShares * Shares.ONE / degree)
                + FROM_PATH / 2 * (before + after)
                + (1 - FROM_PARTNER - FROM_PATH) * any;
    }

    private static double amountChance(int amount, int available) {
        return 0.5 / available + (amount <= SMALL_AMOUNT ? 0.5 / Math.min(SMALL_AMOUNT, available) : 0);
    }

    private double priorRatio(int first, int last) {
        MembershipPrior prior = state.prior;
        double ratio = slots.hasPrevious(first)
                ? prior.step(first - 1, proposal) / prior.step(first - 1, first)
                : prior.opening(proposal) / prior.opening(first);
        if (slots.hasNext(last)) {
            ratio *= prior.step(proposal, last + 1) / prior.step(last, last + 1);
        }
        double inside = last > first ? prior.step(proposal, proposal) / prior.step(first, first) : 1;
        for (int slot = first; slot < last; slot++) {
            ratio *= inside;
        }
        return ratio;
    }
}
