package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import com.google.gson.JsonObject;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.core.CommunityProfile;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContinueTest {
    @TempDir
    Path folder;

    private Path first;
    private Path second;
    private Path old;
    private Path grown;

    /** The grown file has a fifth snapshot, with a new node. */
    @BeforeEach
    void writeInputs() throws IOException {
        first = folder.resolve("first");
        second = folder.resolve("second");
        old = Samples.defector(folder);
        StringBuilder rows = new StringBuilder(Files.readString(old));
        Files.readAllLines(old).stream()
                .filter(row -> row.contains(",4,"))
                .forEach(row -> rows.append(row.replace(",4,", ",5,")).append('\n'));
        for (int node = 1; node < 8; node++) {
            rows.append(Samples.tie("n" + node, "new", 5));
        }
        grown = Files.writeString(folder.resolve("grown.csv"), rows);
    }

    @Test
    void keepsNamesColoursAndPositions() throws IOException {
        Analysis before = Dataset.read(old)
                .fit()
                .withName(1, "Whigs")
                .withColour(2, Color.PINK)
                .write(first);
        dim3("fit", grown, "--continue-from", first, "--out", second).succeeds();
        Analysis after = Analysis.open(second);
        for (String node : List.of("n1", "n9")) {
            CommunityProfile was = profile(before, node);
            assertThat(profile(after, node).name()).isEqualTo(was.name());
        }
        assertThat(after.findings())
                .contains("This continues the earlier fit \"first\", and adds snapshot 5 and 1 node.");
        assertThat(Files.readString(second.resolve("profiles.csv"))).containsIgnoringCase("#ffafaf");
        assertThat(Files.readAllLines(second.resolve("positions.csv")))
                .hasSize(18)
                .containsAll(Files.readAllLines(first.resolve("positions.csv")));
    }

    private static CommunityProfile profile(Analysis analysis, String node) {
        return analysis.profiles()
                .get(analysis.result().membership(node, 1).orElseThrow().community() - 1);
    }

    @Test
    void keepsTheWindowsOfAFolderOfTablesAndMayReplaceIt() throws IOException {
        dim3("fit", old, "--snapshots", 2, "--tables-only", "--out", first).succeeds();
        dim3("fit", grown, "--continue-from", first, "--tables-only", "--out", first)
                .succeeds();
        assertThat(Files.readAllLines(first.resolve("snapshots.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1)[1])
                        .collect(Collectors.toList()))
                .containsExactly("1", "3", "5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void continuesTheFolderOfARelease(String release) throws IOException {
        Path kept = Path.of("..", "..", "src", "released", release);
        dim3("fit", kept.resolve("edges.csv"), "--continue-from", kept.resolve("fit"), "--out", second)
                .succeeds();
        JsonObject continued = Samples.summary(second).getAsJsonObject("continued");
        assertThat(continued.get("pastPlacements").getAsInt())
                .isEqualTo(Samples.communities(kept.resolve("fit")).size());
        assertThat(continued.get("newSnapshots").getAsInt()).isZero();
    }

    @Test
    void theManualsCouncilGainsAYearAndSpeaksOfNoWeights() {
        Path graphs = Path.of("..", "..", "test-graphs");
        dim3("fit", graphs.resolve("council.csv"), "--tables-only", "--out", first)
                .succeeds();
        assertThat(dim3(
                                "fit",
                                graphs.resolve("council.csv"),
                                graphs.resolve("council-2024.csv"),
                                "--continue-from",
                                first,
                                "--tables-only",
                                "--out",
                                second)
                        .succeeds()
                        .out)
                .contains("3 communities", "adds 2024 and 3 nodes", "Nothing in the past was revised")
                .doesNotContain("weights");
    }

    @Test
    void refusesWhatCannotBeContinued() throws IOException {
        dim3("fit", old, "--out", first).succeeds();
        String rows = Files.readString(old);
        refusal(rows.replace("\nn", "\nm").replace(",n", ",m"), "none of its 16 nodes");
        refusal(rows.replace(",Undirected", "0,Undirected"), "none of its snapshots");
        StringBuilder ring = new StringBuilder(Samples.HEADER);
        for (int node = 0; node < 16; node++) {
            ring.append(Samples.tie("n" + node, "n" + (node + 1) % 16, 1));
        }
        refusal(ring.toString(), "only 14 of its 56 ties");
        dim3("fit", grown, "--continue-from", folder.resolve("nowhere"), "--out", second)
                .refuses("holds no fit");
        dim3("fit", grown, "--continue-from", first, "--sampler", "mti", "--out", second)
                .refuses("paper's samplers");
        dim3("fit", grown, "--continue-from", first, "--window", 2, "--out", second)
                .refuses("keeps its own snapshots");
        assertThat(second).doesNotExist();
    }

    private void refusal(String rows, String cause) throws IOException {
        dim3("fit", Files.writeString(folder.resolve("other.csv"), rows), "--continue-from", first, "--out", second)
                .refuses("cannot be continued", cause);
    }
}
