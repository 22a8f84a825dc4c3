package org.dim3.internal.model.paper.state;

import java.util.Arrays;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;

/** The observed outcomes counted by their pair of labels, and the compatibility matrix W that they inform. */
public final class BlockCounts {
    // A block's record: the counts of the two observed outcomes, their predictive chances, and the draw of W.
    private static final int PREDICTIVE = 2;
    private static final int DRAWN = 4;
    private static final int RECORD = 5;

    private final boolean directed;
    private final double tiePrior;
    private final double noTiePrior;
    private double[] records = new double[0];
    private int capacity;

    BlockCounts(Network network, Settings settings) {
        directed = network.directed();
        // Half a pair each way keeps the prior proper for an empty or a complete network.
        double density = (network.ties().size() + 0.5)
                / (network.pairCount() - network.hidden().size() + 1.0);
        tiePrior = settings.lambda1() > 0 ? settings.lambda1() : density;
        noTiePrior = settings.lambda2() > 0 ? settings.lambda2() : 1 - density;
    }

    private BlockCounts(BlockCounts other) {
        directed = other.directed;
        tiePrior = other.tiePrior;
        noTiePrior = other.noTiePrior;
    }

    /** Another table under the same prior, with room for no label yet. */
    public BlockCounts withoutCounts() {
        return new BlockCounts(this);
    }

    /** Forgets the counts, and makes room for so many labels. */
    public void reset(int labels) {
        if (labels > capacity) {
            widen(labels);
        }
        clear();
    }

    void widen(int labels) {
        double[] narrow = records;
        records = new double[Math.multiplyExact(labels * labels, RECORD)];
        clear();
        for (int sender = 0; sender < capacity; sender++) {
            System.arraycopy(narrow, sender * capacity * RECORD, records, sender * labels * RECORD, capacity * RECORD);
        }
        capacity = labels;
    }

    /** Forgets the counts, and keeps the draw of W. */
    public void clear() {
        for (int record = 0; record < records.length; record += RECORD) {
            Arrays.fill(records, record, record + PREDICTIVE, 0);
            refresh(record);
        }
    }

    public void add(int pair, int outcome, int change) {
        if (outcome != Outcomes.HIDDEN) {
            int record = record(PairLabels.sender(pair), PairLabels.receiver(pair));
            double count = records[record + outcome] + change;
            records[record + outcome] = count;
            refresh(record);
            if (!directed) {
                int mirror = record(PairLabels.receiver(pair), PairLabels.sender(pair));
                records[mirror + outcome] = count;
                records[mirror + PREDICTIVE] = records[record + PREDICTIVE];
                records[mirror + PREDICTIVE + 1] = records[record + PREDICTIVE + 1];
            }
        }
    }

    public double count(int sender, int receiver, int outcome) {
        return records[record(sender, receiver) + outcome];
    }

    /** The same with an undirected pair counted from each side, so that blocks can be added up. */
    public double bothWays(int sender, int receiver, int outcome) {
        return (sender == receiver && !directed ? 2 : 1) * count(sender, receiver, outcome);
    }

    /** The chance of an observed outcome, with W integrated out. */
    public double predictive(int sender, int receiver, int outcome) {
        return records[record(sender, receiver) + PREDICTIVE + outcome];
    }

    /** The pair's entry in the last draw of W. */
    public double drawn(int pair) {
        return records[record(PairLabels.sender(pair), PairLabels.receiver(pair)) + DRAWN];
    }

    public double priorMean() {
        return tiePrior / (tiePrior + noTiePrior);
    }

    /** Draws the entries of W between two labels, in both directions. */
    public void redraw(int label, int other, Variates random) {
        double chance = draw(label, other, random);
        records[record(label, other) + DRAWN] = chance;
        records[record(other, label) + DRAWN] = directed && other != label ? draw(other, label, random) : chance;
    }

    /** The sum of log p(e | its labels, all other pairs) over the observed pairs, which the paper reports. */
    public double logLikelihood(int bound) {
        double sum = 0;
        for (int sender = 0; sender < bound; sender++) {
            for (int receiver = directed ? 0 : sender; receiver < bound; receiver++) {
                double ties = count(sender, receiver, Outcomes.TIE);
                double noTies = count(sender, receiver, Outcomes.NO_TIE);
                double others = ties + noTies - 1 + tiePrior + noTiePrior;
                sum += ties > 0 ? ties * Math.log((ties - 1 + tiePrior) / others) : 0;
                sum += noTies > 0 ? noTies * Math.log((noTies - 1 + noTiePrior) / others) : 0;
            }
        }
        return sum;
    }

    private double draw(int sender, int receiver, Variates random) {
        return random.beta(
                tiePrior + count(sender, receiver, Outcomes.TIE),
                noTiePrior + count(sender, receiver, Outcomes.NO_TIE));
    }

    private void refresh(int record) {
        double ties = tiePrior + records[record + Outcomes.TIE];
        double noTies = noTiePrior + records[record + Outcomes.NO_TIE];
        double scale = 1 / (ties + noTies);
        records[record + PREDICTIVE + Outcomes.TIE] = ties * scale;
        records[record + PREDICTIVE + Outcomes.NO_TIE] = noTies * scale;
    }

    private int record(int sender, int receiver) {
        return (sender * capacity + receiver) * RECORD;
    }
}
