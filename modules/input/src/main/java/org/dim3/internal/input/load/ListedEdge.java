package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.List;

/** One Gephi edge, made of rows of an edge list. Spells are flat: start, end, start, end. */
public final class ListedEdge {
    public final int source;
    public final int target;
    public final boolean directed;
    /** Empty for Gephi's default kind. */
    public final String kind;
    /** It is 1, and unused, if the graph's weights are dynamic: they are then among the values. */
    public final double weight;
    /** An edge with no time has none. */
    public final double[] spells;

    public final List<InColumn> values = new ArrayList<>();
    String label = "";
    boolean hostile;

    ListedEdge(int source, int target, boolean directed, String kind, double weight, double[] spells) {
        this.source = source;
        this.target = target;
        this.directed = directed;
        this.kind = kind;
        this.weight = weight;
        this.spells = spells;
    }

    /** May be empty. */
    public String label() {
        return label;
    }

    /** What the edge has in one column: a value for each spell, or one value and no spell if the column is static. */
    public static final class InColumn {
        public final String column;
        public final double[] spells;
        public final Object[] values;

        InColumn(String column, double[] spells, Object... values) {
            this.column = column;
            this.spells = spells;
            this.values = values;
        }
    }
}
