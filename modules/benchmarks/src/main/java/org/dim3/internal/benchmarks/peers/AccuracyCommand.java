package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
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
    private static final double COUPLING = 1;

    @Mixin
    Peers peers = new Peers();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Has a folder for each further network. Without it, only the generated ones are scored.")
    @Nullable
    Path data;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Planted networks of each kind. Default: ${DEFAULT-VALUE}.")
    int seeds = 3;

    private final MarkdownTable predictions =
            new MarkdownTable("AUC on a held-out tenth of the pairs.", List.of("Network", "AUC"));

    @Option(
            names = "--predict",
            split = ",",
            paramLabel = "NAME",
            description = "Networks on which to predict hidden ties.")
    List<String> predicted = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> header = List.of(
                "Network", "Known groups", "DIM3", "Gephi's Modularity", "Infomap", "Multislice Leiden", "graph-tool");
        MarkdownTable scores =
                new MarkdownTable("NMI (and number of communities).", header.subList(0, peers.slow ? 7 : 4));
        for (Planted kind : EnumSet.complementOf(EnumSet.of(Planted.LARGE))) {
            List<double[]> runs = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Generated truth = kind.generate(seed);
                Fit fit = Fitter.fit(truth.network(), Settings.defaults(), Progress.NONE);

                runs.add(score(fit, truth.partition().toArray()));
            }
            addRow(scores, SettingsText.name(kind), runs);
        }
        if (data != null) {
            scoreReal(scores, data);
        }
        System.out.print(scores.toString() + (predicted.isEmpty() ? "" : predictions));
        return 0;
    }

    private void scoreReal(MarkdownTable scores, Path folder) throws IOException {
        List<Path> folders;
        try (Stream<Path> listed = Files.list(folder)) {
            folders = listed.filter(Files::isDirectory).sorted().collect(Collectors.toList());
        }
        for (Path each : folders) {
            System.err.println(each.getFileName());
            RealNetwork real = new RealNetwork(each);
            int[] groups = real.groups();
            if (Arrays.stream(groups).anyMatch(group -> group >= 0)) {
                addRow(
                        scores,
                        each.getFileName().toString(),
                        List.of(score(Fitter.fit(real.network, Settings.defaults(), Progress.NONE), groups)));
            }
        }
        for (String name : predicted) {
            Fit heldOut = Fitter.fit(
                    new RealNetwork(folder.resolve(name)).network,
                    Settings.defaults().withHoldOut(0.1),
                    Progress.NONE);
            predictions
                    .text(name)
                    .numbers("%.3f", heldOut.predictions().orElseThrow().auc().orElseThrow());
        }
    }

    /** The number of known groups, then each method's NMI and number of communities. */
    private double[] score(Fit fit, int[] truth) throws IOException {
        Network network = fit.network();
        List<Optional<Labelling>> methods =
                new ArrayList<>(List.of(Optional.of(Labelling.of(fit)), Peers.modularity(network)));
        if (peers.slow) {
            methods.add(Optional.of(peers.infomap(network)));
            methods.add(Optional.of(peers.multislice(network, COUPLING)));
            methods.add(Optional.of(peers.graphTool(network)));
        }
        return DoubleStream.concat(
                        DoubleStream.of((double) Arrays.stream(truth)
                                .filter(group -> group >= 0)
                                .distinct()
                                .count()),
                        methods.stream()
                                .flatMapToDouble(method -> method.map(
                                                found -> DoubleStream.of(found.nmi(truth), (double) found.count()))
                                        .orElse(DoubleStream.of(Double.NaN, Double.NaN))))
                .toArray();
    }

    private static void addRow(MarkdownTable scores, String name, List<double[]> runs) {
        IntToDoubleFunction mean = column ->
                runs.stream().mapToDouble(run -> run[column]).average().orElseThrow();
        scores.text(name).numbers("%.0f", mean.applyAsDouble(0));
        for (int column = 1; column < runs.get(0).length; column += 2) {
            if (Double.isNaN(mean.applyAsDouble(column))) {
                scores.text("stopped");
            } else {
                scores.numbers("%.3f (%.0f)", mean.applyAsDouble(column), mean.applyAsDouble(column + 1));
            }
        }
    }
}
