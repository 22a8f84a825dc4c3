package org.dim3.internal.input.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.snapshots.Words;

/** The time column that the settings ask for: nothing, "none", "year", "start,end", or "start," for no end. */
public final class TimeRequest {
    private final String text;

    public TimeRequest(Settings settings) {
        this(settings.timeColumn().strip());
    }

    private TimeRequest(String text) {
        this.text = text;
    }

    /** Naming the edges' "year" does not make the nodes' "year" their only moment. A start and an end serve both. */
    public TimeRequest forNodes(List<String> edgeColumns) {
        return positionsIn(edgeColumns).size() == 1 ? new TimeRequest("") : this;
    }

    /** The same request, with names in place of the numbers of a table's columns. */
    public TimeRequest withNamesFrom(List<String> names) {
        if (!namesColumns() || !positionsIn(names).isEmpty()) {
            return this;
        }
        return new TimeRequest(Arrays.stream(text.split(",", 2))
                .map(part -> {
                    int column = HeaderNames.findOrCount(names, part);
                    return column < 0 ? part : names.get(column);
                })
                .collect(Collectors.joining(",")));
    }

    public boolean isAutomatic() {
        return text.isEmpty();
    }

    /** Whether all time is to be ignored. */
    public boolean isNone() {
        return text.equalsIgnoreCase("none");
    }

    /** Whether Gephi's own time column is asked for by name. */
    public boolean isTimeset() {
        return text.equalsIgnoreCase("timeset");
    }

    public boolean namesColumns() {
        return !isAutomatic() && !isNone();
    }

    /** The positions of the columns asked for, or none if any of them is missing. */
    public List<Integer> positionsIn(List<String> names) {
        if (!namesColumns()) {
            return List.of();
        }
        List<String> wanted = names.contains(text) ? List.of(text) : List.of(text.split(",", 2));
        List<Integer> found = wanted.stream()
                .filter(name -> !name.isBlank())
                .map(name -> HeaderNames.find(names, name))
                .collect(Collectors.toList());
        return found.contains(-1) || text.startsWith(",") ? List.of() : found;
    }

    boolean isOpenEnded() {
        return text.endsWith(",");
    }

    public InputException notFoundAmong(List<String> names) {
        return new InputException("There is no column " + Words.quote(text) + " to take the time from. "
                + (names.isEmpty() ? "Leave out " : "Name one of " + Words.quoteAll(names) + " with ")
                + Words.TIME_COLUMN + ".");
    }
}
