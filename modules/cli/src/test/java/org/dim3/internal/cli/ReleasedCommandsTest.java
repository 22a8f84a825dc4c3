package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.gephi.Analysis;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** What scripts written for a release rely on: its flags, files, columns and keys may only gain. */
class ReleasedCommandsTest {
    private static final Path RELEASES = Path.of("../../src/released");

    @TempDir
    Path out;

    @ParameterizedTest
    @MethodSource("releases")
    void everyFlagIsStillThere(Path release) throws IOException {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        CommandLine commands = Dim3Command.commandLine(new Terminal(nowhere, nowhere, false, () -> false));
        Set<String> flags = new TreeSet<>();
        commands.getSubcommands()
                .forEach((name, command) -> Stream.of(
                                command.getCommandSpec().optionsMap(),
                                command.getCommandSpec().negatedOptionsMap())
                        .flatMap(options -> options.keySet().stream())
                        .forEach(flag -> flags.add(name + " " + flag)));

        assertThat(flags).containsAll(Files.readAllLines(release.resolve("flags.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyFileColumnAndKeyOfAFitIsStillThere(Path release) throws IOException {
        dim3(
                        "fit",
                        release.resolve("edges.csv"),
                        "--nodes",
                        causeOfWarning(),
                        "--hold-out",
                        0.1,
                        "--sweeps",
                        20,
                        "--chains",
                        2,
                        "--out",
                        out)
                .succeeds();

        for (Path released : filesIn(release.resolve("fit"))) {
            Path today = out.resolve(released.getFileName());
            assertThat(today).isNotEmptyFile();
            if (released.toString().endsWith(".csv")) {
                assertThat(header(today)).as("%s", released).startsWith(header(released));
            }
        }
        assertThat(nodeColumns(out))
                .containsAll(nodeColumns(release.resolve("fit")))
                .anyMatch(column -> column.contains("dim3_c1"));
        assertThat(keys(Files.readString(out.resolve("summary.json"))))
                .containsAll(keys(Files.readString(release.resolve("fit/summary.json"))));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyKeyOfInspectIsStillThere(Path release) throws IOException {
        assertThat(keys(dim3("inspect", release.resolve("edges.csv"), "--nodes", causeOfWarning(), "--json")
                        .succeeds()
                        .out))
                .containsAll(keys(Files.readString(release.resolve("inspect.json"))));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsOutputFolderCanBeDrawn(Path release) throws IOException {
        dim3("render", release.resolve("fit"), "--format", "svg", "--no-gif", "--out", out)
                .succeeds();

        assertThat(Files.readString(out.resolve("snapshot-03.svg"))).contains("Community 1 (7)", "Community 2 (5)");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsOutputFolderCanBeWrittenOver(Path release) throws IOException {
        for (Path file : filesIn(release.resolve("fit"))) {
            Files.copy(file, out.resolve(file.getFileName()));
        }
        dim3("fit", release.resolve("edges.csv"), "--tables-only", "--out", out).succeeds();

        assertThat(out.resolve("report.html")).as("the earlier fit's report").doesNotExist();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsOutputFolderOpensAndExports(Path release) throws IOException {
        Analysis analysis = Analysis.open(release.resolve("fit"));
        assertThat(analysis.result().membershipAt("n0", 2001)).isPresent();
        assertThat(analysis.result().heldOut().orElseThrow().pairs())
                .isEqualTo(Files.readAllLines(release.resolve("fit/predictions.csv"))
                                .size()
                        - 1);
        assertThat(analysis.result().assessment().sweeps()).isEqualTo(20);
        assertThat(analysis.profiles()).extracting(profile -> profile.size(3)).containsExactly(7, 5);
        analysis.export(out.resolve("old.graphml"));
        assertThat(out.resolve("old.graphml")).content().contains("dim3_community_3", "<edge ");
    }

    /** The releases warned about this list's direction, so their lists of warnings have an entry. */
    private Path causeOfWarning() throws IOException {
        return Files.writeString(out.resolve("one-node.csv"), "Id,Label\nn0,First\n");
    }

    static Stream<Path> releases() throws IOException {
        return filesIn(RELEASES).stream().filter(Files::isDirectory).sorted();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.collect(Collectors.toList());
        }
    }

    private static String[] header(Path table) throws IOException {
        return Files.readAllLines(table).get(0).split(",");
    }

    private static List<String> nodeColumns(Path fit) throws IOException {
        return Pattern.compile("<attribute id=\"dim3_\\w+\" title=\"[^\"]+\" type=\"\\w+\"")
                .matcher(Files.readString(fit.resolve("graph.gexf")))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toList());
    }

    private static Set<String> keys(String json) {
        Set<String> keys = new TreeSet<>();
        addKeys(JsonParser.parseString(json), "", keys);
        return keys;
    }

    private static void addKeys(JsonElement element, String path, Set<String> keys) {
        keys.add(path);
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((key, value) -> addKeys(value, path + "." + key, keys));
        } else if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> addKeys(item, path + "[]", keys));
        }
    }
}
