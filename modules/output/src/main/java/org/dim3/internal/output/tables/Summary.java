package org.dim3.internal.output.tables;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dim3.internal.model.diagnostics.ChainChecks;
import org.dim3.internal.model.diagnostics.Convergence;
import org.dim3.internal.model.diagnostics.HeidelbergerWelch;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.SourceFile;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.narrative.Methods;
import org.dim3.internal.output.narrative.Narrative;
import org.dim3.internal.output.narrative.Revision;

/** summary.json. A figure that is undefined is null. */
final class Summary {
    /** Rises only when a name or column of any output file changes its meaning; additions leave it alone. */
    static final int VERSION = 1;

    private static final String FORMAT = "dim3-fit";

    private Summary() {}

    static JsonObject of(Presentation shown) {
        Fit fit = shown.fit();
        Network network = fit.network();
        Run run = fit.run();
        Verdict verdict = Verdict.of(fit);
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("formatVersion", VERSION);
        json.addProperty("version", Methods.version());
        json.addProperty("sampler", SettingsText.name(fit.settings().sampler()));
        json.addProperty("seed", fit.settings().seed());
        json.addProperty("chains", run.chains());
        json.addProperty("sweeps", run.sweeps());
        json.addProperty("nodes", network.nodeCount());
        json.addProperty("ties", network.ties().size());
        json.addProperty("hostileTies", network.hostileTieCount());
        json.addProperty("snapshots", network.snapshotCount());
        json.addProperty("directed", network.directed());
        json.addProperty("communities", fit.memberships().communityCount());
        json.addProperty("majorCommunities", fit.memberships().majorCount());
        json.addProperty("subcommunities", fit.memberships().parents().length);
        json.addProperty("weightsUsed", run.has(Run.Trait.WEIGHTS));
        json.addProperty("twoMode", run.has(Run.Trait.TWO_MODE));
        json.addProperty("descriptive", run.has(Run.Trait.DESCRIPTIVE));
        json.addProperty("structure", SettingsText.name(run.structure()));
        json.addProperty("stop", SettingsText.name(run.stop()));
        put(json, "secondsPerSweep", run.secondsPerSweep());
        put(json, "seconds", run.seconds());
        json.add("verdict", verdict(verdict));
        fit.predictions().ifPresent(predictions -> json.add("heldOut", heldOut(predictions)));
        json.add("findings", array(Narrative.of(shown).findings(), finding -> new JsonPrimitive(finding.text())));
        network.knowledge().earlier().ifPresent(earlier -> json.add("continued", continued(shown, earlier)));
        json.addProperty("methods", Methods.paragraph(fit));
        json.add("references", strings(Methods.references()));
        json.add("inputs", array(network.files(), Summary::file));
        json.add("input", input(network.provenance()));
        json.add("candidates", array(run.candidates(), Summary::candidate));
        JsonObject settings = new JsonObject();
        SettingsText.writeForScripts(fit.settings()).forEach(settings::addProperty);
        json.add("settings", settings);
        json.add("diagnostics", diagnostics(run, verdict));
        return json;
    }

