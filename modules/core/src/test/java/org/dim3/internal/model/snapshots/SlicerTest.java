package org.dim3.internal.model.snapshots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlicerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Settings DEFAULTS = Settings.defaults();

    private final TimedGraph graph = TimedGraph.ofWorkspace();

    private void edge(String source, String target, double weight, double... spells) {
        graph.addEdge(graph.node(source), graph.node(target), false, spells, weight);
    }

    private void instants(double first, double step, int count) {
        IntStream.range(0, count).forEach(at -> edge("a", "b", 1, first + at * step, first + at * step));
    }

    private static double millis(String iso) {
        return (double) Instant.parse(iso).toEpochMilli();
    }

    private static int[] ties(Network network) {
        return IntStream.range(0, network.snapshotCount())
                .map(network::tieCount)
                .toArray();
    }

    private static List<String> each(Network network, Function<Snapshot, String> text) {
        return IntStream.range(0, network.snapshotCount())
                .mapToObj(network::snapshot)
                .map(text)
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 50, '', 0, 50, 1",
        "1, 1, 100, '', 0, 10, 1\u201310",
        "1947, 1, 80, '', 0, 9, 1940\u20131949",
        "0.01, 0.01, 99, '', 0, 10, 0\u20130.1",
        "1, 1, 20, 5, 0, 4, 1\u20135",
        "2001, 1, 9, 5y, 0, 2, 2000\u20132004",
        "1, 1, 20, '', 4, 4, 1\u20135",
        "1, 1, 100, '', 100, 100, 1",
        "7, 1, 1, '', 1, 1, 7"
    })
    void cutsNumbers(double first, double step, int times, String window, int asked, int snapshots, String label) {
        instants(first, step, times);
        Network network = Slicer.slice(graph, DEFAULTS.withWindow(window).withSnapshots(asked));
        assertThat(each(network, Snapshot::label)).hasSize(snapshots).startsWith(label);
        assertThat(network.ties().size() + network.provenance().parallelEdges()).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 12, 2023-02, 2023-03-01",
        "3mo, 5, 2023-01, 2023-04-01",
        "1 year, 2, 2023, 2024-01-01",
        "2w, 25, 2023-02-13, 2023-02-27"
    })
    void alignsDatesWithTheCalendar(String window, int snapshots, String label, String end) {
        graph.setTime(TimeScale.DATES, "");
        instants(millis("2023-02-15T10:00:00Z"), TimeScale.DAY_MILLIS, 340);
        Network network = Slicer.slice(graph, DEFAULTS.withWindow(window));
        assertThat(each(network, Snapshot::label)).hasSize(snapshots).startsWith(label);
        assertThat(network.snapshot(0).endText()).isEqualTo(end);
        assertThat(network.provenance().dates()).isTrue();
    }

    @Test
    void daysBeginAtMidnightInTheGraphsZoneAcrossAClockChange() {
        graph.setTime(TimeScale.dates(ZoneId.of("Europe/Paris")), "");
        instants(millis("2024-03-29T23:00:00Z"), 3_600_000, 71);
        Network network = Slicer.slice(graph, DEFAULTS.withWindow("1d"));
        assertThat(each(network, Snapshot::startText)).containsExactly("2024-03-30", "2024-03-31", "2024-04-01");
        assertThat(network.weight(1)).isEqualTo(23);
    }

    @Test
    void intervalsIncludeTheirEndsUnlessAnEdgesOwnSpellsTouch() {
        edge("a", "b", 1, 1, 2);
        edge("b", "c", 1, 2, 3);
        assertThat(ties(Slicer.slice(graph, DEFAULTS))).containsExactly(1, 2, 1);
        assertThat(ties(Slicer.slice(graph, DEFAULTS.withIntervalEnds(IntervalEnds.EXCLUSIVE))))
                .containsExactly(1, 1);
        edge("a", "c", 1, 1, 2, 2, 3);
        Network touching = Slicer.slice(graph, DEFAULTS);
        assertThat(ties(touching)).containsExactly(2, 2);
        assertThat(touching.provenance().timeSource()).contains("exclude their ends", "--interval-ends");
        assertThat(ties(Slicer.slice(graph, DEFAULTS.withIntervalEnds(IntervalEnds.INCLUSIVE))))
                .containsExactly(2, 3, 2);
    }

    @Test
    void backToBackPeriodsAreOneSnapshotEach() {
        graph.setTime(TimeScale.DATES, "");
        edge("a", "b", 1, millis("2020-01-01T00:00:00Z"), millis("2020-12-31T00:00:00Z"));
        edge("b", "c", 1, millis("2021-01-01T00:00:00Z"), millis("2021-12-31T00:00:00Z"));
        assertThat(each(Slicer.slice(graph, DEFAULTS), Snapshot::label)).containsExactly("2020", "2021");
    }

    @Test
    void anEdgeHoldsOnlyWhileBothItsNodesArePresent() {
        edge("a", "b", 1);
        edge("a", "c", 1, -INFINITY, 1);
        edge("b", "c", 1, 3, INFINITY);
        graph.addPresence(graph.node("b"), new double[] {2, 3});
        graph.addPresence(graph.node("c"), new double[] {1, 2});
        Network network = Slicer.slice(graph, DEFAULTS);
        assertThat(ties(network)).containsExactly(1, 1, 1);
        assertThat(network.slots().size()).isEqualTo(7);
        assertThat(network.provenance().warnings()).singleElement().asString().contains("1 edge spell");
    }

    @Test
    void spellingsOfOneKindAreOneKind() {
        List<String> spellings = List.of("caf\u00e9", "CAFE\u0301", "vote");
        for (int row = 0; row < spellings.size(); row++) {
            edge("a", "b" + row, 1, 1, 1);
            graph.kinds().set(row, row + 1, spellings.get(row));
        }
        assertThat(Slicer.slice(graph, DEFAULTS).layers())
                .extracting(layer -> layer.kind() + " " + layer.ties().size())
                .containsExactly("caf\u00e9 2", "vote 1");
    }

    @Test
    void theThresholdAppliesToAPairsSumAndLossesAreCounted() {
        edge("a", "b", 0.1, 1, 1);
        edge("a", "b", 0.7, 1, 1);
        edge("a", "c", 0.7, 1, 1);
        edge("b", "c", -1, 1, 1);
        edge("c", "a", 0, 1, 1);
        edge("c", "c", 5, 1, 1);
        Network network = Slicer.slice(graph, DEFAULTS.withMinWeight(0.8));
        assertThat(ties(network)).containsExactly(1);
        assertThat(network.provenance().selfLoops()).isEqualTo(1);
        assertThat(network.provenance().parallelEdges()).isEqualTo(1);
        assertThat(String.join(" ", network.provenance().warnings()))
                .contains("weight of 0", "below 0.8")
                .doesNotContain("hostile");
        assertThat(Slicer.slice(graph, DEFAULTS.withSampler(Sampler.MTI))
                        .provenance()
                        .warnings())
                .contains("The paper's samplers leave out 1 hostile tie, with a negative weight or sign.");
    }

    @Test
    void aZeroWeightEndsATieWithinTheEdgesOwnSpell() {
        graph.addEdge(
                graph.node("a"), graph.node("b"), false, new double[] {1, 3}, new double[] {1, 1, 2, 2}, new double[] {
                    4, 0
                });
        Network network = Slicer.slice(graph, DEFAULTS);
        assertThat(ties(network)).containsExactly(1, 0, 1);
        assertThat(List.of(network.weight(0), network.weight(1))).containsExactly(4.0, 1.0);
    }

    @Test
    void anUndirectedEdgeIsTwoTiesOnlyInAMixedGraph() {
        graph.addEdge(graph.node("a"), graph.node("b"), true, new double[0], 1);
        assertThat(Slicer.slice(graph, DEFAULTS).directed()).isFalse();
        assertThat(ties(Slicer.slice(graph, DEFAULTS.withDirection(Direction.DIRECTED))))
                .containsExactly(1);
        edge("b", "c", 1);
        assertThat(ties(Slicer.slice(graph, DEFAULTS))).containsExactly(3);
        assertThat(ties(Slicer.slice(graph, DEFAULTS.withDirection(Direction.UNDIRECTED))))
                .containsExactly(2);
    }

    @Test
    void oddGraphsAreExplained() {
        assertThatThrownBy(() -> Slicer.slice(graph, DEFAULTS)).hasMessageContaining("no nodes");
        graph.node("a");
        Network lone = Slicer.slice(graph, DEFAULTS);
        assertThat(lone.provenance().timed()).isFalse();
        assertThat(lone.provenance().warnings()).singleElement().asString().contains("no ties");
    }

    @ParameterizedTest
    @CsvSource({"0, not a length", "5m, not a length", "1d, plain numbers", "0.000001, '10,000 snapshots'"})
    void refusesWindowsThatCannotBe(String window, String cause) {
        instants(1, 1, 3);
        assertThatThrownBy(() -> Slicer.slice(graph, DEFAULTS.withWindow(window)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesTooManyTiesBeforeMakingThem() {
        for (int pair = 0; pair < 200 * 200; pair++) {
            edge("a" + pair / 200, "b" + pair % 200, 1, 0, 9000);
        }
        assertThatThrownBy(() -> Slicer.slice(graph, DEFAULTS.withWindow("1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 200,000,000 ties");
    }
}
