package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.dim3.internal.input.rows.Lines;
import org.dim3.internal.model.snapshots.Spells;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ElementDraft;

/** Pajek's times, such as [1-3, 5, 7-*]: whole steps, of which a range holds every one. */
final class PajekTimes {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,15})(?:\\s*-\\s*([0-9]{1,15}|\\*))?");
    /** More steps than this would be cut into windows anyway, so they stay intervals. */
    private static final int MOST_STEPS = 50;

    private final List<ElementDraft> elements = new ArrayList<>();
    private final List<double[]> spells = new ArrayList<>();
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();

    /** Takes the text with its brackets. */
    void add(ElementDraft element, String text, Lines lines) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (String part : text.substring(1, text.length() - 1).split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw lines.broken("has the times " + Words.quote(text) + ", which are not like [1-3,5,7-*]");
            }
            double start = Double.parseDouble(range.group(1));
            double end = range.group(2) == null
                    ? start
                    : range.group(2).equals("*") ? Double.POSITIVE_INFINITY : Double.parseDouble(range.group(2));
            found.add(Math.min(start, end)).add(Math.max(start, end));
            DoubleStream.of(start, end).filter(Double::isFinite).forEach(steps);
        }
        elements.add(element);
        spells.add(Spells.union(found.build().toArray()));
    }

    void write(ContainerLoader loader) {
        boolean stepwise = !elements.isEmpty() && steps.getMax() - steps.getMin() < MOST_STEPS;
        loader.setTimeRepresentation(stepwise ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL);
        for (int element = 0; element < elements.size(); element++) {
            double[] own = spells.get(element);
            for (int at = 0; at < own.length; at += 2) {
                if (!stepwise) {
                    elements.get(element).addInterval(own[at], own[at + 1]);
                }
                for (long step = (long) own[at]; stepwise && step <= Math.min(own[at + 1], steps.getMax()); step++) {
                    elements.get(element).addTimestamp((double) step);
                }
            }
        }
    }
}
