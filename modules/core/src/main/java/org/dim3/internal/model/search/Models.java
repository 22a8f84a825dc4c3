package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.LayerModel;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.TieData;
import org.dim3.internal.model.likelihood.Novelty;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;

/** Reads a network's layers into a model. What each tie is worth depends on a rough division, so this is part of the search. */
public final class Models {
    private static final int ROUGH_STREAM = 999;

    /** How far proposals follow a kind of tie that shows no communities by itself. */
    private static final double LEAST_TRUST = 0.02;

    private static final int MOST_OVERLAID = 3;

    private final Network network;
    private final Settings settings;
    private final Workers workers;
    private final Variates random;

    private Models(Network network, Settings settings, Workers workers) {
        this.network = network;
        this.settings = settings;
        this.workers = workers;
        random = new Variates(settings.seed(), ROUGH_STREAM);
    }

    public static Model of(Network network, Settings settings, Workers workers) {
        return new Models(network, settings, workers).build();
    }

    private Model build() {
        List<LayerModel> friendly = layers(false).map(this::friendly).collect(Collectors.toList());
        List<Division> alone = friendly.size() == 1
                ? List.of()
                : friendly.stream().map(this::divideAlone).collect(Collectors.toList());
        double[] trust = alone.isEmpty()
                ? new double[] {1}
                : alone.stream().mapToDouble(Models::trust).toArray();
        double most = Arrays.stream(trust).max().orElse(1);
        Arrays.setAll(trust, layer -> trust[layer] / most);
        List<TieData> hostile = layers(true).map(this::hostile).collect(Collectors.toList());
        return new Model(network, settings, friendly, trust, hostile, overlay(alone));
    }

    private Stream<Network> layers(boolean hostile) {
        return network.layers().stream()
                .filter(layer -> layer.hostile() == hostile && layer.ties().size() > 0)
                .map(network::withOnly);
    }

    private LayerModel friendly(Network layer) {
        Observations data = new Observations(layer, settings.weights() == WeightUse.AUTO, workers);
        return new LayerModel(data, new Novelty(data, roughDivision(data)), settings.weightsAsCounts());
    }

    /** A hostile tie that is lighter than the mean counts for that much less, as a correlation near 0 should. */
    private TieData hostile(Network layer) {
        Observations data = new Observations(layer, false, workers);
        float[] worths = new Novelty(data, snapshots()).worths(settings.weightsAsCounts());
        if (settings.weights() == WeightUse.AUTO) {
            double mean = IntStream.range(0, data.ties.size())
                    .mapToDouble(layer::weight)
                    .average()
                    .orElseThrow();
            float[] shares = data.neighbours.spread(data.ties, tie -> Math.min(1, layer.weight(tie) / mean));
            for (int entry = 0; entry < worths.length; entry++) {
                worths[entry] *= shares[entry];
            }
        }
        return new TieData(layer, data.neighbours, worths);
    }

    private int[] snapshots() {
        return IntStream.range(0, network.slots().size())
                .map(network.slots()::snapshot)
                .toArray();
    }

    private int[] roughDivision(Observations data) {
        if (network.snapshotCount() == 1 && !network.directed()) {
            return snapshots();
        }
        float[] ones = new float[data.neighbours.size()];
        Arrays.fill(ones, 1);
        return new Louvain(data.slots, data.neighbours, ones, random, workers).divide(snapshots());
    }

    private Division divideAlone(LayerModel layer) {
        Model alone = new Model(
                layer.network.withKnowledge(Knowledge.NONE),
                settings,
                List.of(layer),
                new double[] {1},
                List.of(),
                List.of());
        return new Search(new Climber(alone, 1, random, workers)).fromProposals();
    }

    /** Each kind may show a different side of the division. Nodes are together here if the clearest kinds all agree. */
    private static List<int[]> overlay(List<Division> alone) {
        return alone.stream()
                .filter(division -> division.evidence > 0)
                .sorted(Comparator.comparingDouble(division -> -division.evidence))
                .limit(MOST_OVERLAID)
                .map(division -> division.paths.labels)
                .reduce(Labels::meet)
                .stream()
                .collect(Collectors.toList());
    }

    /** The root of the evidence that a tie of this kind gives by itself, which grows as the contrast does. */
    private static double trust(Division alone) {
        return LEAST_TRUST + Math.sqrt(Math.max(0, alone.evidence) / alone.model.ties.total);
    }
}
