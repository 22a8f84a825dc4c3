package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.core.Structure;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.LogProduct;

/** Fits the contacts to one division by expectation-maximisation. A step passes over the ties once. */
final class ContactFit {
    /** With more contacts from a habit, a pair is all but surely tied. */
    private static final double MOST_BY_HABIT = 8;

    /** Fitting stops once a step gains less than this for each tie. */
    private static final double CONVERGED = 1e-3;

    private static final int MOST_LEAPS = 3;
    private static final double LONGEST_LEAP = 10;

    private final Observations data;
    private final int[] labels;
    private final int count;
    private final Structure structure;

    /** What was read at the targets of one block of ties. */
    private final int[] partnerLabels = new int[Pairs.BLOCK];

    private final float[] amounts = new float[Pairs.BLOCK];

    ContactFit(Observations data, int[] labels, int count, Structure structure) {
        this.data = data;
        this.labels = labels;
        this.count = count;
        this.structure = structure;
    }

    /** Takes the contacts of any division as they are. */
    Step held(Contacts contacts) {
        CellCounts cells = newCells();
        for (int first = 0; first < data.ties.size(); first += Pairs.BLOCK) {
            count(contacts, first, gatherLabels(first), cells);
        }
        return new Step(contacts, cells, contacts.sent, contacts.received);
    }

    /**
     * Steps until that gains next to nothing. Habits and communities trade ties very slowly, so after every two steps it
     * leaps along their path (SQUAREM; Varadhan and Roland 2008).
     */
    Step converged(Contacts start, double effort) {
        double tolerance = data.ties.size() * CONVERGED / effort;
        // All steps write to one array, so the step that is returned must be the last one taken.
        char[] ofTie = new char[data.ties.size()];
        Step first = next(held(start), ofTie);
        boolean settled = Math.abs(first.contacts.logLikelihood - start.logLikelihood) < tolerance;
        for (int leap = 0; leap < MOST_LEAPS * effort && !settled; leap++) {
            Step second = next(first, ofTie);
            if (second.contacts.logLikelihood - first.contacts.logLikelihood < tolerance) {
                return second;
            }
            Step third = next(second, ofTie);
            first = next(leap(first, second, third, ofTie), ofTie);
            if (first.contacts.logLikelihood <= third.contacts.logLikelihood) {
                first = next(third, ofTie);
            }
        }
        return first;
    }

    private CellCounts newCells() {
        return new CellCounts(structure, count, data.network.snapshotCount());
    }

    /** Returns the size of the block of ties that begins at {@code first}. */
    private int gatherLabels(int first) {
        int size = Math.min(Pairs.BLOCK, data.ties.size() - first);
        for (int at = 0; at < size; at++) {
            partnerLabels[at] = labels[data.ties.target(first + at)];
        }
        return size;
    }

    private void count(Contacts contacts, int first, int size, CellCounts cells) {
        for (int at = 0; at < size; at++) {
            int source = data.ties.source(first + at);
            cells.add(data.slots.snapshot(source), labels[source], partnerLabels[at], contacts.ofTie(first + at));
        }
    }

    /** A tie is at least one contact, of the communities or of a habit. */
    private Step next(Step step, char[] ofTie) {
        Pass pass = new Pass(step, ofTie);
        for (int first = 0; first < ofTie.length; first += Pairs.BLOCK) {
            int size = pass.gather(first);
            pass.expect(first, size);
            pass.scatter(first, size);
        }
        return pass.finish();
    }

    private Step leap(Step first, Step second, Step third, char[] ofTie) {
        double speed = 0;
        double bend = Double.MIN_NORMAL;
        for (int slot = 0; slot < labels.length; slot++) {
            double change = second.sent[slot] - first.sent[slot];
            double turn = third.sent[slot] - second.sent[slot] - change;
            speed += change * change;
            bend += turn * turn;
        }
        double length = Math.max(1, Math.min(LONGEST_LEAP, Math.sqrt(speed / bend)));
        float[] sent = leap(first.sent, second.sent, third.sent, length);
        float[] received =
                data.network.directed() ? leap(first.received, second.received, third.received, length) : sent;
        CellCounts cells = newCells();
        Arrays.setAll(
                cells.seen, row -> leap(first.cells.seen[row], second.cells.seen[row], third.cells.seen[row], length));
        double[] rates = leap(first.contacts.habitRates, second.contacts.habitRates, third.contacts.habitRates, length);
        return new Step(
                new Contacts(data, ofTie, sent, received, rates, Double.NEGATIVE_INFINITY), cells, sent, received);
    }

