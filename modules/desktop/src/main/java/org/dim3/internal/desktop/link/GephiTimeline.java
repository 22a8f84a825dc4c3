package org.dim3.internal.desktop.link;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.filters.api.Range;
import org.gephi.filters.spi.Filter;
import org.gephi.graph.api.Interval;
import org.openide.util.Lookup;

/** Moves Gephi's timeline, so that it and our slider are one clock. */
public final class GephiTimeline {
    private GephiTimeline() {}

    /** Moves the window of the enabled timeline, or else that of a Dynamic Range filter that the user has set. */
    public static void moveTo(Interval span) {
        Remote timeline = Remote.service("org.gephi.timeline.api.TimelineController");
        Remote model = timeline.call("getModel");
        if (model.call("isEnabled").as(Boolean.class).orElse(false)) {
            double least = model.call("getCustomMin").as(Double.class).orElse(span.getLow());
            double most = model.call("getCustomMax").as(Double.class).orElse(span.getHigh());
            // The timeline refuses a window that has no length, or that leaves its bounds.
            double from = Math.max(least, Math.min(span.getLow(), Math.nextDown(most)));
            timeline.call("setInterval", from, Math.min(most, Math.max(span.getHigh(), Math.nextUp(from))));
            return;
        }
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        Query query = filters.getModel().getCurrentQuery();
        if (query != null) {
            rangesIn(query)
                    .forEach(filter -> filter.getProperties()[0].setValue(new Range(span.getLow(), span.getHigh())));
            filters.filterVisible(query);
        }
    }

    private static Stream<Filter> rangesIn(Query query) {
        return Stream.concat(
                Stream.of(query.getFilter())
                        .filter(filter -> filter.getClass().getSimpleName().equals("DynamicRangeFilter")),
                Stream.ofNullable(query.getChildren()).flatMap(Arrays::stream).flatMap(GephiTimeline::rangesIn));
    }
}
