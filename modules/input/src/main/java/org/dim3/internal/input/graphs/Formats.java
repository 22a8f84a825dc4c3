package org.dim3.internal.input.graphs;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.input.rows.InputFile;

/** Tells a file's format, without starting Gephi. */
public final class Formats {
    public static final String PROJECT = "gephi";
    static final String GEXF = "gexf";
    static final String GRAPHML = "graphml";
    static final String GML = "gml";
    static final String PAJEK = "net";

    private static final Set<String> EXTENSIONS =
            Set.of(PROJECT, GEXF, GRAPHML, GML, "gdf", PAJEK, "dot", "gv", "dl", "tlp", "vna", "tgf");
    private static final Pattern ROOT = Pattern.compile("(?is)\\A\\s*(?=<).*?<(?:\\w+:)?(gexf|graphml)[\\s>]");
    private static final Pattern PAJEK_START =
            Pattern.compile("(?i)(?:\\s*+[%#][^\\r\\n]*+)*+\\s*+\\*(?:network\\b|vertices +[0-9])");

    private Formats() {}

    /** Returns the extension under which Gephi knows the format, or "" for a table. */
    public static String graphFormat(InputFile file) {
        String head = file.head();
        if (file.extension().equals("paj") || PAJEK_START.matcher(head).lookingAt()) {
            return PAJEK;
        }
        Matcher root = ROOT.matcher(head);
        if (root.find()) {
            return root.group(1).toLowerCase(Locale.ROOT);
        }
        return EXTENSIONS.contains(file.extension()) ? file.extension() : "";
    }
}
