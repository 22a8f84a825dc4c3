package org.dim3.internal.output.tables;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.dim3.core.InputException;

/** The number of lines in each table, kept in the summary so that a table that was cut short shows. */
final class TableLengths {
    private static final String KEY = "lines";

    private TableLengths() {}

    static void record(JsonObject summary, Path folder, Collection<String> names) throws IOException {
        JsonObject lines = new JsonObject();
        for (String name : names) {
            if (name.endsWith(".csv")) {
                lines.addProperty(name, wholeLines(folder.resolve(name)));
            }
        }
        summary.add(KEY, lines);
    }

    /** A missing table is left for its reader to report. */
    static void requireWhole(JsonObject summary, Path folder, String... names) {
        for (String name : names) {
            Path table = folder.resolve(name);
            try {
                if (Files.exists(table) && wholeLines(table) < leastLines(summary, name)) {
                    throw new InputException(
                            table
                                    + " is cut short: it has fewer rows than dim3 fit wrote. Copy it again, or run the fit again.");
                }
            } catch (IOException e) {
                throw new InputException("Cannot read " + table + ".", e);
            }
        }
    }

    /** A summary that counts no lines still counts the ties and the snapshots. */
    private static long leastLines(JsonObject summary, String name) {
        if (summary.has(KEY) && summary.getAsJsonObject(KEY).has(name)) {
            return summary.getAsJsonObject(KEY).get(name).getAsLong();
        }
        String rows = Map.of(Drawing.TIES, "ties", ResultTables.SNAPSHOTS, "snapshots")
                .get(name);
        return rows == null ? 1 : 1 + summary.get(rows).getAsLong();
    }

    private static long wholeLines(Path file) throws IOException {
        long lines = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    lines += buffer[at] == '\n' ? 1 : 0;
                }
            }
        }
        return lines;
    }
}
