package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Words;

/** One table in a file: all of a text file, or one sheet of a workbook. */
public final class Sheet {
    /** Starts reading from the top. */
    public interface Opener {
        Rows open() throws IOException;
    }

    /** The first bytes of an .xls file, read as text. */
    private static final String OLD_OFFICE = "\u00d0\u00cf\u0011";

    private final InputFile file;
    private final String title;
    private final Opener opener;

    /** The title is empty for a text file. */
    public Sheet(InputFile file, String title, Opener opener) {
        this.file = file;
        this.title = title;
        this.opener = opener;
    }

    /** The test for a header helps to find the separator. Hidden sheets are left out, with a warning. */
    public static List<Sheet> allIn(InputFile file, Predicate<List<String>> isHeader, Consumer<String> warnings) {
        String head = file.head();
        if (head.startsWith("PK\3\4")) {
            return OpenDocument.isOne(file) ? OpenDocument.sheets(file, warnings) : Workbook.sheets(file, warnings);
        }
        if (head.startsWith(OLD_OFFICE)) {
            throw new InputException(
                    file.name()
                            + " is in Excel's format from before 2007, or has a password. Save it as .xlsx or CSV, with no password.");
        }
        if (head.indexOf('\0') >= 0) {
            throw new InputException(
                    file.name()
                            + " holds zero bytes, so it is packed, damaged or not text. Unpack it, or save it again as CSV or .xlsx.");
        }
        if (head.matches("(?s)\\s*(\\{\\s*\"|\\[\\s*\\{).*")) {
            return NodeLinkJson.sheets(file);
        }
        if (head.matches("(?s)\\s*(<\\?xml|<!|<html|%PDF).*")) {
            throw new InputException(file.name() + " is not a table or a graph file that DIM3 reads. Save"
                    + " it as CSV, .xlsx, GEXF or GraphML.");
        }
        if (DictionaryRows.matches(head)) {
            return List.of(new Sheet(file, "", () -> new DictionaryRows(file)));
        }
        try {
            // Their rows are too uneven to show a separator.
            char separator = file.extension().matches("sif|adjlist")
                    ? (head.contains("\t") ? '\t' : ' ')
                    : Separators.detect(head, isHeader);
            return List.of(new Sheet(file, "", () -> new TextRows(file.text(), separator, file.name())));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public InputFile file() {
        return file;
    }

    public String title() {
        return title;
    }

    /** The name for messages. */
    public String name() {
        return title.isEmpty() ? file.name() : file.name() + " (sheet " + Words.quote(title) + ")";
    }

    public Sample open() throws IOException {
        Rows rows = opener.open();
        try {
            return new Sample(rows);
        } catch (IOException | RuntimeException e) {
            rows.close();
            throw e;
        }
    }
}
