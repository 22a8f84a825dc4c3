package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dim3;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A run of three years, after which the graph gains a fourth. */
class GrowingGraphTest {
    private Cliques graph;
    private Dim3 dim3;

    @BeforeEach
    void runAndGrow() {
        Cliques.projects().newProject();
        graph = new Cliques();
        dim3 = Dim3.of(graph.model);
        dim3.run();
        dim3.setName(1, "Whigs");
        for (int node = 2; node < Cliques.NODES; node++) {
            for (int other = node < 8 ? 1 : 8; other < node; other++) {
                graph.tie(other, node, 2004);
            }
        }
    }

    private boolean continues() {
        return dim3.analysis().findings().stream().anyMatch(line -> line.startsWith("This continues the earlier fit"));
    }

    @Test
    void aPersonsRunContinuesAndTheNextStartsAfresh() {
        WorkspaceResult.of(graph.workspace).setAttended(true);
        assertThat(dim3.run().snapshots()).hasSize(4);
        assertThat(continues()).isTrue();
        assertThat(dim3.analysis().profiles())
                .anyMatch(profile -> profile.name().equals("Whigs"));
        dim3.run();
        assertThat(continues()).isFalse();
    }

    @Test
    void anotherQuestionStartsAfresh() {
        WorkspaceResult.of(graph.workspace).setAttended(true);
        dim3.run(Settings.defaults().withCommunities(2));
        assertThat(continues()).isFalse();
    }

    @Test
    void aScriptContinuesOnlyWhenItAsks() {
        Analysis before = dim3.analysis();
        dim3.run();
        assertThat(continues()).isFalse();
        dim3.setName(1, "Other").setName(2, "Another");
        dim3.continueFrom(before, Settings.defaults(), Progress.NONE);
        assertThat(continues()).isTrue();
        assertThat(dim3.analysis().profiles())
                .anyMatch(profile -> profile.name().equals("Whigs"));
    }
}
