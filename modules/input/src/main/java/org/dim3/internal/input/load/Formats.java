package org.dim3.internal.input.load;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.input.rows.InputFile;

/** Tells a file's format, without starting Gephi. */
final class Formats {
    static final String PROJECT = "gephi";
    static final String GEXF = "gexf";
    static final String GRAPHML = "graphml";

    private static final Set<String> EXTENSIONS =
            Set.of(PROJECT, GEXF, GRAPHML, "gml", "gdf", "net", "dot", "gv", "dl", "tlp", "vna", "tgf");
    private static final Pattern ROOT = Pattern.compile("(?is)\\A\\s*(?=<).*?<(?:\\w+:)?(gexf|graphml)[\\s>]");
    /** The first bytes of an .xls file, read as text. */
    private static final String OLD_OFFICE = "\u00d0\u00cf\u0011";

    private Formats() {}

    /** Returns the extension under which Gephi knows the format, or "" for a table. */
    static String graphFormat(InputFile file) {
        Matcher root = ROOT.matcher(file.head());
        if (root.find()) {
            return root.group(1).toLowerCase(Locale.ROOT);
        }
        return EXTENSIONS.contains(file.extension()) ? file.extension() : "";
    }

    static boolean isOldWorkbook(InputFile file) {
        return file.extension().equals("xls") && file.head().startsWith(OLD_OFFICE);
    }
}
