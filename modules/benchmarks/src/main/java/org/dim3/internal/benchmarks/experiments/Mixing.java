package org.dim3.internal.benchmarks.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.diagnostics.Convergence;
import org.dim3.internal.model.diagnostics.Diagnostics;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.PaperChains;
import org.dim3.internal.model.paper.RandomClasses;

/** The paper's MCMC analysis of K and D, from starts in random classes. */
final class Mixing {
    private static final List<Variant> SAMPLERS = List.of(Variant.MTV_GIBBS, Variant.MTV_SLICE);
    private static final List<String> QUANTITIES = List.of("K", "D");
    /** The two ends of the paper's grid of gamma and alpha. */
    private static final double[] CORNERS = {0.1, 2};

    private static final int[] STARTS = {1, 3, 10};
    private static final int PAPERS_START = 3;
    private static final int THINNING = 20;
    private static final int CHAINS = 5;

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
                        "Chains that pass Heidelberger-Welch",
                        "Autocorrelation time"));
        for (Variant variant : SAMPLERS) {
            for (Convergence quantity :
                    diagnose(PaperCase.CASE1, variant.settings(0, sweeps), PAPERS_START, CHAINS, sweeps / 2)) {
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
                        .text(passed)
                        .numbers("%.1f", quantity.autocorrelationTime().orElse(Double.NaN));
            }
        }
        return table.toString();
    }

    String autocorrelation() {
        // The paper discards 30,000 of 130,000.
        int discarded = (int) (sweeps * 3L / 13);
        MarkdownTable table = new MarkdownTable(
                "Autocorrelation time in draws: one chain of " + sweeps + " sweeps, " + discarded
                        + " discarded and the rest thinned 1 in " + THINNING + ". NaN marks a constant.",
                List.of("Sampler", "gamma and alpha + kappa", "K", "D"));
        for (Variant variant : SAMPLERS) {
            for (double value : CORNERS) {
                Settings settings = variant.settings(0, sweeps)
                        .withGamma(Hyperparameter.fixed(value))
                        .withConcentration(Hyperparameter.fixed(value));
                table.text(variant).text(value);
                for (Convergence quantity : diagnose(PaperCase.CASE1, settings, PAPERS_START, 1, discarded)) {
                    table.numbers("%.1f", quantity.autocorrelationTime().orElse(Double.NaN));
                }
            }
        }
        return table.toString();
    }

    String starts() {
        List<String> header = new ArrayList<>(List.of("Case"));
        Arrays.stream(STARTS).forEach(classes -> header.add("From " + classes));
        MarkdownTable table = new MarkdownTable(
                "Mean (standard deviation) of K under MTV-g, over the second half of " + sweeps + " sweeps.", header);
        Settings settings = Variant.MTV_GIBBS.settings(0, sweeps);
        for (PaperCase kind : PaperCase.values()) {
            table.text(SyntheticCases.number(kind));
            for (Convergence count : Parallel.times(
                    STARTS.length,
                    run -> diagnose(kind, settings, STARTS[run], 1, sweeps / 2).get(0))) {
                table.numbers(
                        "%.1f (%.1f)",
                        count.mean().orElse(Double.NaN), count.deviation().orElse(Double.NaN));
            }
        }
        return table.toString();
    }

    private List<Convergence> diagnose(PaperCase kind, Settings settings, int classes, int chains, int discarded) {
        Network network = kind.generate(PaperCase.NODES, PaperCase.SNAPSHOTS, 1).network();
        int[] kept = IntStream.iterate(discarded + 1, sweep -> sweep <= sweeps, sweep -> sweep + THINNING)
                .toArray();
        double[][][] values = Parallel.times(chains, number -> draws(network, settings, classes, number, kept))
                .toArray(double[][][]::new);
        return Diagnostics.of(new Trace(QUANTITIES, kept, values)).quantities();
    }

    private static double[][] draws(Network network, Settings settings, int classes, int number, int[] kept) {
        Partition start = RandomClasses.of(network.slots().size(), classes, new Variates(settings.seed(), number));
        double[][] values = new double[QUANTITIES.size()][kept.length];
        try (Workers workers = new Workers(1, Progress.NONE)) {
            PairChain chain = PaperChains.create(network, settings, start, number, workers);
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
