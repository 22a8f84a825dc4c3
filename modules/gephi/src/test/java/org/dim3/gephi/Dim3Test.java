package org.dim3.gephi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dim3.gephi.SampleFits.BRIDGE;
import static org.dim3.gephi.SampleFits.MOVER;
import static org.dim3.gephi.SampleProject.PROJECTS;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Result;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Dim3Test {
    private static final Network NETWORK = SampleFits.network(24, 3, 3);

    private final SampleProject project = SampleProject.of(NETWORK, TimeRepresentation.INTERVAL);
    private final Dim3 dim3 = Dim3.of(project.model);

    @Test
    void aScriptGoesFromAGraphToColouredNodes() {
        Result result = dim3.run();
        int joined = result.membershipAt(MOVER, 30).orElseThrow().community();
        dim3.setColour(joined, Color.RED)
                .setName(joined, "<Reds>")
                .showSnapshot(3)
                .layOut();

        assertThat(result.communityCount()).isEqualTo(3);
        assertThat(result.overallCommunity(BRIDGE)).hasValue(joined);
        assertThat(project.node(MOVER).getColor())
                .isEqualTo(dim3.colour(joined))
                .isEqualTo(Color.RED);
        assertThat(project.node(MOVER).x()).isNotZero();
        assertThat(project.value(MOVER, "dim3_community", 30)).isEqualTo(joined);
        assertThat(dim3.report()).contains("&lt;Reds");
        dim3.restoreColours();
        assertThat(project.node(MOVER).getColor()).isEqualTo(SampleProject.USERS_COLOUR);
    }

    @ParameterizedTest
    @EnumSource
    void ourOwnColumnsAndViewDoNotChangeASecondRun(TimeRepresentation representation, @TempDir Path folder)
            throws IOException {
        SampleProject first = SampleProject.of(NETWORK, representation);
        Dim3 windows = Dim3.of(first.model);
        List<String> plain = memberships(windows.run());
        windows.run(Settings.defaults().withWindow("7"));
        windows.hideOtherSnapshots(true);

        assertThat(memberships(windows.run(Settings.defaults().withVisibleOnly(true))))
                .isEqualTo(plain);
        SampleProject reopened = SampleProject.open(first.save(folder.resolve("saved.gephi")));
        assertThat(memberships(Dim3.of(reopened.model).result().orElseThrow())).isEqualTo(plain);
        assertThat(memberships(Dim3.of(reopened.through(folder.resolve("out.gexf")).model)
                        .run()))
                .isEqualTo(plain);
    }

    @Test
    void theGraphCanBeEditedDuringARun() {
        Result result = dim3.run(
                Settings.defaults(),
                onceSampling(() -> CompletableFuture.runAsync(
                                () -> project.model.getGraph().removeNode(project.node(MOVER)))
                        .orTimeout(1, TimeUnit.MINUTES)
                        .join()));

        assertThat(project.model.getGraph().getNodeCount()).isEqualTo(23);
        assertThat(project.node(BRIDGE).getAttribute("dim3_overall"))
                .isEqualTo(result.overallCommunity(BRIDGE).orElseThrow());
    }

    @Test
    void closingTheWorkspaceCancelsTheRun() {
        PROJECTS.openNewWorkspace();
        Progress closing = onceSampling(() -> PROJECTS.deleteWorkspace(project.workspace));

        assertThatThrownBy(() -> dim3.run(Settings.defaults(), closing)).isInstanceOf(CancellationException.class);
        assertThat(dim3.result()).isEmpty();
    }

    @Test
    void aGraphNeedsNoProject() {
        GraphModel loose = GraphModel.Factory.newInstance();
        SampleProject.fill(loose, NETWORK);
        Dim3.of(loose).run();

        assertThat(Dim3.of(loose).hideOtherSnapshots(true).showSnapshot(2).result())
                .isPresent();
        assertThat(loose.getGraphVisible().getNodeCount()).isEqualTo(23);
        assertThat(dim3.result()).isEmpty();
    }

    @Test
    void mistakesAreNamedBeforeAnyWork() {
        assertThatThrownBy(dim3::layOut).hasMessageContaining("Call run() first");

        project.model.getGraph().getNodes().iterator();
        assertThatThrownBy(dim3::run).hasMessageContaining("read lock");
        project.model.getGraph().readUnlockAll();

        project.model.getNodeTable().addColumn("dim3_c2", Double.class);
        Progress never = (stage, fraction) -> {
            throw new AssertionError("The run began");
        };
        assertThatThrownBy(() -> dim3.run(Settings.defaults(), never)).isInstanceOf(InputException.class);
    }

    private static Progress onceSampling(Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        return (stage, fraction) -> {
            if (fraction > 0 && !done.getAndSet(true)) {
                action.run();
            }
        };
    }

    private static List<String> memberships(Result result) {
        return result.snapshots().stream()
                .flatMap(period ->
                        result.nodes().stream().map(node -> period + node + result.membership(node, period.number())))
                .collect(Collectors.toList());
    }
}
