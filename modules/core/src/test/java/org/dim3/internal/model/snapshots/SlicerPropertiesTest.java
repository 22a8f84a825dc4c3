package org.dim3.internal.model.snapshots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;

class SlicerPropertiesTest {
    /** Source, target, start and length. */
    @Provide
    Arbitrary<List<int[]>> rows() {
        Arbitrary<Integer> node = Arbitraries.integers().between(0, 4);
        return Combinators.combine(node, node, Arbitraries.integers().between(-40, 90), Arbitraries.of(0, 0, 1, 7, 30))
                .as((source, target, start, length) -> new int[] {source, target, start, length})
                .list()
                .ofMinSize(1)
                .ofMaxSize(80);
    }

    @Provide
    Arbitrary<Settings> settings() {
        Settings usual = Settings.defaults();
        return Combinators.combine(
                        Arbitraries.of(
                                usual,
                                usual.withWindow("7"),
                                usual.withWindow("2.5"),
                                usual.withSnapshots(1),
                                usual.withSnapshots(9)),
                        Arbitraries.of(IntervalEnds.INCLUSIVE, IntervalEnds.EXCLUSIVE))
                .as(Settings::withIntervalEnds);
    }

    @Property(seed = "1", tries = 400)
    void eachRowLandsInTheSnapshotsThatItOverlaps(
            @ForAll("rows") List<int[]> rows, @ForAll("settings") Settings settings) {
        Network network = slice(rows, settings);
        Map<String, Double> expected = new HashMap<>();
        for (int[] row : rows) {
            int landings = 0;
            for (int at = 0; at < network.snapshotCount(); at++) {
                Snapshot snapshot = network.snapshot(at);
                boolean startsInTime = row[2] < snapshot.end() || row[2] <= snapshot.start();
                boolean endIncluded = row[3] == 0 || settings.intervalEnds() == IntervalEnds.INCLUSIVE;
                double end = row[2] + row[3];
                if (startsInTime && (end > snapshot.start() || (endIncluded && end == snapshot.start()))) {
                    landings++;
                    if (row[0] != row[1]) {
                        expected.merge(row[0] + ">" + row[1] + "@" + at, 1.0, Double::sum);
                    }
                }
            }
            assertThat(landings).isBetween(1, row[3] == 0 ? 1 : network.snapshotCount());
        }
        assertThat(ties(network)).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 100)
    void theOrderOfRowsDoesNotMatter(@ForAll("rows") List<int[]> rows, @ForAll long seed) {
        List<int[]> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(seed));
        Network one = slice(rows, Settings.defaults());
        Network other = slice(shuffled, Settings.defaults());
        assertThat(other).usingRecursiveComparison().isEqualTo(one);
    }

    private static Network slice(List<int[]> rows, Settings settings) {
        TimedGraph graph = TimedGraph.ofEdgeList();
        rows.forEach(row ->
                graph.addRow(graph.node("" + row[0]), graph.node("" + row[1]), false, row[2], row[2] + row[3], 1));
        return Slicer.slice(graph, settings);
    }

    private static Map<String, Double> ties(Network network) {
        Map<String, Double> ties = new HashMap<>();
        Slots slots = network.slots();
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            String target = network.id(slots.node(network.ties().target(tie)));
            ties.put(network.id(slots.node(source)) + ">" + target + "@" + slots.snapshot(source), network.weight(tie));
        }
        return ties;
    }
}
