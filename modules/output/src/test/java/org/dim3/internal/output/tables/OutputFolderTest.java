package org.dim3.internal.output.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dim3.core.InputException;
import org.dim3.internal.output.names.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void aLaterFitRemovesStaleResultsAndNothingElse() throws IOException {
        Files.writeString(folder.resolve("graph.gexf"), "the user's own");
        fitWithReport();
        Files.createDirectory(folder.resolve(".dim3-partial-999999999-1"));

        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(Presentation.of(SmallFit.fit(false)), output);
            output.commit();
        }

        assertThat(contents())
                .containsOnlyKeys(
                        "communities.csv",
                        "compatibility.csv",
                        "events.csv",
                        "moves.csv",
                        "group-moves.csv",
                        "turns.csv",
                        "graph.gexf",
                        "memberships.csv",
                        "profiles.csv",
                        "snapshots.csv",
                        "summary.json",
                        "trace.csv");
    }

    @Test
    void otherFilesJoinAFitWithoutHarmingIt() throws IOException {
        Map<String, String> before = fitWithReport();

        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            output.writeText("picture.svg", "<svg/>");
            output.commit();
        }

        assertThat(contents()).containsAllEntriesOf(before).containsKey("picture.svg");
    }

    @Test
    void aFullDiskLeavesEarlierResultsWhole() throws IOException {
        Map<String, String> before = fitWithReport();

        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            output.writeText("communities.csv", "new");
            assertThatThrownBy(() -> output.write(OutputFolder.REPORT, file -> {
                        Files.writeString(file, "half");
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("No space left");
        }

        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aMoveThatFailsIsUndone() throws IOException {
        Map<String, String> before = fitWithReport();

        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(Presentation.of(SmallFit.fit(false)), output);
            output.write(OutputFolder.GRAPH, file -> {});
            assertThatThrownBy(output::commit).isInstanceOf(InputException.class);
        }

        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aProcessThatEndsMidWayLeavesEarlierResultsWhole() throws Exception {
        Map<String, String> before = fitWithReport();
        assertThat(startQuitter().waitFor()).isEqualTo(130);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFailedRunLeavesNoNewFolder() {
        OutputFolder.open(folder.resolve("new"), List.of()).close();

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("events.csv"), "Source,Target");

        try (OutputFolder output = OutputFolder.open(folder.resolve("."), List.of(input))) {
            assertThatThrownBy(() -> output.requireRoomForFit(true))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("overwrite the input");
        }
        assertThatThrownBy(() -> OutputFolder.open(input, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a folder");
        assertThat(contents()).isEqualTo(Map.of("events.csv", "Source,Target"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"events.csv", "graph.gexf", "summary.json"})
    void aFileOfTheUsersIsNeverOverwritten(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            assertThatThrownBy(() -> output.requireRoomForFit(false)).hasMessageContainingAll(name, "no earlier fit");
            assertThatThrownBy(() -> output.writeText(name, "ours")).hasMessageContaining("no earlier fit");
        }
        assertThat(contents()).isEqualTo(Map.of(name, "mine"));
    }

    @Test
    void aSecondRunIsKeptOutUntilTheFirstEnds() throws Exception {
        try (OutputFolder first = OutputFolder.open(folder, List.of())) {
            first.writeText("picture.svg", "<svg/>");
            assertThatThrownBy(() -> OutputFolder.open(folder, List.of())).hasMessageContaining("Another run");
            Process other = startQuitter();
            assertThat(other.getErrorStream()).asString(StandardCharsets.UTF_8).contains("Another run");
            assertThat(other.waitFor()).isEqualTo(1);
            first.commit();
        }
        assertThat(fitWithReport()).containsKey("picture.svg");
    }

    private Process startQuitter() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Quitter.class.getName(), folder.toString())
                .start();
    }

    private Map<String, String> fitWithReport() throws IOException {
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(Presentation.of(SmallFit.fit(true)), output);
            output.writeText(OutputFolder.REPORT, "old");
            output.commit();
        }
        assertThat(contents()).containsKeys("predictions.csv", "report.html");
        return contents();
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (File file : folder.toFile().listFiles()) {
            contents.put(file.getName(), file.isFile() ? Files.readString(file.toPath()) : "a folder");
        }
        return contents;
    }

    /** Ends as Ctrl-C does: shutdown hooks run, and nothing is closed. */
    static final class Quitter {
        public static void main(String[] arguments) {
            OutputFolder.open(Path.of(arguments[0]), List.of()).writeText(OutputFolder.REPORT, "new");
            System.exit(130);
        }
    }
}
