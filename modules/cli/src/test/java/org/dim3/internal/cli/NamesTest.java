package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamesTest {
    @TempDir
    Path folder;

    @Test
    void aNodeTableNamesTheCommunitiesInEveryOutput() throws IOException {
        Path out = folder.resolve("out");
        Outcome fit = Outcome.dim3("fit", Samples.defector(folder), "--nodes", parties(), "--out", out)
                .succeeds();
        Outcome.dim3("render", out, "--format", "svg", "--no-gif").succeeds();

        assertThat(fit.out).contains("1: Tory, ", "; 94% party Tory, against 50% overall", "2: Whig");
        for (String file :
                List.of("profiles.csv", "report.html", "explore.html", "graph.gexf", "pictures/snapshot-01.svg")) {
            assertThat(out.resolve(file)).content().as(file).contains("Whig", "Tory");
        }
        Outcome.dim3("fit", out.resolve("graph.gexf"), "--tables-only", "--out", folder.resolve("again"))
                .succeeds();
        assertThat(folder.resolve("again/profiles.csv")).hasSameTextualContentAs(out.resolve("profiles.csv"));
    }

    @Test
    void picturesTakeTheNamesAndColoursThatTheUserWritesInTheProfiles() throws IOException {
        Path out = folder.resolve("out");
        Outcome.dim3("fit", Samples.defector(folder), "--out", out).succeeds();
        Path profiles = out.resolve("profiles.csv");
        Files.writeString(
                profiles,
                '\uFEFF'
                        + Files.readString(profiles)
                                .replace("Community 1", "Ours")
                                .replace("#0072b2", "#123456"));

        Outcome.dim3("render", out, "--format", "svg", "--no-gif").succeeds();

        assertThat(out.resolve("pictures/snapshot-01.svg")).content().contains("Ours (8)", "#123456");
        Files.writeString(profiles, Files.readString(profiles).replace("#123456", "red"));
        Outcome.dim3("render", out).refuses("'red'", "#0072b2");
    }

    @Test
    void anUnknownAttributeIsRefusedWithThoseThatThereAre() throws IOException {
        Outcome.dim3(
                        "fit",
                        Samples.defector(folder),
                        "--nodes",
                        parties(),
                        "--name-by",
                        "class",
                        "--out",
                        folder.resolve("out"))
                .refuses("'class'", "party");
    }

    private Path parties() throws IOException {
        return Files.writeString(
                folder.resolve("nodes.csv"),
                IntStream.range(0, 16)
                        .mapToObj(node -> "n" + node + (node < 8 ? ",Whig\n" : ",Tory\n"))
                        .collect(Collectors.joining("", "Id,party\n", "")));
    }
}
