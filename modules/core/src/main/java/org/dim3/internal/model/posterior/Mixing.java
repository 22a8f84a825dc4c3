package org.dim3.internal.model.posterior;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.dynamic.TieData;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Row;

/**
 * Mixed memberships, given each node's home. A tie is either background, or made in a community that both ends have a
 * share in. A node has a share in a further community with a small prior chance, so it stays pure unless its ties say
 * otherwise. The shares, that chance and the background are fitted by expectation-maximisation.
 */
final class Mixing {
    private static final int WIDTH = Spells.WIDTH;
    private static final int MOST_PASSES = 20;
    /** Each chosen community starts with so many ties, which keeps a share from collapsing before it is judged. */
    private static final double PRIOR_TIES = 0.3;

    private static final int STEPS = 5;

    /** Log odds below this are not worked out in full. */
    private static final double HOPELESS = -3;
    /** The passes end when the mean membership moves by less than this. */
    private static final double SETTLED = 0.001;
    /** A cell's share of background ties is shrunk to its snapshot's by so many ties. */
    private static final double SHRINKAGE = 10;

    final Spells spells;
    /** By spell: the chance that it is mixed at all, and the ties that say how. */
    final float[] mixed;

    final float[] ties;

    private final State best;
    private final TieData data;
    private final Slots slots;
    private final Cells cells;
    private final Row row;
    private final WeightRatios weightRatios;
    /** By cell: its members' ties, and their share of the snapshot's. */
    private final double[] volumes;

    private final double[] shares;
    /** By cell and by snapshot, the share of ties that are background. */
    private final double[] background;

    private final double[] meanBackground;
    private double[] backgroundTies;
    /** The further communities that a spell has, on average. */
    private double concentration;
    /** The mean of a further share, whose prior is exponential. */
    private double typicalShare = 0.2;

    private double furtherShares;

    private final int[] places;
    private final int[] labels = new int[WIDTH];
    private final double[] weights = new double[WIDTH];
    private final double[] sums = new double[WIDTH];
    /** For each of a spell's ties, how much likelier than background each chosen community makes it. */
    private double[] ratios = new double[0];

    private int firstEntry;
    private int entries;
    private int size;

    Mixing(State best, Votes votes) {
        this.best = best;
        Model model = best.model();
        data = model.ties;
        slots = votes.best.slots;
        cells = votes.best.cells;
        spells = new Spells(votes);
        weightRatios = new WeightRatios(model, spells);
        mixed = new float[spells.sizes.length];
        ties = new float[mixed.length];
        row = votes.newRow();
        places = new int[cells.communities() + 1];
        Arrays.fill(places, -1);
        volumes = new double[cells.size()];
        shares = new double[cells.size()];
        background = new double[cells.size()];
        meanBackground = new double[cells.snapshots()];
        backgroundTies = new double[cells.size()];
        OptionalDouble given = Model.given(model.settings.concentration(), false);
        concentration = given.orElse(1);
        if (model.roles || cells.widest() < 2) {
            concentration = given.orElse(0);
            return;
        }
        guessBackground();
        for (int pass = 0; pass < MOST_PASSES && pass(given) > SETTLED; pass++) {
            fitBackground();
        }
    }

    double concentration() {
        return concentration;
    }

    private int cell(int slot) {
        return cells.of(spells.home(slot), slots.snapshot(slot));
    }

    private void guessBackground() {
        double[] totals = new double[cells.snapshots()];
        for (int slot = 0; slot < slots.size(); slot++) {
            volumes[cell(slot)] += data.degrees[slot];
            totals[slots.snapshot(slot)] += data.degrees[slot];
            for (int entry = data.neighbours.first(slot); entry < data.neighbours.first(slot + 1); entry++) {
                backgroundTies[cell(slot)] +=
                        spells.home(data.neighbours.other(entry)) == spells.home(slot) ? 0 : data.worths[entry];
            }
        }
        for (int cell = 0; cell < shares.length; cell++) {
            double share = (volumes[cell] + 1) / (totals[cells.snapshot(cell)] + 2);
            backgroundTies[cell] = cell < cells.firstOfCommunities()
                    ? volumes[cell]
                    : 0.5 * Math.min(volumes[cell], backgroundTies[cell] / (1 - share));
        }
        fitBackground();
    }

