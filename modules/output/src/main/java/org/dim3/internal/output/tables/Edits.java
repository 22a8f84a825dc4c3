package org.dim3.internal.output.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Palette;

/** The names and colours in a folder's profiles.csv that the user chose, by community. */
public final class Edits {
    public final Map<Integer, String> names = new TreeMap<>();
    public final Map<Integer, Integer> colours = new TreeMap<>();

    private Edits() {}

    /** Reads no other table, so it is cheap. Release 1.1.0 kept no defaults, but its report shows them. */
    public static Edits in(Path folder) {
        Edits edits = new Edits();
        if (!OutputFolder.filesOfFit(folder).contains(ProfileTables.PROFILES)) {
            return edits;
        }
        Map<Path, String> report = new HashMap<>();
        Predicate<String> reported =
                text -> report.computeIfAbsent(folder, Edits::reportIn).contains(text);
        CsvReader.read(folder.resolve(ProfileTables.PROFILES), row -> {
            if (row.isSet("minor") && row.get("minor").equals("1")) {
                return;
            }
            int community = Integer.parseInt(row.get("community")) - 1;
            String name = CsvWriter.unmarked(row.get("name")).strip();
            int rgb = ProfileTables.colour(folder, community, row);
            boolean marked = row.isSet(ProfileTables.AUTOMATIC_COLOUR);
            if (!name.isEmpty()
                    && !(marked
                            ? name.equals(CsvWriter.unmarked(row.get(ProfileTables.AUTOMATIC_NAME))
                                    .strip())
                            : name.equals(Legend.unnamed(community)) || reported.test(Markup.escape(name) + "<"))) {
                edits.names.put(community, name);
            }
            if (!(marked
                    ? Markup.hex(rgb).equalsIgnoreCase(row.get(ProfileTables.AUTOMATIC_COLOUR))
                    : rgb == Palette.rgb(community) || reported.test(Markup.hex(rgb)))) {
                edits.colours.put(community, rgb);
            }
        });
        return edits;
    }

    private static String reportIn(Path folder) {
        try {
            return Files.readString(folder.resolve(OutputFolder.REPORT));
        } catch (IOException e) {
            return "";
        }
    }

    public boolean isEmpty() {
        return names.isEmpty() && colours.isEmpty();
    }
}
