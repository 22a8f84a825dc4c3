package org.dim3.internal.output.narrative;

import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;

/** Something that some nodes did in one snapshot: a group's move, a community's event, or moves that went the same way. */
final class Incident {
    final int snapshot;
    final int[] nodes;
    /** Its size, by which incidents compete for the reader's first lines. */
    final double weight;

    private final Supplier<String> clause;
    private final String likely;
    private final String caveat;

    /** Only the few incidents that are told are put into words. */
    Incident(int snapshot, int[] nodes, double weight, Supplier<String> clause, String likely, String caveat) {
        this.snapshot = snapshot;
        this.nodes = nodes;
        this.weight = weight;
        this.clause = clause;
        this.likely = likely;
        this.caveat = caveat;
    }

    /** With no time and no full stop. */
    String clause() {
        return clause.get();
    }

    /** A sentence after a space, or nothing. */
    String caveat() {
        return caveat;
    }

    Finding told(Network network) {
        return new Finding(
                "In " + Figures.when(network, snapshot) + ", " + clause() + likely + "." + caveat, snapshot, nodes);
    }

    /** As in " (97% likely)". The first release stored no probabilities. */
    static String likely(double probability) {
        return Double.isNaN(probability) ? "" : " (" + Figures.probability(probability) + " likely)";
    }

    /** Gives the range where the probabilities differ much. */
    static String likely(DoubleSummaryStatistics probabilities) {
        return probabilities.getMax() - probabilities.getMin() > 0.1
                ? " (each " + Figures.probability(probabilities.getMin()) + " to "
                        + Figures.probability(probabilities.getMax()) + " likely)"
                : likely(probabilities.getMin());
    }
}