    private void fitBackground() {
        double[] totals = new double[meanBackground.length];
        Arrays.fill(meanBackground, 0);
        for (int cell = 0; cell < volumes.length; cell++) {
            meanBackground[cells.snapshot(cell)] += backgroundTies[cell];
            totals[cells.snapshot(cell)] += volumes[cell];
        }
        Arrays.setAll(meanBackground, snapshot -> (meanBackground[snapshot] + 1) / (totals[snapshot] + 2));
        Arrays.setAll(
                background,
                cell -> (backgroundTies[cell] + SHRINKAGE * meanBackground[cells.snapshot(cell)])
                        / (volumes[cell] + SHRINKAGE));
        Arrays.fill(shares, 0);
        for (int slot = 0; slot < slots.size(); slot++) {
            int spell = spells.ofSlot[slot];
            for (int at = spell * WIDTH; at < spell * WIDTH + spells.sizes[spell]; at++) {
                shares[cells.of(spells.labels[at], slots.snapshot(slot))] += spells.weights[at] * data.degrees[slot];
            }
        }
        Arrays.setAll(shares, cell -> (shares[cell] + 1) / (totals[cells.snapshot(cell)] + 2));
        backgroundTies = new double[volumes.length];
        System.arraycopy(volumes, 0, backgroundTies, 0, cells.firstOfCommunities());
    }

    /** Returns how far the mean membership moved. */
    private double pass(OptionalDouble given) {
        double moved = 0;
        double further = 0;
        furtherShares = 0;
        for (int spell = 0; spell < mixed.length; spell++) {
            if (spells.sizes[spell] > 0) {
                double before = spells.weights[spell * WIDTH];
                choose(spell);
                compare(spell);
                further += update(spell);
                countBackground(spell);
                moved += Math.abs(spells.weights[spell * WIDTH] - before);
                for (int place = 0; place < size; place++) {
                    places[labels[place]] = -1;
                }
            }
        }
        typicalShare = (furtherShares + 0.2) / (further + 1);
        concentration = given.orElse((further + 0.1) / (mixed.length + 1));
        return moved / mixed.length;
    }

    /** Takes the home, and the other communities that most of the spell's ties lead to. */
    private void choose(int spell) {
        firstEntry = data.neighbours.first(spells.first[spell]);
        entries = data.neighbours.first(spells.first[spell + 1]) - firstEntry;
        for (int entry = firstEntry; entry < firstEntry + entries; entry++) {
            int other = spells.ofSlot[data.neighbours.other(entry)];
            for (int at = other * WIDTH; at < other * WIDTH + spells.sizes[other]; at++) {
                row.add(spells.labels[at], data.worths[entry] * spells.weights[at]);
            }
        }
        double volume = 0;
        for (int slot = spells.first[spell]; slot < spells.first[spell + 1]; slot++) {
            volume += data.degrees[slot] * background[cell(slot)];
        }
        int start = slots.snapshot(spells.first[spell]);
        int last = slots.snapshot(spells.first[spell + 1] - 1);
        size = 0;
        for (int label = spells.labels[spell * WIDTH]; label > 0 && size < WIDTH; ) {
            if (cells.isAlive(label, start)
                    && cells.isAlive(label, last)
                    && (size == 0 || mayPay(spell, label, volume))) {
                places[label] = size;
                labels[size] = label;
                weights[size++] = row.sums[label] + 0.1;
            }
            row.sums[label] = 0;
            label = row.heaviest();
            label = label > 0 && row.sums[label] > 1 ? label : 0;
        }
        row.clear();
    }

    /** Whether the spell has enough ties to a community, beyond its background ties, for a share in it to have any chance. */
    private boolean mayPay(int spell, int label, double backgroundVolume) {
        double seen = row.sums[label];
        double expected = backgroundVolume * shares[cells.of(label, slots.snapshot(spells.first[spell]))];
        double gain = seen > expected ? seen * Math.log(seen / expected) - seen + expected : 0;
        return best.model().weighted() || gain + logPriorOdds(spell) > HOPELESS;
    }

    private double logPriorOdds(int spell) {
        return Math.log(concentration
                / Math.max(0.1, cells.communitiesIn(slots.snapshot(spells.first[spell])) - 1 - concentration));
    }

