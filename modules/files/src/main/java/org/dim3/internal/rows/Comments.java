package org.dim3.internal.rows;

/** Tells comment rows from data. A mark alone does not decide it, because #metoo is a good name for a node. */
public final class Comments {
    private Comments() {}

    /** Whether the row's first cell starts with a comment mark. */
    public static boolean isPossible(String firstCell) {
        return firstCell.startsWith("#") || firstCell.startsWith("%") || firstCell.startsWith("//");
    }

    /** Whether the marks stand alone or before a space. */
    public static boolean isCertain(String firstCell) {
        return isPossible(firstCell) && firstCell.matches("(?s)[#%/]++([\\s=*-].*)?");
    }

    public static String withoutMark(String firstCell) {
        return firstCell.replaceFirst("^[#%/]+\\s*", "");
    }
}
