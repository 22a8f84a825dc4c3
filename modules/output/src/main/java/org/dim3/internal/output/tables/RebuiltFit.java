package org.dim3.internal.output.tables;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.settings.SettingsText;

/** A whole fit from a folder's tables, for a folder that has nothing else. Its ties, if it has any, all weigh 1. */
public final class RebuiltFit {
    private RebuiltFit() {}

    public static Fit of(Path folder) {
        StoredFit stored = StoredFit.read(folder);
        JsonObject summary = Summary.read(folder).orElseThrow();
        try {
            Network network = network(folder, stored.network(), summary.getAsJsonObject("input"));
            return new Fit(
                    network,
                    stored.settings(),
                    stored.memberships(),
                    stored.compatibility(),
                    stored.story(),
                    trace(folder),
                    run(summary),
                    summary.has("heldOut")
                            ? Optional.of(predictions(folder, network, summary.getAsJsonObject("heldOut")))
                            : Optional.empty(),
                    (source, target, snapshot) -> {
                        throw new IllegalStateException(
                                "A folder does not keep tie probabilities. Run DIM3 again with this result's settings.");
                    });
        } catch (RuntimeException e) {
            // Gson has a different unchecked exception for each way in which a value can be missing or mistyped.
            throw e instanceof InputException
                    ? e
                    : new InputException(folder.resolve(ResultTables.SUMMARY) + " is damaged. Run the fit again.", e);
        }
    }

    private static Network network(Path folder, Network bare, JsonObject input) {
        List<Integer> nodes = IntStream.range(0, bare.nodeCount()).boxed().collect(Collectors.toList());
        NetworkBuilder builder = new NetworkBuilder(
                nodes.stream().map(bare::id).collect(Collectors.toList()),
                nodes.stream().map(bare::label).collect(Collectors.toList()),
                IntStream.range(0, bare.snapshotCount())
                        .mapToObj(bare::snapshot)
                        .map(own -> new Snapshot(
                                time(own.startText()),
                                time(own.endText()),
                                own.startText(),
                                own.endText(),
                                own.label()))
                        .collect(Collectors.toList()),
                bare.directed());
        for (int slot = 0; slot < bare.slots().size(); slot++) {
            builder.addPresence(bare.slots().node(slot), bare.slots().snapshot(slot));
        }
        if (OutputFolder.filesOfFit(folder).contains(Drawing.TIES)) {
            CsvReader.read(
                    folder.resolve(Drawing.TIES),
                    row -> builder.addTie(
                            bare.node(row.get("source")),
                            bare.node(row.get("target")),
                            Integer.parseInt(row.get("snapshot")) - 1,
                            1));
        }
        return builder.build(new Provenance(
                input.get("time").getAsString(),
                input.get("timed").getAsBoolean(),
                input.get("dates").getAsBoolean(),
                input.get("selfLoops").getAsLong(),
                input.get("parallelEdges").getAsLong(),
                input.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .collect(Collectors.toList())));
    }

    /** The tables do not keep the zone of a date, so it counts as UTC. */
    private static double time(String text) {
        if (!text.matches("[-+]?[0-9]{4,}-[0-9]{2}-.*")) {
            return Double.parseDouble(text);
        }
        String moment = text.length() <= "+10000-01-01".length() ? text + "T00:00" : text.replace(' ', 'T');
        TemporalAccessor parsed =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(moment, OffsetDateTime::from, LocalDateTime::from);
        return (double) (parsed instanceof LocalDateTime
                        ? ((LocalDateTime) parsed).toInstant(ZoneOffset.UTC)
                        : Instant.from(parsed))
                .toEpochMilli();
    }

    private static Trace trace(Path folder) {
        List<String> names = new ArrayList<>();
        Map<String, List<CSVRecord>> chains = new LinkedHashMap<>();
        CsvReader.read(folder.resolve(ResultTables.TRACE), row -> {
            if (chains.isEmpty()) {
                names.addAll(row.getParser().getHeaderNames().subList(3, row.size()));
            }
            chains.computeIfAbsent(row.get("chain"), chain -> new ArrayList<>()).add(row);
        });
        return new Trace(
                names,
                chains.values().stream()
                        .limit(1)
                        .flatMap(List::stream)
                        .mapToInt(row -> Integer.parseInt(row.get("sweep")))
                        .toArray(),
                chains.values().stream()
                        .map(rows -> names.stream()
                                .map(name -> rows.stream()
                                        .mapToDouble(row -> row.get(name).isEmpty()
                                                ? Double.NaN
                                                : Double.parseDouble(row.get(name)))
                                        .toArray())
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new));
    }

    private static Run run(JsonObject summary) {
        JsonObject diagnostics = summary.getAsJsonObject("diagnostics");
        Set<Run.Trait> traits = Map.of(
                        "weightsUsed",
                        Run.Trait.WEIGHTS,
                        "twoMode",
                        Run.Trait.TWO_MODE,
                        "descriptive",
                        Run.Trait.DESCRIPTIVE)
                .entrySet()
                .stream()
                .filter(trait -> summary.has(trait.getKey())
                        && summary.get(trait.getKey()).getAsBoolean())
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        return new Run(
                choice(Structure.class, summary, "structure"),
                summary.getAsJsonArray("candidates").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(own -> new Candidate(
                                choice(Structure.class, own, "structure"),
                                choice(Level.class, own, "level"),
                                own.get("communities").getAsInt(),
                                number(own, "logEvidence"),
                                own.get("chosen").getAsBoolean()))
                        .collect(Collectors.toList()),
                summary.get("chains").getAsInt(),
                summary.get("sweeps").getAsInt(),
                diagnostics.get("chainsPooled").getAsInt(),
                number(diagnostics, "agreement"),
                choice(Run.Stop.class, summary, "stop"),
                number(summary, "secondsPerSweep"),
                number(summary, "seconds"),
                traits);
    }

    private static Predictions predictions(Path folder, Network network, JsonObject score) {
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        DoubleStream.Builder probabilities = DoubleStream.builder();
        CsvReader.read(folder.resolve(ResultTables.PREDICTIONS), row -> {
            int snapshot = Integer.parseInt(row.get("snapshot")) - 1;
            sources.add(network.slots().of(network.node(row.get("source")), snapshot));
            targets.add(network.slots().of(network.node(row.get("target")), snapshot));
            probabilities.add(Double.parseDouble(row.get("probability")));
        });
        return new Predictions(
                        network.hiding(
                                        sources.build().toArray(),
                                        targets.build().toArray())
                                .hidden(),
                        probabilities.build().toArray(),
                        DoubleStream.of(number(score, "auc"))
                                .filter(Double::isFinite)
                                .findFirst(),
                        number(score, "logLikelihood"))
                .withSignAuc(
                        score.has("signAuc") ? OptionalDouble.of(number(score, "signAuc")) : OptionalDouble.empty());
    }

    private static <E extends Enum<E>> E choice(Class<E> type, JsonObject json, String name) {
        return SettingsText.choice(type, json.get(name).getAsString());
    }

    private static double number(JsonObject json, String name) {
        return json.get(name).isJsonNull() ? Double.NaN : json.get(name).getAsDouble();
    }
}
