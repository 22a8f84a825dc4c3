package org.dim3.internal.gephi.files;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.plan.Part;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.snapshots.Words;

/** How some files were read, for a person or for a script. */
public final class Inspection {
    private final List<String> lines = new ArrayList<>();

    private Inspection() {}

    public static List<String> lines(Input loaded, Network network) {
        Inspection inspection = new Inspection();
        inspection.printTable(network);
        inspection.printReading(loaded);
        return inspection.lines;
    }

    public static String json(Input loaded, Network network) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(asJson(loaded, network));
    }

    private void printTable(Network network) {
        Provenance provenance = network.provenance();
        lines.add(Wording.size(network));
        lines.add(provenance.timeSource());
        for (Layer layer : network.layers()) {
            if (layer.hostile() || !layer.kind().isEmpty()) {
                lines.add(Words.count(layer.ties().size(), layer.hostile() ? "hostile tie" : "tie")
                        + (layer.kind().isEmpty() ? "." : " of the kind " + Words.quote(layer.kind()) + "."));
            }
        }
        if (provenance.selfLoops() > 0) {
            lines.add("Left out: " + Wording.count(provenance.selfLoops(), "self loop.", "self loops."));
        }
        if (provenance.parallelEdges() > 0) {
            lines.add(Wording.count(provenance.parallelEdges(), "edge repeats", "edges repeat")
                    + " a tie of the same snapshot.");
        }
        List<List<?>> rows = new ArrayList<>(List.of(List.of("snapshot", "start", "end", "nodes", "ties")));
        for (int index = 0; index < network.snapshotCount(); index++) {
            Snapshot snapshot = network.snapshot(index);
            rows.add(List.of(
                    index + 1,
                    snapshot.startText(),
                    snapshot.endText(),
                    network.slots().countIn(index),
                    network.tieCount(index)));
        }
        print(rows, "");
    }

    /** Files that are read alike are shown once. */
    private void printReading(Input loaded) {
        Set<List<List<?>>> shown = new HashSet<>();
        for (TablePlan plan : loaded.plans()) {
            if (shown.add(List.of(plan.columns(), plan.parts()))) {
                List<List<?>> rows = new ArrayList<>(List.of(List.of("column", "name", "read as", "first value")));
                for (int at = 0; at < plan.columns().size(); at++) {
                    rows.add(List.of(
                            at + 1,
                            Words.shortened(plan.columns().get(at)),
                            plan.parts().get(at).key(),
                            plan.rows().isEmpty()
                                    ? ""
                                    : Words.shortened(plan.rows().get(0).get(at))));
                }
                lines.add("");
                lines.add(plan.name() + " is " + plan.description() + ".");
                print(rows, "-");
            }
        }
        if (!loaded.firstTies().isEmpty()) {
            List<List<?>> rows = new ArrayList<>(List.of(List.of("source", "target", "time", "weight")));
            loaded.firstTies()
                    .forEach(tie -> rows.add(tie.stream().map(Words::shortened).collect(Collectors.toList())));
            print(rows, "-");
            lines.add("");
            lines.add("If that is wrong, use --source-column, --target-column, --time-column or --weight-column.");
        }
    }

    /** The flag is "-" to align to the left. */
    private void print(List<List<?>> rows, String flag) {
        String format = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> "%" + flag
                        + rows.stream()
                                .mapToInt(row -> row.get(column).toString().length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        lines.add("");
        rows.forEach(row ->
                lines.add(String.format(Locale.ROOT, format, row.toArray()).stripTrailing()));
    }

    private static JsonArray columns(List<TablePlan> plans) {
        JsonArray columns = new JsonArray();
        for (TablePlan plan : plans) {
            List<Part> parts = plan.parts();
            for (int at = 0; at < parts.size(); at++) {
                JsonObject column = new JsonObject();
                column.addProperty("table", plan.name());
                column.addProperty("number", at + 1);
                column.addProperty("name", plan.columns().get(at));
                column.addProperty("part", parts.get(at).key());
                columns.add(column);
            }
        }
        return columns;
    }

    private static JsonObject asJson(Input loaded, Network network) {
        Provenance provenance = network.provenance();
        JsonArray snapshots = new JsonArray();
        for (int index = 0; index < network.snapshotCount(); index++) {
            JsonObject row = new JsonObject();
            row.addProperty("snapshot", index + 1);
            row.add("start", time(network.snapshot(index).startText()));
            row.add("end", time(network.snapshot(index).endText()));
            row.addProperty("nodes", network.slots().countIn(index));
            row.addProperty("ties", network.tieCount(index));
            snapshots.add(row);
        }
        JsonArray warnings = new JsonArray();
        provenance.warnings().forEach(warnings::add);
        JsonObject all = new JsonObject();
        all.addProperty("nodes", network.nodeCount());
        all.addProperty("directed", network.directed());
        all.addProperty("ties", network.ties().size());
        all.addProperty("time", provenance.timeSource());
        all.addProperty("selfLoops", provenance.selfLoops());
        all.addProperty("parallelEdges", provenance.parallelEdges());
        all.add("snapshots", snapshots);
        all.add("warnings", warnings);
        all.add("columns", columns(loaded.plans()));
        all.addProperty("modes", network.modeCount());
        JsonArray layers = new JsonArray();
        for (Layer layer : network.layers()) {
            JsonObject row = new JsonObject();
            row.addProperty("kind", layer.kind());
            row.addProperty("sign", layer.sign());
            row.addProperty("ties", layer.ties().size());
            layers.add(row);
        }
        all.add("layers", layers);
        return all;
    }

    /** A number stays a number. Dates and open ends are text. */
    private static JsonPrimitive time(String text) {
        try {
            return new JsonPrimitive(new BigDecimal(text));
        } catch (NumberFormatException e) {
            return new JsonPrimitive(text);
        }
    }
}
