package org.dim3.internal.gephi.columns;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;

/**
 * The ids and titles of our columns under one prefix. The title is what marks a column as ours, because nothing else
 * about a column comes back from GEXF. Neither may ever change, though a weight's title may go on with its community's name.
 */
public final class ColumnNames {
    public static final String COMMUNITY = "community";
    public static final String OVERALL = "overall";
    public static final String NAME = "name";
    public static final String OVERALL_NAME = "overall_name";
    public static final String SUBCOMMUNITY = "subcommunity";
    static final String CERTAINTY = "certainty";
    static final String MIXEDNESS = "mixedness";
    static final String SWITCHES = "switches";
    static final String MEMBERSHIP = "membership";
    static final String OVERALL_CERTAINTY = "overall_certainty";
    static final String MOVED_FROM = "moved_from";
    static final String MOVED_TO = "moved_to";
    static final String MOVED_WHEN = "moved_when";
    static final String MOVE_PROBABILITY = "move_probability";
    static final String MODE = "mode";

    private static final Set<String> USUAL =
            Set.of(COMMUNITY, OVERALL, CERTAINTY, MIXEDNESS, SWITCHES, MEMBERSHIP, NAME, OVERALL_NAME, SUBCOMMUNITY);
    /** Only the window adds these. */
    static final Set<String> PLAIN =
            Set.of(OVERALL_CERTAINTY, MOVED_FROM, MOVED_TO, MOVED_WHEN, MOVE_PROBABILITY, MODE);

    private final Settings settings;

    public ColumnNames(Settings settings) {
        this.settings = settings;
    }

    static String weight(int community) {
        return "c" + (community + 1);
    }

    public String id(String name) {
        return settings.columnPrefix() + "_" + name;
    }

    String title(String name) {
        String title = "DIM3 " + (weightNumber(name) > 0 ? "weight " + name.substring(1) : name.replace('_', ' '));
        return settings.columnPrefix().equals("dim3") ? title : title + " (" + settings.columnPrefix() + ")";
    }

    /** Whether a run with this prefix wrote the column. */
    public boolean owns(Column column) {
        String name = nameOf(column);
        String title = String.valueOf(column.getTitle());
        return weightNumber(name) > 0
                ? title.equals(title(name)) || title.startsWith(title(name) + ": ")
                : (USUAL.contains(name) || PLAIN.contains(name)) && title.equals(title(name));
    }

    /** The names of our columns that the table has. */
    Set<String> present(Table nodeTable) {
        return Arrays.stream(nodeTable.toArray())
                .filter(this::owns)
                .map(this::nameOf)
                .collect(Collectors.toSet());
    }

    /** Throws {@link InputException} if a run could need the id of a column that is not ours. */
    public void requireFree(Table nodeTable) {
        for (Column column : nodeTable.toArray()) {
            String name = nameOf(column);
            int number = weightNumber(name);
            boolean needed = USUAL.contains(name) || (number > 0 && number <= settings.weightColumns());
            if (needed && !owns(column)) {
                throw new InputException("The nodes have a column " + column.getId()
                        + " that DIM3 did not write, and it will not be overwritten. Choose another column prefix"
                        + " (--prefix, or under Advanced in Gephi), or delete that column.");
            }
        }
    }

    private String nameOf(Column column) {
        return column.getId().startsWith(id("")) ? column.getId().substring(id("").length()) : "";
    }

    static int weightNumber(String name) {
        return name.matches("c[1-9][0-9]{0,8}") ? Integer.parseInt(name.substring(1)) : 0;
    }
}
