package org.dim3.internal.benchmarks.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.diagnostics.Convergence;
import org.dim3.internal.model.diagnostics.Diagnostics;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.PaperChains;

/** The paper's MCMC analysis of K and D on case 1, from a random start in three classes. */
final class Mixing {
    private static final List<Variant> SAMPLERS = List.of(Variant.MTV_GIBBS, Variant.MTV_SLICE);
    private static final List<String> QUANTITIES = List.of("K", "D");
    private static final double[] VALUES = {0.1, 0.3, 0.5, 1, 2};
    private static final int THINNING = 20;
    private static final int CHAINS = 5;

    private final Network network =
            PaperCase.CASE1.generate(PaperCase.NODES, PaperCase.SNAPSHOTS, 1).network();
    private final int sweeps;

    Mixing(int sweeps) {
        this.sweeps = sweeps;
    }

    String convergence() {
        MarkdownTable table = new MarkdownTable(
                "Convergence of " + CHAINS + " chains of " + sweeps
                        + " sweeps, half discarded and the rest thinned 1 in " + THINNING + ".",
                List.of(
                        "Sampler",
                        "Quantity",
                        "Mean",
                        "Gelman-Rubin (upper limit)",
                        "Geweke z",
                        "Chains that pass Heidelberger-Welch"));
        for (Variant variant : SAMPLERS) {
            for (Convergence quantity : diagnose(variant.settings(0, sweeps), CHAINS, sweeps / 2)) {
                double[] scores = quantity.chains().stream()
                        .flatMapToDouble(chain -> chain.geweke().stream())
                        .sorted()
                        .toArray();
                long passed = quantity.chains().stream()
                        .flatMap(chain -> chain.heidelbergerWelch().stream())
                        .filter(test -> test.stationary() && test.precise())
                        .count();
                table.text(variant)
                        .text(quantity.name())
                        .numbers("%.1f", quantity.mean().orElse(Double.NaN))
                        .numbers(
                                "%.2f (%.2f)",
                                quantity.scaleReduction().orElse(Double.NaN),
                                quantity.scaleReductionUpper().orElse(Double.NaN))
                        .numbers(
                                "%.2f to %.2f",
                                scores.length == 0 ? Double.NaN : scores[0],
                                scores.length == 0 ? Double.NaN : scores[scores.length - 1])
                        .text(passed);
            }
        }
        return table.toString();
    }

    String autocorrelation() {
        // The paper discards 30,000 of 130,000.
        int discarded = (int) (sweeps * 3L / 13);
        List<String> header = new ArrayList<>(List.of("Sampler", "gamma"));
        for (double value : VALUES) {
            header.add("alpha + kappa = " + value);
        }
        MarkdownTable table = new MarkdownTable(
                "Autocorrelation time of K / D, in draws: one chain of " + sweeps + " sweeps, " + discarded
                        + " discarded and the rest thinned 1 in " + THINNING + ". NaN marks a constant.",
                header);
        for (Variant variant : SAMPLERS) {
            for (double gamma : VALUES) {
                table.text(variant).text(gamma);
                Settings settings = variant.settings(0, sweeps).withGamma(Hyperparameter.fixed(gamma));
                Parallel.times(
                                VALUES.length,
                                column -> diagnose(
                                        settings.withConcentration(Hyperparameter.fixed(VALUES[column])), 1, discarded))
                        .forEach(quantities -> table.numbers(
                                "%.1f / %.1f",
                                quantities.stream()
                                        .mapToDouble(quantity ->
                                                quantity.autocorrelationTime().orElse(Double.NaN))
                                        .toArray()));
            }
        }
        return table.toString();
    }

    private List<Convergence> diagnose(Settings settings, int chains, int discarded) {
        int[] kept = IntStream.iterate(discarded + 1, sweep -> sweep <= sweeps, sweep -> sweep + THINNING)
                .toArray();
        double[][][] values =
                Parallel.times(chains, number -> draws(settings, number, kept)).toArray(double[][][]::new);
        return Diagnostics.of(new Trace(QUANTITIES, kept, values)).quantities();
    }

    private double[][] draws(Settings settings, int number, int[] kept) {
        Variates random = new Variates(settings.seed(), number);
        int[] classes = IntStream.generate(() -> random.below(3))
                .limit(network.slots().size())
                .toArray();
        double[][] values = new double[QUANTITIES.size()][kept.length];
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Chain chain = PaperChains.create(network, settings, new Partition(classes, 3), number, workers);
            for (int sweep = 1, draw = 0; draw < kept.length; sweep++) {
                chain.sweep();
                if (sweep == kept[draw]) {
                    double[] trace = chain.trace();
                    values[0][draw] = trace[0];
                    values[1][draw++] = trace[1];
                }
            }
        }
        return values;
    }
}
