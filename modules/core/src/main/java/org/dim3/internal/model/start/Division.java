package org.dim3.internal.model.start;

import org.dim3.core.Structure;
import org.dim3.internal.model.likelihood.Observations;
import org.jspecify.annotations.Nullable;

/** One label for each slot, with the rates that fit it and its evidence. The labels are compact and never change. */
final class Division {
    /** Every evidence is measured from the fit with no structure, so that one gets so many times the care. */
    private static final int UNDIVIDED_EFFORT = 8;
    /** A large network's divisions differ by so much that a rougher fit tells them apart. */
    private static final double ROUGH = 1.0 / 4;

    final Observations data;
    final int[] labels;
    final int count;
    final Structure structure;
    final Contacts contacts;
    final Affinities affinities;
    final LabelChain chain;
    /** Absent unless the weights add to the evidence. */
    final @Nullable StrengthCells strengths;

    private final double undividedLikelihood;
    private final double joint;
    /** What the nearly equal divisions add to the evidence; 0 until the division has been refined. */
    final double entropy;

    private Division(
            Observations data,
            int[] labels,
            Structure structure,
            @Nullable Division parent,
            double entropy,
            boolean refit) {
        this.data = data;
        this.labels = labels;
        this.structure = structure;
        count = Math.max(1, Labels.compact(labels));
        ContactFit fit = new ContactFit(data, labels, count, structure);
        ContactFit.Step step = parent != null && !refit
                ? fit.held(parent.contacts)
                : fit.converged(
                        parent == null ? Contacts.plain(data) : parent.contacts,
                        (parent == null ? UNDIVIDED_EFFORT : 1) * (Search.isLarge(data) ? ROUGH : 1));
        contacts = step.contacts;
        affinities = step.affinities();
        chain = new LabelChain(data.slots, labels, count);
        StrengthCells cells =
                data.strengths == null ? null : new StrengthCells(data, data.strengths, labels, count, structure);
        strengths = cells != null && cells.evidence > 0 ? cells : null;
        undividedLikelihood = parent == null ? contacts.logLikelihood : parent.undividedLikelihood;
        joint = contacts.logLikelihood
                - undividedLikelihood
                + affinities.occam
                + chain.logPrior()
                + (strengths == null ? 0 : strengths.evidence);
        this.entropy = entropy;
    }

    /** The network with no structure, from which every other division descends. */
    static Division none(Observations data) {
        return new Division(data, new int[data.slots.size()], Structure.COMMUNITIES, null, 0, true);
    }

    /** Takes over the array. */
    Division relabelled(int[] newLabels) {
        return relabelled(newLabels, structure, 0);
    }

    Division relabelled(int[] newLabels, Structure newStructure, double newEntropy) {
        return new Division(data, newLabels, newStructure, this, newEntropy, true);
    }

    /** Keeps this division's contacts, which is enough to guide merges. Its evidence means nothing. */
    Division sketch(int[] newLabels) {
        return new Division(data, newLabels, structure, this, 0, false);
    }

    /** The log marginal likelihood of divisions like this one, over that of no structure. */
    double evidence() {
        return count < 2 ? 0 : joint + entropy;
    }

    double impartialContacts(int tie) {
        return contacts.impartial(tie, data, labels, affinities);
    }

    Division better(Division other) {
        return other.evidence() > evidence() ? other : this;
    }
}
