package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.core.Structure;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Decay;
import org.dim3.internal.model.numerics.LogProduct;

/**
 * One pass that gives each node in turn its most likely path of labels (Viterbi). It also sums over the node's other
 * paths. One division alone understates the evidence for its kind, most of all where nodes have few ties.
 */
final class PathRefiner {
    /** A division with no switches yet must still be able to find some. */
    private static final double LEAST_SWITCH_RATE = 0.02;

    private final Division division;
    private final Slots slots;
    private final int[] labels;
    private final SlotFit slotFit;
    private final LabelChoice choice;
    private final double[] shares;

    private final double searchingRate;
    /** The likelihood of each chosen label, indexed [appearance][place]. The last place stands for all other labels. */
    private final double[][] likelihoods;

    private final double[][] best;
    private final double[] entering;
    private final double[] summed;
    private final LogProduct entropy = new LogProduct();
    private int moved;

    private PathRefiner(Division division) {
        this.division = division;
        slots = division.data.slots;
        labels = division.labels.clone();
        slotFit = new SlotFit(division, labels);
        choice = new LabelChoice(division.count);
        shares = Arrays.stream(division.chain.arrivals)
                .mapToDouble(share -> share / (double) division.chain.allArrivals)
                .toArray();

        searchingRate = Math.min(0.5, Math.max(LEAST_SWITCH_RATE, division.chain.switchRate()));
        likelihoods = new double[division.data.network.snapshotCount()][division.count + 1];
        best = new double[division.data.network.snapshotCount()][division.count];
        entering = new double[division.count + 1];
        summed = new double[division.count + 1];
    }

    /** Stops early once a pass moves next to nothing. */
    static Division refine(Division start, int passes, Workers workers) {
        Division division = start;
        for (int pass = 0; pass < passes && division.count > 1; pass++) {
            PathRefiner refiner = new PathRefiner(division);
            for (int node = 0; node < division.data.network.nodeCount(); node++) {
                int first = refiner.slots.first(node);
                int end = refiner.slots.first(node + 1);
                workers.checkCancelledOver(first, end);
                if (first < end) {
                    refiner.relabel(first, end);
                }
            }
            division = division.relabelled(refiner.labels, division.structure, refiner.entropy.log());
            if (refiner.moved <= refiner.labels.length / 200) {
                break;
            }
        }
        return division;
    }

    private void relabel(int first, int end) {
        choose(first, end);
        int size = choice.size();
        for (int slot = first; slot < end; slot++) {
            slotFit.move(slot, -1);
            double[] fit = likelihoods[slot - first];
            slotFit.write(slot, choice, fit);

            double top = fit[highest(fit)];
            fit[size] = Math.min(top, fit[size]);
            for (int place = 0; place <= size; place++) {
                fit[place] = Decay.of(top - fit[place]);
            }
        }
        filterBest(end - first);
        int place = highest(best[end - first - 1]);
        for (int slot = end - 1; slot >= first; slot--) {
            moved += labels[slot] == choice.label(place) ? 0 : 1;
            labels[slot] = choice.label(place);
            slotFit.move(slot, 1);
            if (slot > first && best[slot - first - 1][place] * (1 - searchingRate) < searchingRate * entering[place]) {
                place = highest(best[slot - first - 1]);
            }
        }
        sumPaths(first, end);
    }

    /** A community that holds none of the node's partners is never its best. */
    private void choose(int first, int end) {
        choice.clear();
        if (division.structure == Structure.ROLES) {
            choice.addAll();
        }

        for (int slot = first; slot < end; slot++) {
            choice.add(labels[slot]);
        }
        slotFit.gather(first, end, choice);
        double rest = 1;
        for (int place = 0; place < choice.size(); place++) {
            entering[place] = shares[choice.label(place)];
            rest -= entering[place];
        }
        entering[choice.size()] = Math.max(0, rest);
    }

    /** The best path's probability up to each appearance and label, scaled so that the highest is 1. */
    private void filterBest(int appearances) {
        for (int step = 0; step < appearances; step++) {
            double[] row = best[step];
            for (int place = 0; place < choice.size(); place++) {
                double jump = searchingRate * entering[place];
                double stay = step == 0 ? 0 : best[step - 1][place] * (1 - searchingRate);
                row[place] = (stay > jump ? stay : jump) * likelihoods[step][place];
            }
            double scale = 1 / row[highest(row)];
            for (int place = 0; place < choice.size(); place++) {
                row[place] *= scale;
            }
        }
    }

    /** Adds the log of all paths' probability over the chosen one's, by the forward algorithm. */
    private void sumPaths(int first, int end) {
        double rate = division.chain.switchRate();
        for (int slot = first; slot < end; slot++) {
            double[] likelihood = likelihoods[slot - first];
            double jump = slot == first ? 1 : rate;
            double total = 0;
            for (int place = 0; place <= choice.size(); place++) {
                summed[place] = (jump * entering[place] + (1 - jump) * summed[place]) * likelihood[place];
                total += summed[place];
            }
            double scale = 1 / total;
            for (int place = 0; place <= choice.size(); place++) {
                summed[place] *= scale;
            }
            int taken = choice.place(labels[slot]);
            double step = jump * entering[taken] + (slot > first && labels[slot - 1] == labels[slot] ? 1 - jump : 0);
            entropy.times(total / (step * likelihood[taken]));
        }
    }

    private int highest(double[] values) {
        int top = 0;
        for (int place = 1; place < choice.size(); place++) {
            top = values[place] > values[top] ? place : top;
        }
        return top;
    }
}