    private void compare(int spell) {
        if (ratios.length < entries * WIDTH) {
            ratios = new double[2 * entries * WIDTH];
        }
        Arrays.fill(ratios, 0, entries * WIDTH, 0);
        for (int slot = spells.first[spell]; slot < spells.first[spell + 1]; slot++) {
            int snapshot = slots.snapshot(slot);
            int home = cell(slot);
            double own = background[home];
            for (int entry = data.neighbours.first(slot); entry < data.neighbours.first(slot + 1); entry++) {
                int other = spells.ofSlot[data.neighbours.other(entry)];
                int there = cells.of(spells.labels[other * WIDTH], snapshot);
                if (there != home && best.mingle(home, there)) {
                    continue;
                }
                double theirs = background[there];
                double odds = weightRatios.of(entry) * (1 - own) * meanBackground[snapshot] / (own * theirs);
                for (int at = other * WIDTH; at < other * WIDTH + spells.sizes[other]; at++) {
                    int place = places[spells.labels[at]];
                    if (place >= 0) {
                        ratios[(entry - firstEntry) * WIDTH + place] =
                                odds * spells.weights[at] / shares[cells.of(labels[place], snapshot)];
                    }
                }
            }
        }
    }

    /** Fits the spell's shares, and returns how many further communities it probably has. */
    private double update(int spell) {
        double logOdds = logPriorOdds(spell);
        double made = step();
        for (int step = 1; step < STEPS && size > 1; step++) {
            made = step();
        }
        double pure = 1;
        double further = 0;
        double total = weights[0];
        for (int place = 1; place < size; place++) {
            double chance = 1 / (1 + Math.exp(-logOdds - logBayesFactor(place, made)));
            sums[place] = chance * weights[place];
            total += sums[place];
            further += chance;
            furtherShares += sums[place];
            pure *= 1 - chance;
        }
        sums[0] = weights[0];
        int kept = 0;
        for (int place = 0; place < size; place++) {
            weights[place] = sums[place] / total;
            if (place == 0 || weights[place] > 10 * SETTLED) {
                spells.labels[spell * WIDTH + kept] = labels[place];
                spells.weights[spell * WIDTH + kept++] = (float) weights[place];
            }
        }
        spells.sizes[spell] = (byte) kept;
        mixed[spell] = (float) (1 - pure);
        ties[spell] = (float) made;
        return further;
    }

    /** Deals the ties to the communities, and returns how many are not background. */
    private double step() {
        double total = Arrays.stream(weights, 0, size).sum();
        for (int place = 0; place < size; place++) {
            weights[place] /= total;
            sums[place] = 0;
        }
        for (int tie = 0; tie < entries; tie++) {
            double share = data.worths[firstEntry + tie] / likelihood(tie);
            for (int place = 0; place < size; place++) {
                sums[place] += share * ratios[tie * WIDTH + place];
            }
        }
        double made = 0;
        for (int place = 0; place < size; place++) {
            sums[place] = sums[place] * weights[place] + PRIOR_TIES;
            made += sums[place];
        }
        for (int place = 0; place < size; place++) {
            weights[place] = sums[place] / made;
        }
        return made;
    }

    private double likelihood(int tie) {
        double sum = 1;
        for (int place = 0; place < size; place++) {
            sum += weights[place] * ratios[tie * WIDTH + place];
        }
        return sum;
    }

    /** For having a share in one more community, by Laplace's approximation. */
    private double logBayesFactor(int place, double made) {
        double weight = weights[place];
        double width = Math.sqrt(2 * Math.PI * weight * (1 - weight) / made);
        double sum = Math.min(0, Math.log(width / typicalShare) - weight / typicalShare);
        for (int tie = 0; tie < entries; tie++) {
            double with = likelihood(tie);
            double without = 1 + (with - 1 - weight * ratios[tie * WIDTH + place]) / (1 - weight);
            sum += data.worths[firstEntry + tie] * Math.log(with / without);
        }
        return sum;
    }

    private void countBackground(int spell) {
        for (int slot = spells.first[spell]; slot < spells.first[spell + 1]; slot++) {
            double sum = 0;
            for (int entry = data.neighbours.first(slot); entry < data.neighbours.first(slot + 1); entry++) {
                sum += data.worths[entry] / likelihood(entry - firstEntry);
            }
            backgroundTies[cell(slot)] += sum;
        }
    }
}
