package org.dim3.internal.input.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits Gephi's lists, such as {@code <[1, 3]; [5, 8]>} and {@code <[2004, 0.5]>}, into groups of items. */
final class TimeList {
    private static final Pattern GROUP = Pattern.compile("\\G[\\s;,]*+[\\[(]([^\\[\\]()]*+)[\\])]");

    private TimeList() {}

    static boolean isList(String text) {
        return text.startsWith("<[") || text.startsWith("<(") || text.startsWith("[") || text.startsWith("(");
    }

    /** Returns null if the brackets do not match. */
    static @Nullable List<String[]> groups(String text) {
        String inner = text.startsWith("<") && text.endsWith(">") ? text.substring(1, text.length() - 1) : text;
        List<String[]> groups = new ArrayList<>();
        Matcher group = GROUP.matcher(inner);
        int end = 0;
        while (group.find()) {
            if (!group.group(1).isBlank()) {
                groups.add(group.group(1).replace("\"", "").replace("'", "").split(",", -1));
            }
            end = group.end();
        }
        return inner.substring(end).replace(";", "").isBlank() ? groups : null;
    }
}
