package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.dim3.internal.model.snapshots.Limits;
import org.jspecify.annotations.Nullable;

/** An edge list as networkx writes it, {@code a b {'year': 2019}}, with a column for each key. */
final class DictionaryRows implements Rows {
    private static final Pattern FIRST =
            Pattern.compile("(?:\\s*+#[^\\r\\n]*+)*+\\s*+[^\\r\\n{\"]++\\{(?:\\}|'[^'\\r\\n]*+': )");
    private static final int MOST_KEYS = 1000;

    private final List<String> header = new ArrayList<>(List.of("Source", "Target"));
    private final Lines lines;
    private boolean started;

    DictionaryRows(InputFile file) throws IOException {
        try (Lines all = new Lines(file)) {
            // Any row may bring a new key.
            while (next(all) != null) {
                Limits.require(header.size(), MOST_KEYS, "edge attributes", "Write only those that are needed.");
            }
        }
        lines = new Lines(file);
    }

    static boolean matches(String head) {
        return FIRST.matcher(head).lookingAt();
    }

    @Override
    public String @Nullable [] next() throws IOException {
        if (started) {
            return next(lines);
        }
        started = true;
        return header.toArray(new String[0]);
    }

    private String @Nullable [] next(Lines from) throws IOException {
        String line = from.next();
        while (line != null && line.startsWith("#") && !line.endsWith("}")) {
            line = from.next();
        }
        if (line == null) {
            return null;
        }
        int open = line.indexOf('{');
        String nodes = open < 0 ? line : line.substring(0, open);
        // The delimiter is whatever stands before the dictionary.
        char delimiter = open > 0 ? line.charAt(open - 1) : ' ';
        String[] ends = nodes.split(delimiter == ' ' ? "\\s+" : Pattern.quote(String.valueOf(delimiter)), 0);
        if (ends.length != 2 || (open >= 0 && !line.endsWith("}"))) {
            throw from.broken(
                    "is not two nodes and a {dictionary}. If names hold spaces, write the file with another delimiter");
        }
        List<String> cells = new ArrayList<>(List.of(ends[0].strip(), ends[1].strip()));
        List<String> parts = open < 0 ? List.of() : parts(line.substring(open + 1, line.length() - 1));
        for (int at = 0; at + 1 < parts.size(); at += 2) {
            if (header.lastIndexOf(parts.get(at)) < 2) {
                header.add(parts.get(at));
            }
            cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
            cells.set(header.lastIndexOf(parts.get(at)), parts.get(at + 1));
        }
        cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
        return cells.toArray(new String[0]);
    }

    /** Keys and values in turn. Commas and colons inside quotes or brackets belong to a value. */
    private static List<String> parts(String dictionary) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        boolean escaped = false;
        for (int at = 0; at < dictionary.length(); at++) {
            char next = dictionary.charAt(at);
            if (quote != 0) {
                quote = next == quote && !escaped ? 0 : quote;
                escaped = next == '\\' && !escaped;
            } else if (next == '\'' || next == '"') {
                quote = next;
            } else if (depth == 0 && (next == ',' || next == ':')) {
                parts.add(value(dictionary.substring(start, at)));
                start = at + 1;
            } else {
                depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            }
        }
        parts.add(value(dictionary.substring(start)));
        return parts;
    }

    /** Takes the quotes off, and wrappers such as np.int64(3) and datetime.date(2019, 1, 31). */
    private static String value(String python) {
        String text = python.strip();
        if (text.endsWith(")")) {
            text = text.replaceFirst("^(?:np\\.\\w+|Timestamp)\\(([^,]*).*\\)$", "$1")
                    .replaceFirst("^datetime\\.date(?:time)?\\((\\d+), (\\d+), (\\d+).*", "$1-$2-$3");
        }
        boolean quoted = text.length() > 1 && (text.charAt(0) == '\'' || text.charAt(0) == '"');
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    @Override
    public boolean isLiteral() {
        return true;
    }

    @Override
    public long line() {
        return lines.number();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
