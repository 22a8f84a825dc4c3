package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.numerics.LogProduct;

/** The contacts that each tie is expected to owe to the communities, and not to habits. */
final class Contacts {
    /** A pair with more is all but surely tied, and the ties cannot say how many more it has. */
    private static final double MOST = 4;
    /** The same for a habit. */
    private static final double MOST_BY_HABIT = 8;

    /** The shape of the gamma prior on a slot's contacts. */
    private static final double STEADINESS = 2;
    /** Fitting stops once a step gains less than this for each tie. */
    private static final double CONVERGED = 1e-3;

    private static final int MOST_LEAPS = 3;
    private static final double LONGEST_LEAP = 10;

    final float[] ofTie;
    final float[] sent;
    final float[] received;
    /** All contacts sent in each snapshot. An undirected tie is sent from both ends. */
    final double[] volume;

    final double[] habitRates;
    /** Of the ties, under the rates that these contacts were worked out from. */
    final double logLikelihood;

    private final double logPrior;

    private Contacts(Observations data, float[] ofTie, double[] habitRates, double logLikelihood, double earlierPrior) {
        this.ofTie = ofTie;
        this.habitRates = habitRates;
        sent = new float[data.slots.size()];
        received = data.network.directed() ? new float[sent.length] : sent;
        for (int tie = 0; tie < ofTie.length; tie++) {
            sent[data.ties.source(tie)] += ofTie[tie];
            received[data.ties.target(tie)] += ofTie[tie];
        }
        volume = new double[data.network.snapshotCount()];
        this.logLikelihood = logLikelihood + earlierPrior;
        logPrior = steady(data);
        Arrays.fill(volume, 1e-9);
        for (int slot = 0; slot < sent.length; slot++) {
            volume[data.slots.snapshot(slot)] += sent[slot];
        }
    }

    /**
     * Draws each slot's contacts towards its ties times the snapshot's contacts for a tie, as a gamma prior would, and
     * returns that prior's log density. Otherwise a slot whose ties could all be habits would lose its say for good.
     */
    private double steady(Observations data) {
        double[] perTie = new double[volume.length];
        for (int slot = 0; slot < sent.length; slot++) {
            int snapshot = data.slots.snapshot(slot);
            perTie[snapshot] +=
                    sent[slot] / (Math.max(1, data.network.tieCount(snapshot)) * (data.network.directed() ? 1.0 : 2.0));
        }
        LogProduct ratios = new LogProduct();
        double sum = 0;
        for (int side = 0; side < (data.network.directed() ? 2 : 1); side++) {
            float[] degrees = side == 0 ? sent : received;
            for (int slot = 0; slot < sent.length; slot++) {
                int outgoing = data.ties.first(slot + 1) - data.ties.first(slot);
                int ties = !data.network.directed()
                        ? data.neighbours.degree(slot)
                        : side == 0 ? outgoing : data.neighbours.degree(slot) - outgoing;
                double usual = ties * perTie[data.slots.snapshot(slot)];
                double ratio = (degrees[slot] + STEADINESS) / (usual + STEADINESS);
                degrees[slot] = (float) (usual * ratio);
                ratios.times(ratio);
                sum += 1 - ratio;
            }
        }
        return STEADINESS * (ratios.log() + sum);
    }

    /** One contact for each tie. */
    static Contacts plain(Observations data) {
        float[] ones = new float[data.ties.size()];
        Arrays.fill(ones, 1);
        double[] rates = new double[Habits.COUNT];
        for (int tie = 0; tie < ones.length; tie++) {
            for (int habit = 0; data.habits.mayExplain(tie) && habit < rates.length; habit++) {
                rates[habit] += data.habits.opening(tie, habit) / (2 * data.habits.total(habit) + 1);
            }
        }
        return new Contacts(data, ones, rates, Double.NEGATIVE_INFINITY, 0);
    }

