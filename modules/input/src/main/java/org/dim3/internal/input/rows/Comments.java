package org.dim3.internal.input.rows;

import java.util.regex.Pattern;

/** Tells comment rows from data. A mark alone does not decide it, because #metoo is a good name for a node. */
public final class Comments {
    private static final Pattern CERTAIN = Pattern.compile("(?s)[#%/]++([\\s=*-].*)?|```.*");

    private Comments() {}

    /** Whether the row's first cell starts with a comment mark. */
    public static boolean isPossible(String firstCell) {
        return firstCell.startsWith("#")
                || firstCell.startsWith("%")
                || firstCell.startsWith("//")
                || firstCell.startsWith("```");
    }

    /** Whether the marks stand alone or before a space, or fence off pasted text. */
    public static boolean isCertain(String firstCell) {
        return isPossible(firstCell) && CERTAIN.matcher(firstCell).matches();
    }

    public static String withoutMark(String firstCell) {
        return firstCell.replaceFirst("^[#%/]+\\s*", "");
    }
}
