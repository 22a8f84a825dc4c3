package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each odd graph gets a sensible result or a clear line. The timeout only turns a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OddGraphsTest {
    @TempDir
    Path folder;

    @Test
    void noNodes() throws IOException {
        fit(edges("")).refuses();
        fit(gexf("")).refuses("no nodes");
    }

    @Test
    void noTies() throws IOException {
        fit(gexf("<node id='a'/><node id='b'/><node id='c'/>")).refuses("no ties");
    }

    @Test
    void oneNode() throws IOException {
        fit(gexf("<node id='a'/>")).refuses();
        fit(edges(Samples.tie("a", "a", 1))).refuses();
    }

    @Test
    void oneTie() throws IOException {
        assertThat(communitiesIn(edges(Samples.tie("a", "b", 1)))).isEqualTo(1);
    }

    @Test
    void oneSnapshot() throws IOException {
        assertThat(communitiesIn(edges(ties(16, (a, b) -> a / 8 == b / 8, 1)))).isEqualTo(2);
    }

    @Test
    void anEmptySnapshot() throws IOException {
        assertThat(communitiesIn(edges(ties(16, (a, b) -> a / 8 == b / 8, 1, 3)), "--window=1"))
                .isEqualTo(2);
        assertThat(Files.readAllLines(out().resolve("snapshots.csv")).get(2)).contains(",0,0");
    }

    @Test
    void aLargeButBriefCommunityIsListedAfterALastingOne() throws IOException {
        String lasting = ties(8, (a, b) -> true, 1, 2, 3, 4);
        String brief = ties(20, (a, b) -> a >= 8, 4);
        assertThat(fit(edges(lasting + brief), "--tables-only", "--undirected").succeeds().out)
                .contains("Community 1, 8 nodes on average", "Community 2, 12 nodes on average");
    }

    @Test
    void aCompleteGraph() throws IOException {
        assertThat(communitiesIn(edges(ties(12, (a, b) -> true, 1, 2, 3)))).isEqualTo(1);
    }

    @Test
    void aStar() throws IOException {
        assertThat(communitiesIn(edges(ties(20, (a, b) -> a == 0, 1, 2, 3)))).isBetween(1, 2);
        var main = Samples.communities(out());
        main.keySet().removeIf(slot -> slot.startsWith("0@"));
        assertThat(Set.copyOf(main.values())).as("the leaves are alike").hasSize(1);
    }

    @Test
    void manySmallComponents() throws IOException {
        assertThat(communitiesIn(edges(ties(90, (a, b) -> a / 3 == b / 3, 1, 2, 3))))
                .isBetween(1, 30);
        var main = Samples.communities(out());
        for (int node = 0; node < 90; node++) {
            assertThat(main.get(node + "@2")).as("a triangle stays together").isEqualTo(main.get(node / 3 * 3 + "@2"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtv-gibbs", "mtv-slice", "mti"})
    void thePapersSamplersTakeThemToo(String sampler) throws IOException {
        for (String rows :
                new String[] {Samples.tie("a", "b", 1), ties(6, (a, b) -> true, 1, 2), ties(8, (a, b) -> a == 0, 1, 3)
                }) {
            fit(edges(rows), "--sampler=" + sampler, "--window=1", "--sweeps=40", "--tables-only")
                    .succeeds();
            assertAllNumbers(out());
        }
    }

    @Test
    void moreCommunitiesThanNodes() throws IOException {
        Outcome outcome = fit(edges(ties(4, (a, b) -> true, 1)), "--communities=9");
        if (outcome.status == 0) {
            assertAllNumbers(out());
        } else {
            outcome.refuses("communities");
        }
    }

    /** Goes all the way to the report, the graph and the pictures. */
    private int communitiesIn(Path input, String... options) throws IOException {
        assertThat(fit(input, options).succeeds().out).doesNotContain("NaN");
        assertAllNumbers(out());
        Path pictures = folder.resolve("pictures");
        dim3("render", out(), "--format=svg", "--no-gif", "--out", pictures).succeeds();
        assertAllNumbers(pictures);
        return Samples.summary(out()).get("communities").getAsInt();
    }

    private static void assertAllNumbers(Path results) throws IOException {
        Samples.contents(results)
                .forEach((name, text) -> assertThat(text.replaceAll("(?s)base64,[^\"']*|<script>.*?</script>", ""))
                        .as(name)
                        .isNotEmpty()
                        .doesNotContain("NaN", "Infinity"));
    }

    private Outcome fit(Path input, String... options) {
        return dim3(Stream.concat(Stream.of("fit", input, "--out", out()), Stream.of(options))
                .toArray());
    }

    private Path out() {
        return folder.resolve("out");
    }

    private static String ties(int nodes, BiPredicate<Integer, Integer> tied, int... times) {
        StringBuilder rows = new StringBuilder();
        for (int time : times) {
            for (int source = 0; source < nodes; source++) {
                for (int target = source + 1; target < nodes; target++) {
                    rows.append(tied.test(source, target) ? Samples.tie(source, target, time) : "");
                }
            }
        }
        return rows.toString();
    }

    private Path edges(String rows) throws IOException {
        return Files.writeString(folder.resolve("odd.csv"), Samples.HEADER + rows);
    }

    private Path gexf(String nodes) throws IOException {
        return Files.writeString(
                folder.resolve("odd.gexf"),
                "<gexf xmlns='http://gexf.net/1.3' version='1.3'><graph><nodes>" + nodes
                        + "</nodes><edges/></graph></gexf>");
    }
}
