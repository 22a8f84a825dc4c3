package org.dim3.internal.gephi.columns;

import java.util.Set;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;

/**
 * The ids and titles of our columns under one prefix. The title is what marks a column as ours, because nothing else
 * about a column comes back from GEXF. Neither may ever change.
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
    private static final Set<String> FIXED =
            Set.of(COMMUNITY, OVERALL, CERTAINTY, MIXEDNESS, SWITCHES, MEMBERSHIP, NAME, OVERALL_NAME, SUBCOMMUNITY);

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
        String title = "DIM3 " + (FIXED.contains(name) ? name.replace('_', ' ') : "weight " + name.substring(1));
        return settings.columnPrefix().equals("dim3") ? title : title + " (" + settings.columnPrefix() + ")";
    }

    /** Whether a run with this prefix wrote the column. */
    public boolean owns(Column column) {
        String name = nameOf(column);
        return (FIXED.contains(name) || weightNumber(name) > 0) && title(name).equals(column.getTitle());
    }

    /** Throws {@link InputException} if a run could need the id of a column that is not ours. */
    public void requireFree(Table nodeTable) {
        for (Column column : nodeTable.toArray()) {
            String name = nameOf(column);
            int number = weightNumber(name);
            boolean needed = FIXED.contains(name) || (number > 0 && number <= settings.weightColumns());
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

    private static int weightNumber(String name) {
        return name.matches("c[1-9][0-9]{0,8}") ? Integer.parseInt(name.substring(1)) : 0;
    }
}