    private static float[] leap(float[] first, float[] second, float[] third, double length) {
        float[] values = new float[first.length];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) leap(first[at], second[at], third[at], length);
        }
        return values;
    }

    private static double[] leap(double[] first, double[] second, double[] third, double length) {
        double[] values = new double[first.length];
        Arrays.setAll(values, at -> leap(first[at], second[at], third[at], length));
        return values;
    }

    /** A value that overshoots towards 0 stops short of it, since it could never leave again. */
    private static double leap(double first, double second, double third, double length) {
        return Math.max(
                third / 4, first + 2 * length * (second - first) + length * length * (third - 2 * second + first));
    }

    /** The contacts after a step, with their sums by cell and by slot, which are all that the next step needs. */
    final class Step {
        final Contacts contacts;
        private final CellCounts cells;
        private final float[] sent;
        private final float[] received;

        private Step(Contacts contacts, CellCounts cells, float[] sent, float[] received) {
            this.contacts = contacts;
            this.cells = cells;
            this.sent = sent;
            this.received = received;
        }

        Affinities affinities() {
            return new Affinities(data, contacts, cells, labels);
        }
    }

    /** The sums of a step that is under way. */
    private final class Pass {
        private final Contacts before;
        private final Affinities affinities;
        private final char[] ofTie;
        private final CellCounts cells = newCells();
        private final float[] sent = new float[labels.length];

        /** For each slot its label, what it received before, and what it receives now: one cache miss for a tie, not three. */
        private final float[] targets = new float[3 * labels.length];

        private final double[] byHabit = new double[Habits.COUNT];
        private final LogProduct odds = new LogProduct();

        Pass(Step step, char[] ofTie) {
            before = step.contacts;
            affinities = step.affinities();
            this.ofTie = ofTie;
            for (int slot = 0; slot < labels.length; slot++) {
                targets[3 * slot] = labels[slot];
                targets[3 * slot + 1] = before.received[slot];
            }
        }

        /** Returns the size of the block of ties that begins at {@code first}. */
        int gather(int first) {
            int size = Math.min(Pairs.BLOCK, ofTie.length - first);
            for (int at = 0; at < size; at++) {
                int target = 3 * data.ties.target(first + at);
                partnerLabels[at] = (int) targets[target];
                amounts[at] = targets[target + 1];
            }
            return size;
        }

        /** Turns each target's contacts, in the amounts, into the tie's. */
        void expect(int first, int size) {
            for (int at = 0; at < size; at++) {
                int tie = first + at;
                int source = data.ties.source(tie);
                int snapshot = data.slots.snapshot(source);
                double rate = 1e-12
                        + before.sent[source]
                                / before.volume[snapshot]
                                * amounts[at]
                                * affinities.of(snapshot, labels[source], partnerLabels[at]);
                boolean habitual = data.habits.mayExplain(tie);
                double overChance =
                        1 + 1 / odds.timesOddsOfTie(habitual ? rate + data.habits.rate(tie, before.habitRates) : rate);
                double expected = rate * overChance;
                amounts[at] = (float) (expected < Contacts.MOST ? expected : Contacts.MOST);
                cells.add(snapshot, labels[source], partnerLabels[at], amounts[at]);
                for (int habit = 0; habitual && habit < byHabit.length; habit++) {
                    byHabit[habit] += data.habits.opening(tie, habit) * overChance;
                }
            }
        }

        void scatter(int first, int size) {
            for (int at = 0; at < size; at++) {
                ofTie[first + at] = Contacts.packed(amounts[at]);
                sent[data.ties.source(first + at)] += amounts[at];
                targets[3 * data.ties.target(first + at) + 2] += amounts[at];
            }
        }

        Step finish() {
            float[] received = data.network.directed() ? new float[labels.length] : sent;
            for (int slot = 0; slot < labels.length; slot++) {
                received[slot] += targets[3 * slot + 2];
            }
            double[] rates = new double[Habits.COUNT];
            Arrays.setAll(
                    rates,
                    habit -> Math.min(
                            MOST_BY_HABIT, before.habitRates[habit] * byHabit[habit] / (data.habits.total(habit) + 1)));
            double logLikelihood =
                    odds.log() - affinities.expected - data.habits.expected(before.habitRates) + before.logPrior;
            return new Step(new Contacts(data, ofTie, sent, received, rates, logLikelihood), cells, sent, received);
        }
    }
}
