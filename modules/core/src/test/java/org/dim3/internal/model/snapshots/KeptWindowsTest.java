package org.dim3.internal.model.snapshots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;

class KeptWindowsTest {
    private static final Settings USUAL = Settings.defaults();
    private static final TimeScale BERLIN = TimeScale.dates(ZoneId.of("Europe/Berlin"));

    /** One tie at each step from the first to the last. On a calendar, step 0 is 1 January 2020 and a step is a day. */
    private static TimedGraph graph(TimeScale scale, int first, int last, double step) {
        TimedGraph graph = TimedGraph.ofEdgeList();
        graph.setTime(scale, "");
        for (int at = first; at <= last; at++) {
            double time = scale.isCalendar()
                    ? scale.time(scale.local(scale.parse("2020-01-01")).plusDays(at))
                    : at * step;
            graph.addRow(graph.node("a"), graph.node("b"), true, time, time, 1);
        }
        return graph;
    }

    private static List<String> spans(Network network) {
        return IntStream.range(0, network.snapshotCount())
                .mapToObj(at -> network.snapshot(at).startText() + " "
                        + network.snapshot(at).endText())
                .collect(Collectors.toList());
    }

    private static List<String> continued(TimedGraph before, Settings then, TimedGraph after, Settings now) {
        return spans(Slicer.slice(after, now, new KeptWindows(Slicer.slice(before, then), then)));
    }

    @Test
    void everyWayOfCuttingKeepsItsSnapshotsAndLosesNoTie() {
        for (TimeScale scale : List.of(TimeScale.NUMBERS, BERLIN)) {
            Settings sized = USUAL.withWindow(scale.isCalendar() ? "1mo" : "7");
            for (Settings then : List.of(USUAL, USUAL.withSnapshots(7), sized)) {
                for (int last : new int[] {9, 48, 130, 365}) {
                    for (double step : new double[] {1, 0.37}) {
                        Network before = Slicer.slice(graph(scale, 3, last, step), then);
                        for (Settings now : List.of(USUAL, then)) {
                            Network after =
                                    Slicer.slice(graph(scale, -20, 3 * last, step), now, new KeptWindows(before, then));
                            assertThat(spans(after)).containsSequence(spans(before));
                            assertThat(IntStream.range(0, after.ties().size())
                                            .mapToDouble(after::weight)
                                            .sum())
                                    .isEqualTo(3 * last + 21);
                        }
                    }
                }
            }
        }
    }

    @Test
    void monthsGoOnAsMonthsWhereAFreshFitWouldTakeQuarters() {
        assertThat(continued(graph(BERLIN, 0, 300, 1), USUAL, graph(BERLIN, 0, 900, 1), USUAL))
                .hasSize(30)
                .endsWith("2022-06-01 2022-07-01");
    }

    @Test
    void anotherWindowOrAnotherKindOfTimeIsRefused() {
        TimedGraph numbers = graph(TimeScale.NUMBERS, 0, 99, 1);
        assertThatThrownBy(() -> continued(numbers, USUAL, numbers, USUAL.withWindow("7")))
                .hasMessageContaining("keeps its own snapshots");
        assertThat(continued(numbers, USUAL, numbers, USUAL.withWindow("10"))).hasSize(10);
        assertThatThrownBy(() -> continued(numbers, USUAL, graph(BERLIN, 0, 9, 1), USUAL))
                .hasMessageContaining("its times are numbers");
        assertThatThrownBy(() -> continued(graph(BERLIN, 0, 9, 1), USUAL, numbers, USUAL))
                .hasMessageContaining("its times are dates");
    }
}
