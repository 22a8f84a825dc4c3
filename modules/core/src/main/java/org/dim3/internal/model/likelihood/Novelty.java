package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * What each tie is worth as evidence of communities: the chance that no habit made it. A tie that merely lasts, answers
 * another or closes a triangle repeats what other ties have said. Communities also make pairs recur, so the habits are
 * fitted beside a rough division of each snapshot, and get only what that leaves.
 */
public final class Novelty {
    private static final int SAMPLED_TIES = 30_000;
    private static final int ROUNDS = 12;

    private final Network network;
    private final Neighbours neighbours;
    private final Habits habits;
    private final Pairs ties;
    private final int stride;
    /** A group for each slot. No group spans two snapshots. */
    private final int[] rough;
    /** The ties over those that the degrees lead one to expect: inside each group, and between a snapshot's groups. */
    private double[] inside = new double[0];

    private double[] between = inside;
    private final double[] rates = new double[Habits.COUNT];
    /** By snapshot, the new contacts for each tie. */
    private final double[] newContacts;

    /** Takes a rough group for each slot. */
    public Novelty(Observations data, int[] rough) {
        this.rough = rough;
        network = data.network;
        neighbours = data.neighbours;
        habits = data.habits;
        ties = network.ties();
        stride = 1 + ties.size() / SAMPLED_TIES;
        newContacts = new double[network.snapshotCount()];
        Arrays.fill(rates, 0.1);
        Arrays.fill(newContacts, 1);
        fitContrasts();
        for (int round = 0; round < ROUNDS; round++) {
            fitRates();
        }
    }

    /** By entry of the neighbours. With {@code asCounts}, a tie counts as often as its weight says. */
    public float[] worths(boolean asCounts) {
        double[] byKind = chancesByKind();
        float[] worths = neighbours.spread(ties, tie -> byKind[habits.kind(tie)]);
        evenOut(worths);
        float[] weights = asCounts ? neighbours.spread(ties, network::weight) : new float[0];
        for (int entry = 0; entry < weights.length; entry++) {
            worths[entry] *= weights[entry];
        }
        return worths;
    }

    /** Of the ties that were there in the snapshot before, the share that are not new. */
    public double habitualShareOfRepeats() {
        double[] byKind = chancesByKind();
        return IntStream.range(0, ties.size())
                .filter(tie -> habits.opening(tie, Habits.LASTING) > 0)
                .mapToDouble(tie -> 1 - byKind[habits.kind(tie)])
                .average()
                .orElse(0);
    }

    /** The chance that habit keeps a tie into the next snapshot. */
    public double survival() {
        return -Math.expm1(-rates[Habits.LASTING]);
    }

    private void fitContrasts() {
        int groups = Arrays.stream(rough).max().orElse(0) + 1;
        double[] sent = new double[groups];
        double[] received = new double[groups];
        int[] snapshotOf = new int[groups];
        inside = new double[groups];
        for (int tie = 0; tie < ties.size(); tie++) {
            int from = rough[ties.source(tie)];
            int to = rough[ties.target(tie)];
            sent[from]++;
            received[to]++;
            inside[from] += from == to ? 1 : 0;
            snapshotOf[from] = snapshot(tie);
            snapshotOf[to] = snapshotOf[from];
        }
        between = new double[newContacts.length];
        Arrays.setAll(between, snapshot -> network.tieCount(snapshot) + 1);
        double[] expectedBetween = between.clone();
        for (int group = 0; group < groups; group++) {
            double ends =
                    network.directed() ? sent[group] * received[group] : Math.pow(sent[group] + received[group], 2) / 4;
            double expected = ends / Math.max(1, network.tieCount(snapshotOf[group]));
            between[snapshotOf[group]] -= inside[group];
            expectedBetween[snapshotOf[group]] -= expected;
            inside[group] /= expected;
        }
        Arrays.setAll(between, snapshot -> between[snapshot] / expectedBetween[snapshot]);
    }

    /** One step of expectation-maximisation. A pair is tied if it has any contact, new or from a habit. */
    private void fitRates() {
        double[] contacts = new double[Habits.COUNT];
        double[] fresh = new double[newContacts.length];
        double[] seen = new double[newContacts.length];
        for (int tie = 0; tie < ties.size(); tie += stride) {
            double chance = chanceRate(tie);
            double tied = -Math.expm1(-chance - habits.rate(tie, rates));
            for (int habit = 0; habit < Habits.COUNT; habit++) {
                contacts[habit] += stride * habits.opening(tie, habit) * rates[habit] / tied;
            }
            fresh[snapshot(tie)] += chance / tied;
            seen[snapshot(tie)]++;
        }
        Arrays.setAll(rates, habit -> contacts[habit] / (habits.total(habit) + 1));
        Arrays.setAll(newContacts, snapshot -> (fresh[snapshot] + 1) / (seen[snapshot] + 1));
    }

    /** Ties with the same habits open to them get the same worth, so that it says nothing of their ends' degrees. */
    private double[] chancesByKind() {
        double[] sums = new double[Habits.KINDS];
        double[] counts = new double[Habits.KINDS];
        for (int tie = 0; tie < ties.size(); tie += stride) {
            double chance = chanceRate(tie);
            double habitual = habits.rate(tie, rates);
            sums[habits.kind(tie)] += Math.exp(-habitual) * Math.expm1(-chance) / Math.expm1(-chance - habitual);
            counts[habits.kind(tie)]++;
        }
        Arrays.setAll(sums, kind -> (sums[kind] + 1) / (counts[kind] + 1));
        return sums;
    }

    /** Shares a pair's worth evenly among its ties, so that the first snapshot counts no more than the last. */
    private void evenOut(float[] worths) {
        Slots slots = network.slots();
        float[] sums = new float[network.nodeCount()];
        int[] counts = new int[network.nodeCount()];
        int[] partners = new int[neighbours.mostEntries(slots)];
        for (int node = 0; node < sums.length; node++) {
            int first = neighbours.first(slots.first(node));
            int size = neighbours.first(slots.first(node + 1)) - first;
            for (int at = 0; at < size; at++) {
                partners[at] = slots.node(neighbours.other(first + at));
                sums[partners[at]] += worths[first + at];
                counts[partners[at]]++;
            }
            for (int at = 0; at < size; at++) {
                worths[first + at] = sums[partners[at]] / counts[partners[at]];
            }
            for (int at = 0; at < size; at++) {
                sums[partners[at]] = 0;
                counts[partners[at]] = 0;
            }
        }
    }

    private int snapshot(int tie) {
        return network.slots().snapshot(ties.source(tie));
    }

    /** The new contacts that the degrees of the tie's ends lead one to expect. */
    private double chanceRate(int tie) {
        int source = ties.source(tie);
        int target = ties.target(tie);
        double ends = network.directed()
                ? (neighbours.firstIncoming(source) - neighbours.first(source))
                        * (double) (neighbours.first(target + 1) - neighbours.firstIncoming(target))
                : neighbours.degree(source) / 2.0 * neighbours.degree(target);
        double contrast = rough[source] == rough[target] ? inside[rough[source]] : between[snapshot(tie)];
        return newContacts[snapshot(tie)] * contrast * ends / network.tieCount(snapshot(tie));
    }
}
