package org.dim3.internal.input.graphs;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Lines;
import org.dim3.internal.model.snapshots.Words;

/** Refuses the forms of UCINET's DL that Gephi's importer would misread. It reads one full matrix or one edge list. */
final class Ucinet {
    private static final Pattern FORMAT = Pattern.compile("\\bformat\\s*=?\\s*(\\w+)");
    private static final Pattern MATRICES = Pattern.compile("\\bnm\\s*=?\\s*0*([2-9]|[1-9][0-9]+)\\b");
    private static final Pattern TWO_MODES = Pattern.compile("\\bn[rc]\\s*=?\\s*[0-9]");
    private static final Pattern NO_DIAGONAL = Pattern.compile("\\bdiagonal\\s*=?\\s*absent");

    private Ucinet() {}

    static void requireKnownForm(InputFile file) throws IOException {
        try (Lines lines = new Lines(file)) {
            boolean data = false;
            for (String written = lines.next(); written != null; written = lines.next()) {
                String line = written.toLowerCase(Locale.ROOT);
                String form = data
                        ? (line.replaceAll("\"[^\"]*\"", "").contains(",") ? "commas between its values" : "")
                        : unknownForm(line);
                if (!form.isEmpty()) {
                    throw new InputException(file.name() + " is a DL file with " + form
                            + ", which DIM3 does not read. Export each matrix from UCINET to Excel or to Pajek.");
                }
                data |= line.contains("data:");
            }
        }
    }

    private static String unknownForm(String line) {
        Matcher format = FORMAT.matcher(line);
        if (format.find() && !format.group(1).matches("fullmatrix|edgelist1")) {
            return "the format " + Words.quote(format.group(1));
        }
        if (MATRICES.matcher(line).find()) {
            return "several matrices (nm)";
        }
        return TWO_MODES.matcher(line).find()
                ? "two modes (nr and nc)"
                : NO_DIAGONAL.matcher(line).find() ? "no diagonal" : "";
    }
}
