package org.dim3.internal.sparse;

import org.dim3.internal.chain.Variates;
import org.dim3.internal.network.Neighbours;

/**
 * Moves some of a slot's shares from one label to another (Metropolis-Hastings, with the contacts' labels summed out).
 * The new label is a partner's, or the node's own just before or after, or any; none of these depends on the slot.
 */
final class TransferStep {
    private static final int SMALL_AMOUNT = 3;
    private static final double FROM_PARTNER = 0.5;
    private static final double FROM_PATH = 0.35;

    private final State state;
    private final Shares shares;
    private final Neighbours neighbours;
    private final Variates random;

    TransferStep(State state, Variates random) {
        this.state = state;
        this.shares = state.shares;
        this.neighbours = state.neighbours;
        this.random = random;
    }

    /** The slot must be out of the pressure. */
    void run(int slot) {
        int from = shares.labelOfShare(slot, random.below(Shares.TOTAL));
        int to = proposeLabel(slot);
        if (from == to) {
            return;
        }
        int given = shares.countOf(slot, from);
        int amount = 1 + random.below(random.uniform() < 0.5 ? Math.min(SMALL_AMOUNT, given) : given);
        int taken = shares.countOf(slot, to) + amount;
        double ratio = priorRatio(slot, from, given, given - amount)
                * priorRatio(slot, to, taken - amount, taken)
                * taken
                * amountChance(amount, taken)
                / (given * amountChance(amount, given));
        double logRatio = amount * Shares.ONE * (state.expectedContacts(slot, from) - state.expectedContacts(slot, to));
        if (-random.exponential() < logRatio + logPartnerRatio(slot, from, to, amount * Shares.ONE, ratio)) {
            shares.transfer(slot, from, to, amount);
        }
    }

    private int proposeLabel(int slot) {
        double source = random.uniform();
        int lender = -1;
        if (source < FROM_PARTNER) {
            int degree = neighbours.first(slot + 1) - neighbours.first(slot);
            lender = degree == 0 ? -1 : neighbours.other(neighbours.first(slot) + random.below(degree));
        } else if (source < FROM_PARTNER + FROM_PATH / 2) {
            lender = state.slots.hasPrevious(slot) ? slot - 1 : -1;
        } else if (source < FROM_PARTNER + FROM_PATH) {
            lender = state.slots.hasNext(slot) ? slot + 1 : -1;
        }
        return lender < 0 ? random.below(state.labels) : shares.labelOfShare(lender, random.below(Shares.TOTAL));
    }

    /** The chance that {@link #proposeLabel} gives this label, of which the partners hold so many shares. */
    private double labelChance(int slot, int label, int partnerShares) {
        double any = 1.0 / state.labels;
        int degree = neighbours.first(slot + 1) - neighbours.first(slot);
        double before = state.slots.hasPrevious(slot) ? shares.countOf(slot - 1, label) * Shares.ONE : any;
        double after = state.slots.hasNext(slot) ? shares.countOf(slot + 1, label) * Shares.ONE : any;
        return FROM_PARTNER * (degree == 0 ? any : partnerShares * Shares.ONE / degree)
                + FROM_PATH / 2 * (before + after)
                + (1 - FROM_PARTNER - FROM_PATH) * any;
    }

    private static double amountChance(int amount, int available) {
        return 0.5 / available + (amount <= SMALL_AMOUNT ? 0.5 / Math.min(SMALL_AMOUNT, available) : 0);
    }

    /** The label's count matters to this slot's prior and, through the sticky term, to the next one's. */
    private double priorRatio(int slot, int label, int count, int newCount) {
        MembershipPrior prior = state.prior;
        int before = state.slots.hasPrevious(slot) ? shares.countOf(slot - 1, label) : 0;
        int after = state.slots.hasNext(slot) ? shares.countOf(slot + 1, label) : 0;
        return prior.factor(label, before, newCount)
                * prior.factor(label, newCount, after)
                / (prior.factor(label, before, count) * prior.factor(label, count, after));
    }

    /** The log of {@code ratio} times all that depends on the partners: their contacts, and the proposal's odds. */
    private double logPartnerRatio(int slot, int from, int to, double moved, double ratio) {
        double product = ratio;
        double log = 0;
        int fromShares = 0;
        int toShares = 0;
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int partner = neighbours.other(entry);
            int withFrom = shares.countOf(partner, from);
            int withTo = shares.countOf(partner, to);
            fromShares += withFrom;
            toShares += withTo;
            // Between communities, a partner in neither label ties to both alike.
            if (state.rates.shared && withFrom + withTo == 0) {
                continue;
            }
            boolean outgoing = entry < neighbours.firstIncoming(slot);
            double[][] rates = (outgoing ? state.sending : state.receiving).rates;
            double affinity = outgoing ? state.affinity(slot, partner) : state.affinity(partner, slot);
            double change = Math.max(
                    0, 1 + moved * (shares.mean(partner, rates[to]) - shares.mean(partner, rates[from])) / affinity);
            int contacts = state.contacts[entry];
            if (contacts > 4) {
                log += contacts * Math.log(change);
            } else {
                for (int contact = 0; contact < contacts; contact++) {
                    product *= change;
                }
            }
            if (product > 1e100 || product < 1e-100) {
                log += Math.log(product);
                product = 1;
            }
        }
        return log + Math.log(product * labelChance(slot, from, fromShares) / labelChance(slot, to, toShares));
    }
}
