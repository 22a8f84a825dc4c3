package org.dim3.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.input.load.TimedImport;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrangementTest {
    private final Fit fit = SampleFits.fit(SampleFits.network(120, 6, 3), 6, Settings.defaults());
    private final SampleProject project = SampleProject.showing(fit);
    private final Node[] nodes = project.model.getGraph().getNodes().toArray();
    private final Arrangement arrangement = Arrangement.of(project.workspace);

    @Test
    void onlyRandomPositionsMayBeReplacedUnasked() {
        assertThat(arrangement.isHarmless()).as("all at the origin").isTrue();
        for (int seed = 0; seed < 50; seed++) {
            scatter(seed);
            assertThat(arrangement.isHarmless()).as("seed " + seed).isTrue();
        }
        List<Node> shuffled = Arrays.asList(nodes.clone());
        Collections.shuffle(shuffled, new Random(1));
        for (int rank = 0; rank < nodes.length; rank++) {
            double angle = 2 * Math.PI * rank / nodes.length;
            shuffled.get(rank).setPosition((float) (500 * Math.cos(angle)), (float) (500 * Math.sin(angle)));
        }
        assertThat(arrangement.isHarmless()).as("a circle").isFalse();
        for (int rank = 0; rank < nodes.length; rank++) {
            nodes[rank].setPosition(rank % 6 * 160 + rank / 6 % 2 * 80, rank / 6 * 46);
        }
        assertThat(arrangement.isHarmless()).as("a square with short edges").isFalse();
    }

    @Test
    void soMayThoseOfOurOwnImport(@TempDir Path folder) throws IOException {
        String ring = IntStream.range(0, 2000)
                .mapToObj(node -> "a" + node + ",a" + (node + 1) % 2000 + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("ring.csv"), "Source,Target\n" + ring);

        assertThat(Arrangement.of(TimedImport.run(List.of(file), null, Settings.defaults())
                                .workspace())
                        .isHarmless())
                .isTrue();
    }

    @Test
    void aDraggedNodeStaysAndALayoutOfTheUsersEndsIt() {
        arrangement.arrange();
        nodes[5].setPosition(9000, 9000);

        project.result.update(display -> display.withSnapshot(2));
        arrangement.settle();
        assertThat(nodes[5].x()).isEqualTo(9000);
        assertThat(arrangement.isCurrent()).isTrue();

        scatter(1);
        float x = nodes[0].x();
        arrangement.restore();
        assertThat(nodes[0].x()).as("the user's latest layout").isEqualTo(x);
        assertThat(arrangement.isCurrent()).isFalse();
    }

    @Test
    void deletingAndResizingAFewDoesNotReshuffleTheMap() {
        arrangement.arrange();
        Map<String, Point2D> before = arrangement.givenPlaces();
        IntStream.range(0, 6).forEach(rank -> project.model.getGraph().removeNode(nodes[7 * rank + 3]));
        IntStream.range(0, 4).forEach(rank -> nodes[11 * rank + 60].setSize(16));

        arrangement.arrange();

        assertThat(Stream.of(project.model.getGraph().getNodes().toArray())
                        .mapToDouble(node -> before.get(node.getId().toString()).distance(node.x(), node.y())))
                .allMatch(moved -> moved < 60);
    }

    @Test
    void aReopenedProjectCanStillUndoTheLayoutAndTheMarks(@TempDir Path folder) throws IOException {
        scatter(1);
        float x = project.node(SampleFits.MOVER).x();
        project.node(SampleFits.ABSENTEE).getTextProperties().setVisible(false);
        project.result.update(display -> display.withSnapshot(2).withMoversShown(true));
        arrangement.arrange();
        project.model.getGraph().removeEdge(project.model.getGraph().getEdges().toArray()[0]);

        SampleProject reopened = SampleProject.open(project.save(folder.resolve("saved.gephi")));
        assertThat(reopened.display().moversShown()).isTrue();
        assertThat(reopened.display().sight().changed()).isTrue();
        assertThat(reopened.node(SampleFits.MOVER).size()).isEqualTo(18);
        assertThat(Arrangement.of(reopened.workspace).isCurrent()).isTrue();

        Arrangement.of(reopened.workspace).restore();
        reopened.result.update(display -> display.withMoversShown(false));

        assertThat(reopened.node(SampleFits.MOVER).x()).isEqualTo(x);
        assertThat(reopened.node(SampleFits.MOVER).size()).isEqualTo(10);
        assertThat(reopened.node(SampleFits.BRIDGE).getTextProperties().isVisible())
                .isTrue();
        assertThat(reopened.node(SampleFits.ABSENTEE).getTextProperties().isVisible())
                .as("the user's choice")
                .isFalse();
    }

    private void scatter(int seed) {
        Random random = new Random(seed);
        Stream.of(nodes).forEach(node -> node.setPosition(1000 * random.nextFloat(), 1000 * random.nextFloat()));
    }
}
