package org.dim3.internal.input.load;

/** A Gephi column, before it is in a table. */
public final class ListedColumn {
    public final String id;
    public final String title;
    /** Of a single value, also in a dynamic column. */
    public final Class<?> type;

    public final boolean dynamic;

    public ListedColumn(String id, String title, Class<?> type, boolean dynamic) {
        this.id = id;
        this.title = title;
        this.type = type;
        this.dynamic = dynamic;
    }
}
