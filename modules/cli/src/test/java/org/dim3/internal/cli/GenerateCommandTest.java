package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    static Iterable<String> kinds() {
        return new GenerateCommand.Kinds();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void whatIsGeneratedReadsBackWithTheSameTiesAndDirection(String kind) throws IOException {
        String made = dim3("generate", kind, "--nodes", 40, "--snapshots", 4, "--out", folder)
                .succeeds()
                .out;
        String read = dim3("inspect", folder.resolve("edges.csv")).succeeds().out;

        assertThat(read).contains(made.substring(made.indexOf(','), made.indexOf("snapshots")));
        assertThat(Samples.names(folder)).containsExactly("about.txt", "edges.csv", "truth.csv");
        assertThat(Files.readAllLines(folder.resolve("truth.csv")))
                .startsWith("node,snapshot,community,weight")
                .hasSizeGreaterThan(40);
    }

    @Test
    void theCommandInAboutMakesTheSameFilesAgain() throws IOException {
        dim3("generate", "case2", "--seed", 5, "--out", folder.resolve("first")).succeeds();
        String about = Files.readString(folder.resolve("first/about.txt"));
        List<Object> again = new ArrayList<>(
                List.of(about.substring(about.indexOf("generate ")).trim().split(" ")));
        again.addAll(List.of("--out", folder.resolve("second")));

        dim3(again.toArray()).succeeds();

        assertThat(about).contains("Direction: directed");
        assertThat(Samples.contents(folder.resolve("second"))).isEqualTo(Samples.contents(folder.resolve("first")));
    }

    @Test
    void replacesItsOwnFilesButNotTheUsers() throws IOException {
        dim3("generate", "case1", "--out", folder).succeeds();
        dim3("generate", "case2", "--out", folder).succeeds();
        Files.delete(folder.resolve("about.txt"));
        dim3("generate", "case3", "--out", folder).refuses("edges.csv", "--out");
    }
}
