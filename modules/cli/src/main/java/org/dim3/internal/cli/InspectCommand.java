package org.dim3.internal.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Shows the snapshots that fit would use.",
        footer = {
            "  dim3 inspect contacts.csv",
            "  dim3 inspect letters.csv --time-column date --window 5y",
            "  dim3 inspect wave1.csv wave2.csv wave3.csv --json"
        })
final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--json", description = "Print JSON, for scripts.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Network network = input.load(input.settings()).network();
        terminal.warn(network.provenance().warnings());
        if (json) {
            terminal.out.println(new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(asJson(network)));
        } else {
            printTable(network);
        }
    }

    private void printTable(Network network) {
        Provenance provenance = network.provenance();
        terminal.result(Wording.size(network));
        terminal.result(provenance.timeSource());
        if (provenance.selfLoops() > 0) {
            terminal.result("Left out: " + Wording.count(provenance.selfLoops(), "self loop.", "self loops."));
        }
        if (provenance.parallelEdges() > 0) {
            terminal.result(Wording.count(provenance.parallelEdges(), "edge repeats", "edges repeat")
                    + " a tie of the same snapshot.");
        }
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {"snapshot", "start", "end", "nodes", "ties"});
        int width = "start".length();
        for (int index = 0; index < network.snapshotCount(); index++) {
            Snapshot snapshot = network.snapshot(index);
            int nodes = network.slots().countIn(index);
            rows.add(
                    new Object[] {index + 1, snapshot.startText(), snapshot.endText(), nodes, network.tieCount(index)});
            width = Math.max(
                    width,
                    Math.max(snapshot.startText().length(), snapshot.endText().length()));
        }
        terminal.result("");
        for (Object[] row : rows) {
            terminal.result(String.format(Locale.ROOT, "%8s  %" + width + "s  %" + width + "s %8s %9s", row));
        }
    }

    private static JsonObject asJson(Network network) {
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
