package org.dim3.internal.model.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** What the draws say: each slot's membership, main community and certainty, and each node's moves. */
public final class Posterior {
    /** Smaller weights are left to a slot's remainder. */
    private static final double LEAST_WEIGHT = 0.01;

    public final Memberships memberships;
    public final List<Move> moves;
    /** The further communities that a node has a share in, on average. */
    public final double concentration;

    private final Votes votes;
    private final Slots slots;
    private final Mixing mixing;
    /** The label of each slot's main community. An unaligned slot has one too. */
    private final int[] mains;
    /** The reported number of each label, or -1 if it is nobody's main one. */
    private final int[] numbers;
    /** By snapshot, the reported communities that are alive. */
    private final int[][] alive;

    public Posterior(State best, Votes votes) {
        Model model = best.model();
        this.votes = votes;
        slots = votes.best.slots;
        Cells cells = votes.best.cells;
        mixing = new Mixing(best, votes);
        concentration = mixing.concentration();
        numbers = new int[Math.max(2, cells.communities() + 1)];
        int count = number(model.settings.communities());
        mains = Leanings.of(model.ties, votes, label -> numbers[label] >= 0);
        model.network.knowledge().earlier().ifPresent(earlier -> Leanings.keep(earlier, votes, mains));
        alive = alive(cells);
        memberships = summarise(count);
        moves = Moves.of(votes, numbers);
    }

    private int number(int wanted) {
        BitSet used = new BitSet();
        IntStream.range(0, slots.size())
                .filter(slot -> !votes.unaligned.get(slot))
                .forEach(slot -> used.set(votes.homes[slot]));
        used.set(1, wanted > 0 || used.isEmpty() ? Math.min(numbers.length, Math.max(2, wanted + 1)) : 1);
        Arrays.fill(numbers, -1);
        int count = 0;
        for (int label = used.nextSetBit(1); label > 0; label = used.nextSetBit(label + 1)) {
            numbers[label] = count++;
        }
        return Math.max(count, wanted);
    }

    private int[][] alive(Cells cells) {
        Buckets bySnapshot = new Buckets(cells.size(), cells.snapshots(), cells::snapshot);
        return IntStream.range(0, cells.snapshots())
                .mapToObj(snapshot -> IntStream.range(bySnapshot.first(snapshot), bySnapshot.first(snapshot + 1))
                        .map(place -> cells.label(bySnapshot.item(place)))
                        .filter(label -> numbers[label] >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    private Memberships summarise(int count) {
        Entries entries = new Entries(slots.size());
        float[] certainty = new float[slots.size()];
        Row drawn = votes.newRow();
        Row weights = new Row(numbers.length);
        for (int slot = 0; slot < slots.size(); slot++) {
            votes.count(slot, drawn);
            int[] others = alive[slots.snapshot(slot)];
            double even = drawn.sums[Cells.UNALIGNED] / votes.draws.length / Math.max(count > 1 ? 2 : 1, others.length);
            certainty[slot] = (float) (votes.share(slot, mains[slot]) + even);
            int spell = mixing.spells.ofSlot[slot];
            float pure = 1 - mixing.mixed[spell];
            weights.add(mains[slot], 0);
            for (int at = 0; at < drawn.size; at++) {
                weights.add(drawn.keys[at], pure * drawn.sums[drawn.keys[at]] / votes.draws.length);
            }
            for (int at = 0; pure * even >= LEAST_WEIGHT && at < others.length; at++) {
                weights.add(others[at], (float) (pure * even));
            }
            // The fitted shares already give the home the chance that the spell is pure.
            for (int at = spell * Spells.WIDTH; at < spell * Spells.WIDTH + mixing.spells.sizes[spell]; at++) {
                weights.add(
                        mixing.spells.labels[at],
                        Math.max(0, mixing.spells.weights[at] - (at % Spells.WIDTH == 0 ? pure : 0)));
            }
            write(slot, drawn, weights, entries);
            drawn.clear();
            weights.clear();
        }
        int[] main = Arrays.stream(mains).map(label -> numbers[label]).toArray();
        return entries.toMemberships(slots, count, main, certainty).withUnaligned(votes.unaligned);
    }

    private void write(int slot, Row drawn, Row weights, Entries entries) {
        int spell = mixing.spells.ofSlot[slot];
        double mixed = mixing.mixed[spell];
        double total = 0;
        for (int at = 0; at < weights.size; at++) {
            total += numbers[weights.keys[at]] >= 0 ? weights.sums[weights.keys[at]] : 0;
        }
        for (int at = 0; at < weights.size; at++) {
            int label = weights.keys[at];
            double weight = weights.sums[label] / Math.max(1, total);
            if (numbers[label] >= 0 && (weight >= LEAST_WEIGHT || label == mains[slot])) {
                double lead = label < drawn.sums.length ? drawn.sums[label] / votes.draws.length : 0;
                double variance = (1 - mixed) * (lead * (1 - lead) + mixed * (weight - lead) * (weight - lead))
                        + mixed * weight * (1 - weight) / (mixing.ties[spell] + 1);
                entries.add(numbers[label], weight, Math.sqrt(variance));
            }
        }
        entries.endSlot();
    }
}
