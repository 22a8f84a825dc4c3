package org.dim3.internal.benchmarks.experiments;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dim3.core.Direction;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;

/** The paper's seven networks: its own kind of log-likelihood, and that of pairs which the fit never saw. */
final class RealNetworks {
    static final List<String> NAMES =
            List.of("kapferer", "sampson", "stu-net", "enron", "newcomb", "freeman", "coleman");

    /** The paper does not say what its finite forms were given. */
    private static final int FINITE_COMMUNITIES = 4;

    private static final double HELD_OUT = 0.1;

    private RealNetworks() {}

    static Network load(Path data, String name) {
        Path folder = data.resolve(name);
        Settings directed = Settings.defaults().withDirection(Direction.DIRECTED);
        return Inputs.load(List.of(folder.resolve("edges.csv")), folder.resolve("nodes.csv"), directed)
                .network();
    }

    static String likelihoods(Path data, double scale) {
        String method = " One chain of " + scale + " times the default length; the finite forms have "
                + FINITE_COMMUNITIES + " communities.";
        MarkdownTable fitted = new MarkdownTable(
                "Log-likelihood of the fitted pairs given their labels: mean ± 1.96 standard deviations of the draws."
                        + method,
                Variant.header("Network"));
        MarkdownTable heldOut = new MarkdownTable(
                "Log-likelihood (and AUC) of a held-out tenth of the pairs." + method,
                Variant.header("Network", "Density alone"));
        for (String name : NAMES) {
            Network network = load(data, name);
            fitted.text(name);
            for (Trace trace : Parallel.forVariants(
                    variant -> Fitter.fit(network, variant.settings(FINITE_COMMUNITIES, network, scale), Progress.NONE)
                            .trace())) {
                DescriptiveStatistics draws =
                        new DescriptiveStatistics(trace.series(0, trace.names().indexOf("logLikelihood")));
                fitted.numbers("%.0f ± %.0f", draws.getMean(), 1.96 * draws.getStandardDeviation());
            }
            Settings oneCommunity = Variant.FINITE_MTV.settings(1, 2);
            heldOut.text(name).numbers("%.1f", predict(network, oneCommunity).logLikelihood());
            Parallel.forVariants(variant -> predict(network, variant.settings(FINITE_COMMUNITIES, network, scale)))
                    .forEach(found -> heldOut.numbers(
                            "%.1f (%.2f)", found.logLikelihood(), found.auc().orElse(Double.NaN)));
        }
        return fitted.toString() + heldOut;
    }

    private static Predictions predict(Network network, Settings settings) {
        return Fitter.fit(network, settings.withHoldOut(HELD_OUT), Progress.NONE)
                .predictions()
                .orElseThrow();
    }
}
