package org.dim3.internal.paper;

import java.util.Arrays;
import org.dim3.core.Settings;
import org.dim3.internal.chain.Variates;
import org.dim3.internal.network.Network;

/** The outcomes counted by sender's and receiver's label, and the compatibility matrix W that they inform. */
final class Blocks {
    private final boolean directed;
    private final double tiePrior;
    private final double noTiePrior;
    // Both are indexed [outcome][sender][receiver], for the two outcomes that are observed.
    private final double[][][] counts = new double[2][0][];
    private final double[][][] predictive = new double[2][0][];
    private double[][] drawn = new double[0][];

    Blocks(Network network, Settings settings) {
        directed = network.directed();
        // Half a pair each way keeps the prior proper for an empty or a complete network.
        double density = (network.ties().size() + 0.5)
                / (network.pairCount() - network.hidden().size() + 1.0);
        tiePrior = settings.lambda1() > 0 ? settings.lambda1() : density;
        noTiePrior = settings.lambda2() > 0 ? settings.lambda2() : 1 - density;
    }

    void widen(int capacity) {
        Arrays.setAll(counts, outcome -> widened(counts[outcome], capacity));
        Arrays.setAll(predictive, outcome -> new double[capacity][capacity]);
        drawn = widened(drawn, capacity);
        for (int sender = 0; sender < capacity; sender++) {
            for (int receiver = 0; receiver < capacity; receiver++) {
                refresh(sender, receiver);
            }
        }
    }

    void clear() {
        for (double[][] table : counts) {
            Arrays.stream(table).forEach(row -> Arrays.fill(row, 0));
        }
        for (int sender = 0; sender < drawn.length; sender++) {
            Arrays.fill(predictive[Outcomes.TIE][sender], priorMean());
            Arrays.fill(predictive[Outcomes.NO_TIE][sender], noTiePrior / (tiePrior + noTiePrior));
        }
    }

    void add(int sender, int receiver, int outcome, int change) {
        if (outcome != Outcomes.HIDDEN) {
            counts[outcome][sender][receiver] += change;
            refresh(sender, receiver);
            if (!directed && sender != receiver) {
                counts[outcome][receiver][sender] += change;
                refresh(receiver, sender);
            }
        }
    }

    double count(int sender, int receiver, int outcome) {
        return counts[outcome][sender][receiver];
    }

    /** The chance of an observed outcome with W integrated out, indexed [sender][receiver]. */
    double[][] predictive(int outcome) {
        return predictive[outcome];
    }

    /** The last draw of W. */
    double[][] drawn() {
        return drawn;
    }

    double priorMean() {
        return tiePrior / (tiePrior + noTiePrior);
    }

    /** Draws the entries of W between two labels, in both directions. */
    void redraw(int label, int other, Variates random) {
        drawn[label][other] = draw(label, other, random);
        drawn[other][label] = directed && other != label ? draw(other, label, random) : drawn[label][other];
    }

    /** The sum of log p(e | its labels, all other pairs) over the observed pairs, which the paper reports. */
    double logLikelihood(int bound) {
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

    private void refresh(int sender, int receiver) {
        double ties = tiePrior + count(sender, receiver, Outcomes.TIE);
        double noTies = noTiePrior + count(sender, receiver, Outcomes.NO_TIE);
        double scale = 1 / (ties + noTies);
        predictive[Outcomes.TIE][sender][receiver] = ties * scale;
        predictive[Outcomes.NO_TIE][sender][receiver] = noTies * scale;
    }

    private static double[][] widened(double[][] square, int size) {
        double[][] wider = new double[size][];
        Arrays.setAll(wider, row -> row < square.length ? Arrays.copyOf(square[row], size) : new double[size]);
        return wider;
    }
}
