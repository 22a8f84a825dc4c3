package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dim3.internal.cli.Outcome.dim3;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void otherWindowsShareTheCommunitiesAndTheMove() throws IOException {
        Path edges = cliques("edges.csv", "n", 2001, 5);
        Path monthly = fit(edges, "--window", "1mo");
        Path longer = fit(edges, "--window", "2mo", "--seed", "5");

        assertThat(dim3("compare", monthly, longer).succeeds().out)
                .contains(
                        "20 nodes in common",
                        "100% of the time",
                        "Communities: 2 in both, 0 only in A, 0 only in B",
                        "Moves: 1 in both, 0 only in A, 0 only in B",
                        "both: n0, from")
                .doesNotContain("Rely on");
    }

    @Test
    void aMoveAtAnotherTimeIsNotShared() throws IOException {
        Path early = fit(cliques("early.csv", "n", 2001, 3), "--window", "1mo");
        Path late = fit(cliques("late.csv", "n", 2001, 7), "--window", "2mo");

        JsonObject json = JsonParser.parseString(
                        dim3("compare", early, late, "--json").succeeds().out)
                .getAsJsonObject();

        assertThat(json.get("agreement").getAsDouble()).isCloseTo(1 - 4 / 160.0, within(1e-9));
        JsonObject moves = json.getAsJsonObject("moves");
        assertThat(moves.getAsJsonArray("both")).isEmpty();
        assertThat(moves.getAsJsonArray("onlyA").toString()).contains("\"snapshot\":3", "n0");
        assertThat(moves.getAsJsonArray("onlyB").toString()).contains("\"snapshot\":4", "n0");
    }

    @Test
    void theFoldersOfEarlierReleasesCanBeCompared() {
        assertThat(dim3("compare", "../../src/released/1.0.0/fit", "../../src/released/1.1.0/fit")
                        .succeeds()
                        .out)
                .contains("Communities: 2 in both", "Moves: 1 in both");
    }

    @Test
    void fitsWithNothingInCommonAreRefused() throws IOException {
        Path fit = fit(cliques("edges.csv", "n", 2001, 5));

        dim3("compare", fit, fit(cliques("others.csv", "m", 2001, 5))).refuses("no node id in common");
        dim3("compare", fit, fit(cliques("later.csv", "n", 2011, 5))).refuses("at any one time");
        dim3("compare", fit, folder).refuses("holds no fit");
    }

    private Path fit(Path edges, String... options) throws IOException {
        Path out = Files.createTempDirectory(folder, "fit");
        dim3(Stream.concat(Stream.of("fit", edges, "--undirected", "--tables-only", "--out", out), Stream.of(options))
                        .toArray())
                .succeeds();
        return out;
    }

    /** Two cliques of ten over eight months. The first node changes sides in the given month. */
    private Path cliques(String name, String prefix, int year, int moves) throws IOException {
        StringBuilder rows = new StringBuilder("Source,Target,Date\n");
        for (int month = 1; month <= 8; month++) {
            for (int one = 0; one < 20; one++) {
                for (int other = one + 1; other < 20; other++) {
                    if ((one == 0 && month >= moves ? 1 : one / 10) == other / 10) {
                        rows.append(prefix + one + "," + prefix + other + "," + year + "-0" + month + "-15\n");
                    }
                }
            }
        }
        return Files.writeString(folder.resolve(name), rows);
    }
}
