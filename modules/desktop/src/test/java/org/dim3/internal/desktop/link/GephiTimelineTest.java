package org.dim3.internal.desktop.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gephi.graph.api.Interval;
import org.gephi.timeline.api.TimelineController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

class GephiTimelineTest {
    private final TimelineController timeline = Lookup.getDefault().lookup(TimelineController.class);

    @AfterEach
    void disable() {
        timeline.enabled = false;
    }

    @ParameterizedTest
    @CsvSource({"12, 18, 12, 18", "5, 18, 10, 18", "25, 40, 25, 30", "10, 10, 10, 10", "30, 30, 30, 30"})
    void theWindowKeepsWithinTheBoundsAndIsNeverEmpty(double low, double high, double from, double to) {
        timeline.enabled = true;

        GephiTimeline.moveTo(new Interval(low, high));

        assertThat(timeline.from).isCloseTo(from, within(1e-9)).isLessThan(timeline.to);
        assertThat(timeline.to).isCloseTo(to, within(1e-9));
    }
}
