package org.dim3.internal.output.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.model.story.SnapshotFigures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;

/** Writes a fit's CSV files and summary.json. Scripts rely on their names and columns: add only at the end. */
public final class ResultTables {
    static final String COMMUNITIES = "communities.csv";
    static final String MEMBERSHIPS = "memberships.csv";
    static final String SNAPSHOTS = "snapshots.csv";
    static final String COMPATIBILITY = "compatibility.csv";
    static final String EVENTS = "events.csv";
    static final String MOVES = "moves.csv";
    static final String GROUP_MOVES = "group-moves.csv";
    static final String TURNS = "turns.csv";
    static final String TRACE = "trace.csv";
    static final String PREDICTIONS = "predictions.csv";
    static final String SUMMARY = "summary.json";

    private static final double LEAST_WEIGHT = 0.001;

    private final Fit fit;
    private final Network network;
    private final Slots slots;
    private final String[] ids;

    private ResultTables(Fit fit) {
        this.fit = fit;
        network = fit.network();
        slots = network.slots();
        ids = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> CsvWriter.id(network.id(node)))
                .toArray(String[]::new);
    }

    /** The files appear when the caller commits the folder. */
    public static void write(Presentation shown, OutputFolder folder) {
        try (Workers workers = new Workers(shown.fit().settings().threads(), Progress.NONE)) {
            write(shown, folder, workers);
        }
    }

    public static void write(Presentation shown, OutputFolder folder, Workers workers) {
        ResultTables tables = new ResultTables(shown.fit());
        workers.runAll(
                () -> write(
                        folder,
                        COMMUNITIES,
                        "node,snapshot,community,label,weight,certainty,mixedness,overall,switches,subcommunity,remainder,minor,name,time,unaligned",
                        csv -> tables.communities(csv, shown.legend())),
                () -> write(folder, MEMBERSHIPS, "node,snapshot,community,weight,sd", tables::memberships),
                () -> writeShortOnes(shown, tables, folder));
    }

    private static void writeShortOnes(Presentation shown, ResultTables tables, OutputFolder folder) {
        Fit fit = shown.fit();
        String traced = fit.trace().names().stream().map(CsvWriter::id).collect(Collectors.joining(","));
        write(
                folder,
                SNAPSHOTS,
                "snapshot,start,end,nodes,ties,label,inside,expected,change,unstructured",
                tables::snapshots);
        write(folder, COMPATIBILITY, "from,to,probability,sd,observed", tables::compatibility);
        write(folder, EVENTS, "kind,snapshot,community,other,nodes,node,label,score,probability", tables::events);
        if (fit.story().isComplete()) {
            write(folder, MOVES, "node,label,snapshot,earliest,latest,from,to,probability", tables::moves);
            write(folder, GROUP_MOVES, "move,snapshot,probability,eitherSide,part,node,label", tables::groupMoves);
            write(folder, TURNS, "snapshot,kind,probability,nodes", tables::turns);
        }
        write(folder, TRACE, "chain,draw,sweep," + traced, tables::trace);
        fit.predictions()
                .ifPresent(held -> write(
                        folder, PREDICTIONS, "source,target,snapshot,probability,tie", csv -> tables.pairs(csv, held)));
        ProfileTables.write(shown, folder);
        folder.describe(Summary.of(shown));
    }

    static void write(OutputFolder folder, String name, String header, RowWriter rows) {
        folder.write(name, file -> {
            try (CsvWriter csv = new CsvWriter(file, header)) {
                rows.writeTo(csv);
            }
        });
    }

    private void communities(CsvWriter csv, Legend legend) throws IOException {
        Memberships memberships = fit.memberships();
        String[] names = IntStream.range(0, memberships.communityCount())
                .mapToObj(community -> CsvWriter.label(legend.name(community)))
                .toArray(String[]::new);
        String[] times = IntStream.range(0, network.snapshotCount())
                .mapToObj(snapshot -> CsvWriter.label(network.snapshot(snapshot).label()))
                .toArray(String[]::new);
        for (int node = 0; node < ids.length; node++) {
            String label = CsvWriter.label(network.label(node));
            int overall = memberships.overall(node);
            int switches = memberships.switches(node);
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                int main = memberships.main(slot);
                csv.cell(ids[node]).numbered(slots.snapshot(slot)).numbered(main);
                csv.cell(label).share(memberships.weightOf(slot, main));
                csv.share(memberships.certainty(slot)).share(memberships.mixedness(slot));
                csv.numbered(overall).count(switches).numbered(memberships.subcommunity(slot));
                csv.share(memberships.remainder(slot)).count(memberships.isMinor(main) ? 1 : 0);
                csv.cell(names[main])
                        .cell(times[slots.snapshot(slot)])
                        .count(memberships.isUnaligned(slot) ? 1 : 0)
                        .endRow();
            }
        }
    }

    private void memberships(CsvWriter csv) throws IOException {
        Memberships memberships = fit.memberships();
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                if (memberships.weight(entry) >= LEAST_WEIGHT || entry == memberships.first(slot)) {
                    csv.cell(ids[slots.node(slot)]).numbered(slots.snapshot(slot));
                    csv.numbered(memberships.community(entry)).share(memberships.weight(entry));
                    csv.share(memberships.deviation(entry)).endRow();
                }
            }
        }
    }

    private void snapshots(CsvWriter csv) throws IOException {
        SnapshotFigures figures = SnapshotFigures.of(fit);
        Set<Integer> unstructured = Set.copyOf(fit.story().unstructured());
        for (int index = 0; index < network.snapshotCount(); index++) {
            Snapshot snapshot = network.snapshot(index);
            csv.numbered(index).cell(CsvWriter.label(snapshot.startText())).cell(CsvWriter.label(snapshot.endText()));
            csv.count(slots.countIn(index)).count(network.tieCount(index));
            csv.cell(CsvWriter.label(snapshot.label()))
                    .share(figures.inside(index))
                    .share(figures.expected(index));
            csv.share(figures.change(index))
                    .count(unstructured.contains(index) ? 1 : 0)
                    .endRow();
        }
    }

    private void compatibility(CsvWriter csv) throws IOException {
        Compatibility matrix = fit.compatibility();
        for (int from = 0; from < matrix.size(); from++) {
            for (int to : matrix.partners(from)) {
                csv.numbered(from).numbered(to).exact(matrix.probability(from, to));
                csv.exact(matrix.deviation(from, to))
                        .exact(matrix.observed(from, to))
                        .endRow();
            }
        }
    }

    private void events(CsvWriter csv) throws IOException {
        for (Event event : fit.story().events()) {
            csv.cell(SettingsText.name(event.kind())).numbered(event.snapshot());
            csv.numbered(event.community()).numbered(event.other()).count(event.nodes());
            csv.cell("").cell("").cell("");
            csv.share(event.probability()).endRow();
        }
        notable(csv, "mover", fit.story().movers());
        notable(csv, "bridge", fit.story().bridges());
    }

    private void notable(CsvWriter csv, String kind, List<NotableNode> nodes) throws IOException {
        for (NotableNode node : nodes) {
            csv.cell(kind).numbered(node.snapshot()).numbered(node.from()).numbered(node.to());
            csv.count(1).cell(ids[node.node()]).cell(CsvWriter.label(network.label(node.node())));
            csv.share(node.score()).share(node.probability()).endRow();
        }
    }

    private void moves(CsvWriter csv) throws IOException {
        for (Move move : fit.story().moves()) {
            csv.cell(ids[move.node()]).cell(CsvWriter.label(network.label(move.node())));
            csv.numbered(move.snapshot()).numbered(move.earliest()).numbered(move.latest());
            csv.numbered(move.from())
                    .numbered(move.to())
                    .share(move.probability())
                    .endRow();
        }
    }

    private void groupMoves(CsvWriter csv) throws IOException {
        List<GroupMove> groups = fit.story().groupMoves();
        for (int number = 0; number < groups.size(); number++) {
            GroupMove group = groups.get(number);
            for (Map.Entry<String, int[]> part : List.of(
                    Map.entry("group", group.nodes()),
                    Map.entry("left", group.left()),
                    Map.entry("joined", group.joined()))) {
                for (int node : part.getValue()) {
                    csv.numbered(number).numbered(group.snapshot()).share(group.probability());
                    csv.count(group.eitherSide() ? 1 : 0).cell(part.getKey());
                    csv.cell(ids[node])
                            .cell(CsvWriter.label(network.label(node)))
                            .endRow();
                }
            }
        }
    }

    private void turns(CsvWriter csv) throws IOException {
        for (TurningPoint turn : fit.story().turningPoints()) {
            csv.numbered(turn.snapshot()).cell(SettingsText.name(turn.kind()));
            csv.share(turn.probability()).count(turn.nodes()).endRow();
        }
    }

    private void trace(CsvWriter csv) throws IOException {
        Trace trace = fit.trace();
        double[][] series = new double[trace.names().size()][];
        for (int chain = 0; chain < trace.chains(); chain++) {
            for (int quantity = 0; quantity < series.length; quantity++) {
                series[quantity] = trace.series(chain, quantity);
            }
            for (int draw = 0; draw < trace.draws(); draw++) {
                csv.numbered(chain).numbered(draw).count(trace.sweep(draw));
                for (double[] values : series) {
                    csv.exact(values[draw]);
                }
                csv.endRow();
            }
        }
    }

    private void pairs(CsvWriter csv, Predictions held) throws IOException {
        for (int pair = 0; pair < held.pairs().size(); pair++) {
            int source = held.pairs().source(pair);
            int target = held.pairs().target(pair);
            csv.cell(ids[slots.node(source)]).cell(ids[slots.node(target)]).numbered(slots.snapshot(source));
            csv.exact(held.probability(pair)).count(network.hasTie(source, target) ? 1 : 0);
            csv.endRow();
        }
    }

    @FunctionalInterface
    interface RowWriter {
        void writeTo(CsvWriter csv) throws IOException;
    }
}
