package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.model.settings.SettingsText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "accuracy", description = "Scores the defaults and other methods against known communities.")
public final class AccuracyCommand implements Callable<Integer> {
    private static final List<String> WITH_GROUPS =
            List.of("sampson", "primary-school", "high-school-2013", "workplace-2015", "us-senate");
    private static final double[] COUPLINGS = {0.25, 0.5, 1, 2, 4};

    @Mixin
    Peers peers = new Peers();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Has a folder for each real network. Without it, only planted ones are scored.")
    @Nullable
    Path data;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Planted networks of each kind. Default: ${DEFAULT-VALUE}.")
    int seeds = 3;

    private final MarkdownTable scores = new MarkdownTable(
            "NMI (and number of communities).",
            List.of("Network", "Known groups", "DIM3", "Gephi's Modularity", "Multislice Leiden, tuned", "graph-tool"));
    private final MarkdownTable predictions =
            new MarkdownTable("AUC on a held-out tenth of the pairs.", List.of("Network", "AUC"));

    @Override
    public Integer call() throws IOException {
        for (Planted kind : EnumSet.complementOf(EnumSet.of(Planted.LARGE))) {
            List<double[]> runs = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Generated truth = kind.generate(seed);
                Fit fit = Fitter.fit(truth.network(), Settings.defaults(), Progress.NONE);

                runs.add(score(fit, truth.partition().toArray()));
            }
            addRow(SettingsText.name(kind), runs);
        }
        if (data != null) {
            scoreReal(data);
        }
        System.out.print(scores.toString() + (data == null ? "" : predictions));
        return 0;
    }

    private void scoreReal(Path folder) throws IOException {
        for (String name : WITH_GROUPS) {
            RealNetwork real = new RealNetwork(folder.resolve(name));
            addRow(name, List.of(score(Fitter.fit(real.network, Settings.defaults(), Progress.NONE), real.groups())));
            Fit heldOut = Fitter.fit(real.network, Settings.defaults().withHoldOut(0.1), Progress.NONE);
            predictions
                    .text(name)
                    .numbers("%.3f", heldOut.predictions().orElseThrow().auc().orElseThrow());
        }
    }

    /** The number of known groups, then each method's NMI and number of communities. */
    private double[] score(Fit fit, int[] truth) throws IOException {
        Network network = fit.network();
        List<Labelling> tuned = new ArrayList<>();
        for (double coupling : COUPLINGS) {
            tuned.add(peers.multislice(network, coupling));
        }
        Labelling best = Collections.max(tuned, Comparator.comparingDouble(found -> found.nmi(truth)));
        return DoubleStream.concat(
                        DoubleStream.of((double) Arrays.stream(truth).distinct().count()),
                        Stream.of(Labelling.of(fit), Peers.modularity(network), best, peers.graphTool(network))
                                .flatMapToDouble(found -> DoubleStream.of(found.nmi(truth), (double) found.count())))
                .toArray();
    }

    private void addRow(String name, List<double[]> runs) {
        IntToDoubleFunction mean = column ->
                runs.stream().mapToDouble(run -> run[column]).average().orElseThrow();
        scores.text(name).numbers("%.0f", mean.applyAsDouble(0));
        for (int column = 1; column < runs.get(0).length; column += 2) {
            scores.numbers("%.3f (%.0f)", mean.applyAsDouble(column), mean.applyAsDouble(column + 1));
        }
    }
}
