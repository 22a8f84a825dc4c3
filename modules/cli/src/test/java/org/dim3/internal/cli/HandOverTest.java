package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.core.Assessment;
import org.dim3.core.CommunityProfile;
import org.dim3.core.NodeMove;
import org.dim3.core.Result;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dataset;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results leave the folder whole, and what the user typed in it stays. */
class HandOverTest {
    @TempDir
    Path folder;

    private Path edges;
    private Path out;

    @BeforeEach
    void fit() throws IOException {
        edges = Samples.defector(folder);
        out = folder.resolve("out");
        dim3("fit", edges, "--out", out).succeeds();
    }

    private void edit(String file, String pattern, String replacement) throws IOException {
        String text = Files.readString(out.resolve(file));
        assertThat(text).containsPattern(pattern);
        Files.writeString(out.resolve(file), text.replaceFirst(pattern, replacement));
    }

    private void rename() throws IOException {
        edit("profiles.csv", "(?m)^1,(\"[^\"]*\"|[^,]*),[^,]*,", "1,Ours & theirs,#123456,");
    }

    @Test
    void anOpenedFolderHasTheResultThatAScriptGets() throws IOException {
        Analysis fresh = Dataset.read(edges).fit();
        dim3("fit", edges, "--tables-only", "--out", folder.resolve("tables")).succeeds();
        for (Path stored : List.of(out, folder.resolve("tables"))) {
            Result result = Analysis.open(stored).result();
            assertThat(result.moves())
                    .extracting(NodeMove::node, NodeMove::snapshot)
                    .isNotEmpty()
                    .isEqualTo(fresh.result().moves().stream()
                            .map(move -> tuple(move.node(), move.snapshot()))
                            .collect(Collectors.toList()));
            assertThat(result.assessment().outcome()).isEqualTo(Assessment.Outcome.CLEAR);
            assertThat(result.assessment().status())
                    .isEqualTo(fresh.result().assessment().status());
            assertThat(result.snapshotAt(3)).hasValue(3);
            assertThat(Analysis.open(stored).profiles())
                    .extracting(CommunityProfile::name)
                    .isEqualTo(fresh.profiles().stream()
                            .map(CommunityProfile::name)
                            .collect(Collectors.toList()));
        }
        assertThat(Analysis.open(out).profiles().get(0).density())
                .isEqualTo(fresh.profiles().get(0).density())
                .isPresent();
        assertThat(Analysis.open(folder.resolve("tables")).profiles().get(0).density())
                .isEmpty();
        Analysis.open(out).withName(2, "Copied").write(folder.resolve("copy"));
        assertThat(folder.resolve("copy/memberships.csv")).hasSameTextualContentAs(out.resolve("memberships.csv"));
        assertThat(folder.resolve("copy/explore.html")).content().contains("Copied");
        assertThatThrownBy(() -> Analysis.open(folder.resolve("tables")).write(folder.resolve("copy")))
                .hasMessageContaining("tables alone");
    }

    @Test
    void aGraphInGephiWritesTheSameTables() {
        Workspace workspace = Dataset.read(edges).workspace();
        Dim3 dim3 = Dim3.of(workspace.getLookup().lookup(GraphModel.class));
        dim3.run();
        dim3.setName(1, "Named in Gephi").analysis().write(folder.resolve("live"));
        assertThat(folder.resolve("live/memberships.csv")).hasSameTextualContentAs(out.resolve("memberships.csv"));
        assertThat(folder.resolve("live/report.html")).content().contains("Named in Gephi");
    }

    @Test
    void renderBringsANameIntoThePagesAndTakesItBack() throws IOException {
        String profiles = Files.readString(out.resolve("profiles.csv"));
        rename();
        dim3("render", out, "--no-gif", "--format", "svg").succeeds();
        assertThat(out.resolve("report.html")).content().contains("Ours &amp; theirs", "#123456");
        assertThat(out.resolve("explore.html")).content().contains("theirs", "#123456");
        Files.writeString(out.resolve("profiles.csv"), profiles);
        dim3("render", out, "--no-gif", "--format", "svg").succeeds();
        assertThat(out.resolve("report.html")).content().doesNotContain("theirs", "#123456");
    }

