package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.SettingsText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    private Path edges;
    private Path out;

    @BeforeEach
    void makeInput() throws IOException {
        edges = Samples.defector(folder);
        out = folder.resolve("the results");
    }

    @Test
    void findsTheCliquesAndTheNodeThatChangesSides() throws IOException {
        Outcome outcome = dim3("fit", edges, "--out", out, "--tables-only").succeeds();

        assertThat(outcome.out).contains("16 nodes", "4 snapshots", "2 communities", "1 node changes community");
        assertThat(outcome.err).isEmpty();
        JsonObject input = Samples.summary(out).getAsJsonArray("inputs").get(0).getAsJsonObject();
        assertThat(input.get("name").getAsString()).isEqualTo("defector.csv");
        assertThat(edges).hasDigest("SHA-256", input.get("sha256").getAsString().toUpperCase(Locale.ROOT));
        Map<String, Integer> main = Samples.communities(out);
        assertThat(main.get("n0@1")).isEqualTo(main.get("n1@4")).isNotEqualTo(main.get("n8@1"));
        assertThat(main.get("n0@4")).isEqualTo(main.get("n8@1"));
        assertThat(Samples.names(out))
                .containsExactly(
                        "communities.csv",
                        "compatibility.csv",
                        "events.csv",
                        "group-moves.csv",
                        "memberships.csv",
                        "moves.csv",
                        "profiles.csv",
                        "snapshots.csv",
                        "summary.json",
                        "trace.csv",
                        "turns.csv");
    }

    @Test
    void threadsDoNotChangeTheResult() throws IOException {
        Path other = folder.resolve("other");
        dim3("fit", edges, "--out", out, "--tables-only", "--threads", 1).succeeds();
        dim3("fit", edges, "--out", other, "--tables-only", "--threads", 3).succeeds();
        assertThat(out.resolve("memberships.csv")).hasSameBinaryContentAs(other.resolve("memberships.csv"));
    }

    @Test
    void everySettingHasAFlag() throws IOException {
        JsonObject first = settingsAfter("--directed --time-column Timestamp --window 2 --interval-ends exclusive"
                + " --date-order day-first --min-weight 0.5 --sampler mtv-slice --communities 2 --seed 9 --chains 2"
                + " --sweeps 10 --threads 1 --hold-out 0.1 --gamma 2,3 --concentration 4 --stickiness 0.5"
                + " --lambda 0.2,0.7 --name-by none --prefix run2 --weight-columns 1");
        JsonObject second =
                settingsAfter("--descriptive --one-mode --source-column 1 --target-column 2 --weight-column none"
                        + " --snapshots 2 --weights-as-counts --structure roles --level fine --sweeps 10");

        Path papers = Files.writeString(out.resolveSibling("papers.csv"), "Who,Sort\na; b; c,book\nb; d,paper\n");
        Path people = Files.writeString(
                out.resolveSibling("people.csv"), "Id,Age,Sex,Side\na,1,f,left\nb,2,m,\nc,3,f,\nd,4,m,\n");
        dim3(
                        "fit",
                        papers,
                        "--nodes",
                        people,
                        "--use-attribute=Age",
                        "--use-attribute=Sex",
                        "--fix=Side",
                        "--together",
                        "Who",
                        "--pairs-per-row",
                        5,
                        "--kind-column",
                        "Sort",
                        "--kinds",
                        "book",
                        "--tables-only",
                        "--out",
                        out)
                .succeeds();
        JsonObject third = Samples.summary(out).getAsJsonObject("settings");

        assertThat(third.get("usedAttributes").getAsString()).isEqualTo("Age,Sex");

        List<String> untouched = new ArrayList<>();
        SettingsText.write(Settings.defaults()).forEach((name, usual) -> {
            if (Stream.of(first, second, third)
                    .allMatch(run -> run.get(name).getAsString().equals(usual))) {
                untouched.add(name);
            }
        });
        assertThat(untouched).as("a file has no filtered view").containsExactly("visibleOnly");
        assertThat(first.get("gamma").getAsString()).isEqualTo("2.0,3.0");
        assertThat(first.get("lambda2").getAsDouble()).isEqualTo(0.7);
    }

    @Test
    void predictsThePairsInAHoldOutFile() throws IOException {
        Path pairs = Files.writeString(folder.resolve("pairs.csv"), "source,target,snapshot\nn1,n2,2\nn1,n9,2\n");

        Outcome outcome = dim3("fit", edges, "--out", out, "--tables-only", "--hold-out", pairs)
                .succeeds();

        assertThat(outcome.out).contains("2 held-out pairs", "AUC 1.000");
        assertThat(Files.readAllLines(out.resolve("predictions.csv"))).hasSize(3);
    }

    @Test
    void checksTheOutputFolderBeforeReadingAnything() {
        dim3("fit", folder.resolve("missing.csv"), "--out", edges).refuses("--out");
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path input = Files.copy(edges, folder.resolve("events.csv"));
        dim3("fit", input, "--out", folder).refuses("overwrite");
        assertThat(input).hasSameBinaryContentAs(edges);
    }

    @Test
    void badInputLeavesNoFolder() throws IOException {
        dim3("fit", Files.writeString(edges, ""), "--out", out).refuses("defector.csv");
        assertThat(out).doesNotExist();
    }

    @Test
    void anInterruptLeavesEarlierResultsWhole() throws IOException {
        dim3("fit", edges, "--out", out, "--tables-only").succeeds();
        Map<String, String> before = Samples.contents(out);
        AtomicInteger asked = new AtomicInteger();

        Outcome outcome =
                dim3(false, () -> asked.incrementAndGet() > 20, "fit", edges, "--out", out, "--sweeps", 1_000_000);

        assertThat(outcome.status).isEqualTo(130);
        assertThat(Samples.contents(out)).isEqualTo(before);
    }

    @Test
    void aTerminalGetsAProgressBarThatIsErased() {
        Outcome outcome = dim3(true, () -> false, "fit", edges, "--out", out, "--tables-only")
                .succeeds();
        assertThat(outcome.err).contains("% [#").doesNotContain("\n").endsWith(" ".repeat(79) + "\r");
        assertThat(outcome.out).doesNotContain("[#");
    }

    private JsonObject settingsAfter(String options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("fit", edges, "--out", out, "--tables-only"));
        arguments.addAll(List.of(options.split(" ")));
        dim3(arguments.toArray()).succeeds();
        return Samples.summary(out).getAsJsonObject("settings");
    }
}