    /**
     * Repeats the step until it gains next to nothing. Habits and communities trade ties very slowly, so after every two
     * steps it leaps along their path (SQUAREM; Varadhan and Roland 2008).
     */
    static Contacts converged(Contacts start, UnaryOperator<Contacts> step, Observations data, double effort) {
        double tolerance = data.ties.size() * CONVERGED / effort;
        Contacts first = step.apply(start);
        boolean settled = Math.abs(first.logLikelihood - start.logLikelihood) < tolerance;
        for (int leap = 0; leap < MOST_LEAPS * effort && !settled; leap++) {
            Contacts second = step.apply(first);
            if (second.logLikelihood - first.logLikelihood < tolerance) {
                return second;
            }
            Contacts third = step.apply(second);
            Contacts landed = step.apply(leap(data, first, second, third));
            first = landed.logLikelihood > third.logLikelihood ? landed : third;
        }
        return first;
    }

    private static Contacts leap(Observations data, Contacts first, Contacts second, Contacts third) {
        double speed = 0;
        double bend = Double.MIN_NORMAL;
        for (int tie = 0; tie < first.ofTie.length; tie++) {
            double change = second.ofTie[tie] - first.ofTie[tie];
            double turn = third.ofTie[tie] - second.ofTie[tie] - change;
            speed += change * change;
            bend += turn * turn;
        }
        double length = Math.max(1, Math.min(LONGEST_LEAP, Math.sqrt(speed / bend)));
        float[] ofTie = new float[first.ofTie.length];
        for (int tie = 0; tie < ofTie.length; tie++) {
            ofTie[tie] = (float) Math.min(MOST, leap(first.ofTie[tie], second.ofTie[tie], third.ofTie[tie], length));
        }
        double[] rates = new double[Habits.COUNT];
        Arrays.setAll(
                rates,
                habit -> leap(first.habitRates[habit], second.habitRates[habit], third.habitRates[habit], length));
        return new Contacts(data, ofTie, rates, Double.NEGATIVE_INFINITY, 0);
    }

    /** A value that overshoots towards 0 stops short of it, since it could never leave again. */
    private static double leap(double first, double second, double third, double length) {
        return Math.max(
                third / 4, first + 2 * length * (second - first) + length * length * (third - 2 * second + first));
    }

    /** One step of expectation-maximisation. A tie is at least one contact, of the communities or of a habit. */
    Contacts next(Observations data, int[] labels, Affinities affinities) {
        float[] expected = new float[ofTie.length];
        double[] byHabit = new double[Habits.COUNT];
        LogProduct odds = new LogProduct();
        for (int source = 0; source < sent.length; source++) {
            int snapshot = data.slots.snapshot(source);
            double scale = sent[source] / volume[snapshot];
            for (int tie = data.ties.first(source); tie < data.ties.first(source + 1); tie++) {
                int target = data.ties.target(tie);
                double rate =
                        1e-12 + scale * received[target] * affinities.of(snapshot, labels[source], labels[target]);
                boolean habitual = data.habits.mayExplain(tie);
                double all = habitual ? rate + data.habits.rate(tie, habitRates) : rate;
                double overChance = 1 + 1 / odds.timesOddsOfTie(all);
                expected[tie] = (float) Math.min(MOST, rate * overChance);
                for (int habit = 0; habitual && habit < byHabit.length; habit++) {
                    byHabit[habit] += data.habits.opening(tie, habit) * overChance;
                }
            }
        }
        Arrays.setAll(
                byHabit,
                habit -> Math.min(MOST_BY_HABIT, habitRates[habit] * byHabit[habit] / (data.habits.total(habit) + 1)));
        return new Contacts(
                data, expected, byHabit, odds.log() - affinities.expected - data.habits.expected(habitRates), logPrior);
    }

    /**
     * The share of each tie that is fresh at a rate halfway between those inside and between communities. A division's
     * own contacts would defend it against any merge or split, since they give the ties that it cuts to the habits.
     */
    float[] impartial(Observations data, int[] labels, Affinities affinities) {
        float[] shares = new float[ofTie.length];
        for (int tie = 0; tie < shares.length; tie++) {
            shares[tie] = 1;
            if (data.habits.mayExplain(tie)) {
                int source = data.ties.source(tie);
                int target = data.ties.target(tie);
                int snapshot = data.slots.snapshot(source);
                double rate = 1e-12
                        + sent[source]
                                * received[target]
                                / volume[snapshot]
                                * affinities.halfway(snapshot, labels[source], labels[target]);
                shares[tie] = (float) (rate / (rate + data.habits.rate(tie, habitRates)));
            }
        }
        return shares;
    }
}
