package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.core.Modes;
import org.dim3.internal.input.rows.Sample;

/** A table with one row for each tie, whatever shape it had in its file, and what that shape says about the ties. */
public final class TieTable {
    /** Positioned at the first tie. */
    public final Sample rows;
    /** The names of the columns, or their numbers if the table has no header. */
    public final List<String> header;
    /** The first rows below the header. */
    public final List<String[]> data;

    String description = "an edge list";
    boolean headed = true;
    boolean undirected;
    boolean directed;
    int listColumn = -1;
    boolean needsWeights;
    Modes modes = Modes.AUTO;
    int declaredSources;
    int declaredTargets;

    TieTable(Sample rows, List<String> header, int firstRow) {
        this.rows = rows;
        this.header = header;
        Set<String[]> above = Collections.newSetFromMap(new IdentityHashMap<>());
        above.addAll(rows.rows().subList(0, firstRow));
        data = rows.content().stream().filter(row -> !above.contains(row)).collect(Collectors.toList());
        rows.skipTo(firstRow);
    }

    /** For ties that are made from another shape, in which a weight of 0 only keeps a node in the network. */
    static TieTable of(Unfolded ties, List<String> header, String description) throws IOException {
        TieTable layout = new TieTable(new Sample(ties), header, 0);
        layout.description = description;
        layout.needsWeights = true;
        return layout;
    }

    /** Such as "a square matrix". */
    public String description() {
        return description;
    }

    public boolean isHeaded() {
        return headed;
    }

    public boolean isUndirected() {
        return undirected;
    }

    /** Whether the format says so. Most tables say neither. */
    public boolean isDirected() {
        return directed;
    }

    /** The column that was made by joining several into a list, or -1. */
    public int listColumn() {
        return listColumn;
    }

    /** Whether its weights also say which pairs are tied, and so are read even if none are wanted. */
    public boolean needsWeights() {
        return needsWeights;
    }

    public Modes modes() {
        return modes;
    }

    /** The sources are numbered from 1 to this, even those with no tie. */
    public int declaredSources() {
        return declaredSources;
    }

    public int declaredTargets() {
        return declaredTargets;
    }
}