    @Test
    void refitsKeepEditsAndRemoveOnlyTheEarlierPictures() throws IOException {
        rename();
        edit("positions.csv", "(?m)^n3,[^,]*,[^,]*", "n3,777.0,-5.0");
        dim3("render", out, "--no-gif", "--format", "svg").succeeds();
        Files.writeString(out.resolve("pictures/mine.svg"), "");
        for (String option : List.of("--seed=2", "--tables-only", "--seed=3")) {
            dim3("fit", edges, option, "--out", out).succeeds();
            assertThat(out.resolve("profiles.csv")).content().contains(",Ours & theirs,", "#123456");
            assertThat(out.resolve("positions.csv")).content().contains("n3,777.0,-5.0");
        }
        assertThat(out.resolve("graph.gexf")).content().contains("x=\"777.0\"");
        assertThat(Samples.names(out.resolve("pictures"))).containsExactly("mine.svg");
        dim3("fit", edges, "--new-layout", "--out", out).succeeds();
        assertThat(out.resolve("positions.csv")).content().doesNotContain("777.0");
        assertThat(dim3("fit", edges, "--communities", 1, "--out", out).succeeds().err)
                .contains("'Ours & theirs'");
    }

    @Test
    void anEditThatCannotBeReadStopsTheRefit() throws IOException {
        edit("profiles.csv", "(?m)^1,(\"[^\"]*\"|[^,]*),[^,]*,", "1,Mine,reddish,");
        dim3("fit", edges, "--out", out).refuses("reddish", "left as it is");
        assertThat(out.resolve("profiles.csv")).content().contains("Mine");
    }

    /** The state after each of a commit's moves: first the earlier files leave, and then the new ones arrive. */
    @Test
    void theNextCommandCompletesACommitThatWasKilled() throws IOException {
        Path later = folder.resolve("later");
        dim3("fit", edges, "--communities", 1, "--tables-only", "--out", later).succeeds();
        List<String> leaving = Samples.names(out).stream()
                .sorted(Comparator.comparing(name -> !name.equals("summary.json")))
                .collect(Collectors.toList());
        List<String> arriving = Samples.names(later).stream()
                .sorted(Comparator.comparing("summary.json"::equals))
                .collect(Collectors.toList());
        for (int moves = 0; moves <= leaving.size() + arriving.size(); moves++) {
            Path killed = folder.resolve("killed" + moves);
            Path aside = killed.resolve(".dim3-partial-1-1");
            Path earlier = Files.createDirectories(aside.resolve(".earlier"));
            for (int at = 0; at < leaving.size(); at++) {
                Files.copy(out.resolve(leaving.get(at)), (at < moves ? earlier : killed).resolve(leaving.get(at)));
            }
            for (int at = 0; at < arriving.size(); at++) {
                Files.copy(
                        later.resolve(arriving.get(at)),
                        (leaving.size() + at < moves ? killed : aside).resolve(arriving.get(at)));
            }
            assertThat(Analysis.open(killed).result().communityCount()).isEqualTo(1);
            assertThat(Samples.names(killed)).containsExactlyInAnyOrderElementsOf(arriving);
        }
    }

    @Test
    void anExportHasPlainColumnsAndIsReadBack() throws IOException {
        Path graph = folder.resolve("result.graphml");
        dim3("export", out, graph).succeeds();
        Graph read = Dataset.read(graph)
                .workspace()
                .getLookup()
                .lookup(GraphModel.class)
                .getGraph();
        Column last = Arrays.stream(read.getModel().getNodeTable().toArray())
                .filter(column -> "dim3_community_4".equals(column.getTitle()))
                .findFirst()
                .orElseThrow();
        assertThat(read.getNode("n0").getAttribute(last))
                .isEqualTo(Samples.communities(out).get("n0@4"));
        assertThat(Arrays.stream(read.getEdges().toArray())
                        .mapToDouble(Edge::getWeight)
                        .sum())
                .isEqualTo(Samples.summary(out).get("ties").getAsDouble());
        dim3("export", out, folder.resolve("nodes.csv")).succeeds();
        assertThat(Files.readAllLines(folder.resolve("nodes.csv")))
                .hasSize(read.getNodeCount() + 1)
                .first()
                .asString()
                .startsWith("node,label,dim3_overall,dim3_name,dim3_colour,dim3_community_1,");
        dim3("export", out, folder.resolve("result.xlsx")).refuses(".graphml or .csv");
        dim3("export", out, out.resolve("communities.csv")).refuses("own files");
    }
}