    static String text(JsonObject summary, Collection<String> files) {
        JsonObject json = summary.deepCopy();
        json.add("files", strings(files));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json)
                + "\n";
    }

    /** Empty unless the folder has a readable summary that a fit wrote. */
    static Optional<JsonObject> read(Path folder) {
        try {
            JsonElement json = JsonParser.parseString(Files.readString(folder.resolve(ResultTables.SUMMARY)));
            boolean ours = json.isJsonObject()
                    && new JsonPrimitive(FORMAT).equals(json.getAsJsonObject().get("format"));
            return ours ? Optional.of(json.getAsJsonObject()) : Optional.empty();
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }

    /** The files that the fit now in this folder wrote. */
    static List<String> filesOf(Path folder) {
        return read(folder).map(json -> json.get("files")).filter(JsonElement::isJsonArray).stream()
                .flatMap(files -> files.getAsJsonArray().asList().stream())
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .collect(Collectors.toList());
    }

    private static JsonObject continued(Presentation shown, Earlier earlier) {
        Revision revision = new Revision(shown, earlier);
        JsonObject json = new JsonObject();
        json.addProperty("from", earlier.name());
        json.addProperty("newSnapshots", revision.newSnapshots().length);
        json.addProperty("newNodes", revision.newNodes().length);
        json.addProperty("pastPlacements", revision.pastSlots());
        json.addProperty("revisedPlacements", revision.revisedSlots().length);
        return json;
    }

    private static JsonObject verdict(Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("status", SettingsText.name(verdict.status()));
        json.addProperty("headline", verdict.headline());
        json.addProperty("reason", verdict.reason());
        json.addProperty("advice", verdict.advice());
        json.addProperty("traces", verdict.traces());
        json.add("notes", strings(verdict.notes()));
        return json;
    }

    private static JsonObject heldOut(Predictions predictions) {
        JsonObject json = new JsonObject();
        json.addProperty("pairs", predictions.pairs().size());
        put(json, "auc", predictions.auc());
        put(json, "logLikelihood", predictions.logLikelihood());
        predictions.signAuc().ifPresent(auc -> put(json, "signAuc", auc));
        return json;
    }

    private static JsonObject input(Provenance provenance) {
        JsonObject json = new JsonObject();
        json.addProperty("time", provenance.timeSource());
        json.addProperty("timed", provenance.timed());
        json.addProperty("dates", provenance.dates());
        json.addProperty("selfLoops", provenance.selfLoops());
        json.addProperty("parallelEdges", provenance.parallelEdges());
        json.add("warnings", strings(provenance.warnings()));
        return json;
    }

    private static JsonObject file(SourceFile file) {
        JsonObject json = new JsonObject();
        json.addProperty("name", file.name());
        json.addProperty("sha256", file.sha256());
        return json;
    }

    private static JsonObject candidate(Candidate candidate) {
        JsonObject json = new JsonObject();
        json.addProperty("structure", SettingsText.name(candidate.structure()));
        json.addProperty("level", SettingsText.name(candidate.level()));
        json.addProperty("communities", candidate.communities());
        put(json, "logEvidence", candidate.logEvidence());
        json.addProperty("chosen", candidate.chosen());
        return json;
    }

    private static JsonObject diagnostics(Run run, Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("chainsPooled", run.chainsPooled());
        put(json, "agreement", run.agreement());
        json.addProperty("converged", verdict.diagnostics().converged());
        JsonObject quantities = new JsonObject();
        verdict.diagnostics().quantities().forEach(quantity -> quantities.add(quantity.name(), quantity(quantity)));
        json.add("quantities", quantities);
        return json;
    }

    private static JsonObject quantity(Convergence quantity) {
        JsonObject json = new JsonObject();
        put(json, "mean", quantity.mean());
        put(json, "sd", quantity.deviation());
        json.addProperty("constant", quantity.constant());
        json.addProperty("converged", quantity.converged());
        put(json, "rhat", quantity.rhat());
        put(json, "essBulk", quantity.bulkSize());
        put(json, "essTail", quantity.tailSize());
        put(json, "gelmanRubin", quantity.scaleReduction());
        put(json, "gelmanRubinUpper", quantity.scaleReductionUpper());
        put(json, "autocorrelationTime", quantity.autocorrelationTime());
        json.add("chains", array(quantity.chains(), Summary::chain));
        return json;
    }

    private static JsonObject chain(ChainChecks chain) {
        JsonObject json = new JsonObject();
        put(json, "geweke", chain.geweke());
        put(json, "autocorrelationTime", chain.autocorrelationTime());
        json.add(
                "heidelbergerWelch",
                chain.heidelbergerWelch().map(Summary::stationarity).orElse(null));
        return json;
    }

    private static JsonObject stationarity(HeidelbergerWelch test) {
        JsonObject json = new JsonObject();
        json.addProperty("stationary", test.stationary());
        json.addProperty("discarded", test.discarded());
        put(json, "pValue", test.pValue());
        put(json, "halfWidth", test.halfWidth());
        json.addProperty("halfWidthPassed", test.precise());
        return json;
    }

    private static void put(JsonObject json, String name, OptionalDouble value) {
        put(json, name, value.orElse(Double.NaN));
    }

    private static void put(JsonObject json, String name, double value) {
        json.addProperty(name, Double.isFinite(value) ? Double.valueOf(value) : null);
    }

    private static JsonArray strings(Collection<String> items) {
        return array(items, JsonPrimitive::new);
    }

    private static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.stream().map(convert).forEach(array::add);
        return array;
    }
}
