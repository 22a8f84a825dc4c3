package org.dim3.internal.gephi.columns;

/** Which columns to write. Gephi's Data Laboratory shows only 20, so a person gets fewer than a script does. */
public enum ColumnSet {
    /** Every weight, by number. */
    SCRIPT,
    /** Plain columns first, and no weights unless the table already has some. */
    WINDOW,
    /** The same with the weights, titled by name. */
    WINDOW_WITH_WEIGHTS
}
