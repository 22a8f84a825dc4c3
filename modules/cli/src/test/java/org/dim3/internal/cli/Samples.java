package org.dim3.internal.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small inputs, and ways to read what a command wrote. */
final class Samples {
    static final String HEADER = "Source,Target,Timestamp,Type\n";

    private Samples() {}

    /** Two cliques, n0 to n7 and n8 to n15, over four snapshots. From the third, n0 is in the second one. */
    static Path defector(Path folder) throws IOException {
        StringBuilder rows = new StringBuilder(HEADER);
        for (int time = 1; time <= 4; time++) {
            for (int source = 0; source < 16; source++) {
                for (int target = source + 1; target < 16; target++) {
                    boolean sourceInSecond = source >= 8 || (source == 0 && time >= 3);
                    if (sourceInSecond == target >= 8) {
                        rows.append(tie("n" + source, "n" + target, time));
                    }
                }
            }
        }
        return Files.writeString(folder.resolve("defector.csv"), rows);
    }

    static String tie(Object source, Object target, int time) {
        return source + "," + target + "," + time + ",Undirected\n";
    }

    static JsonObject summary(Path out) throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("summary.json")))
                .getAsJsonObject();
    }

    /** The main community, by "node@snapshot". */
    static Map<String, Integer> communities(Path out) throws IOException {
        return Files.readAllLines(out.resolve("communities.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0] + "@" + cells[1], cells -> Integer.valueOf(cells[2])));
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().collect(Collectors.toList());
        }
    }

    /** The text of each file, by name. A binary file is given as numbers. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : names(folder)) {
            contents.put(
                    name,
                    name.endsWith(".dim3")
                            ? Arrays.toString(Files.readAllBytes(folder.resolve(name)))
                            : Files.readString(folder.resolve(name)));
        }
        return contents;
    }
}
