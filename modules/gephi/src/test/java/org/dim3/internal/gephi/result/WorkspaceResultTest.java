package org.dim3.internal.gephi.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dim3.gephi.SampleFits.ABSENTEE;
import static org.dim3.gephi.SampleFits.BRIDGE;
import static org.dim3.gephi.SampleFits.MOVER;
import static org.dim3.gephi.SampleProject.PROJECTS;
import static org.dim3.gephi.SampleProject.USERS_COLOUR;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.output.names.Palette;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.Partition;
import org.gephi.appearance.plugin.PartitionElementColorTransformer;
import org.gephi.appearance.plugin.RankingElementColorTransformer;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Range;
import org.gephi.filters.plugin.dynamic.DynamicRangeBuilder.DynamicRangeFilter;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceResultTest {
    private final Fit fit = SampleFits.small();
    private final SampleProject project = SampleProject.showing(fit);
    private final WorkspaceResult result = project.result;

    @Test
    void coloursFollowTheSnapshotAndListenersHearOfIt() {
        List<Integer> heard = new ArrayList<>();
        result.addListener(() -> heard.add(project.rgb(MOVER)));
        assertThat(project.rgb(ABSENTEE)).isEqualTo(Palette.rgb(2));

        result.update(display -> display.withSnapshot(1));
        assertThat(project.rgb(ABSENTEE)).isEqualTo(Display.ABSENT);
        result.update(display -> display.withSnapshot(2));

        assertThat(heard).containsExactly(Palette.rgb(0), Palette.rgb(1));
    }

    @Test
    void aBlendLiesBetweenTheColoursAndAHighlightFadesTheRest() {
        result.update(
                display -> display.withRgb(0, 0xFF0000).withRgb(1, 0x0000FF).withColouring(Colouring.BLEND));
        assertThat(project.rgb(MOVER)).isEqualTo(0xFF0000);
        assertThat(project.node(BRIDGE).getColor()).isEqualTo(new Color(137, 0, 215));

        result.update(display -> display.withHighlighted(Set.of(2)));
        assertThat(project.rgb(ABSENTEE)).isEqualTo(Palette.rgb(2));
        assertThat(project.rgb(MOVER)).isEqualTo(project.rgb(BRIDGE)).isEqualTo(0xD9D9D9);
    }

    @Test
    void theUsersLatestOwnColoursComeBackEvenAfterASecondRun() {
        project.node(BRIDGE).setColor(Color.PINK);
        result.update(display -> display.withSnapshot(2).withColouring(Colouring.BLEND));
        result.show(fit);
        result.update(display -> display.withColouring(Colouring.OFF));
        result.update(display -> display.withSnapshot(0));

        assertThat(project.node(MOVER).getColor()).isEqualTo(USERS_COLOUR);
        assertThat(project.node(BRIDGE).getColor()).isEqualTo(Color.PINK);
        result.show(fit);
        assertThat(project.rgb(MOVER)).isEqualTo(Palette.rgb(0));
    }

    @Test
    void namesOutliveASecondRunOnlyIfItFindsTheSameCommunities() {
        result.update(
                display -> display.withName(0, " Monks ").withName(1, "Gone").withName(1, " "));
        result.show(SampleFits.small());
        assertThat(project.display().legend().names()).containsExactly("Monks", "Community 2", "Community 3");

        result.show(SampleFits.fit(fit.network(), 2, Settings.defaults()));
        assertThat(project.display().legend().names()).containsExactly("Community 1", "Community 2");
    }

    @ParameterizedTest
    @CsvSource({"20, 22, 1", "28, 36, 1", "19, 30, 0", "-Infinity, 12, 0", "90, 99, 2", "0, 99, 0"})
    void theTimelineChoosesTheFirstSnapshotInItsWindowOrTheNearest(double low, double high, int snapshot) {
        result.update(display -> display.withSnapshot(1));
        moveTimeline(project, low, high);
        result.followGephi();
        assertThat(project.display().snapshot()).isEqualTo(snapshot);
    }

    @ParameterizedTest
    @CsvSource({"INTERVAL, 28, 36", "INTERVAL, 20, 30", "INTERVAL, 0, 99", "TIMESTAMP, 25, 36", "TIMESTAMP, 15, 30"})
    void inAWindowEveryNodeHasTheColourThatPartitionGivesIt(TimeRepresentation time, double low, double high) {
        SampleProject other = SampleProject.of(fit.network(), time);
        other.result.show(fit);
        moveTimeline(other, low, high);
        other.result.followGephi();
        List<Color> ours = colours(other);

        partition(other, "dim3_community");
        assertThat(colours(other)).isEqualTo(ours).doesNotContain(new Color(Display.ABSENT));
    }

    @Test
    void afterRankingTheTimelineLeavesTheColoursAloneUntilWeAreAsked(@TempDir Path folder) throws IOException {
        AppearanceController appearance = SampleProject.service(AppearanceController.class);
        Column switches = project.model.getNodeTable().getColumn("dim3_switches");
        appearance.transform(appearance.getModel().getNodeFunction(switches, RankingElementColorTransformer.class));
        List<Color> ranked = colours(project);
        moveTimeline(project, 30, 31);
        result.followGephi();
        assertThat(project.display().snapshot()).isEqualTo(2);
        assertThat(colours(project)).isEqualTo(ranked);

        SampleProject reopened = SampleProject.open(project.save(folder.resolve("ranked.gephi")));
        assertThat(reopened.display().recoloured()).isTrue();
        reopened.result.update(display -> display.withSnapshot(0));
        assertThat(colours(reopened)).isEqualTo(ranked);
        reopened.result.update(display -> display.withColouring(Colouring.MAIN));
        assertThat(reopened.rgb(MOVER)).isEqualTo(Palette.rgb(0));
        reopened.result.update(display -> display.withColouring(Colouring.OFF));
        assertThat(colours(reopened)).isEqualTo(ranked);
    }

    @Test
    void aPartitionOfTheVisibleNodesReachesThoseThatAppearLater() {
        Column party = project.model.getNodeTable().addColumn("party", String.class);
        Stream.of(project.model.getGraph().getNodes().toArray()).forEach(node -> node.setAttribute(party, "Whig"));
        SampleProject.service(AppearanceController.class)
                .getModel()
                .getNodePartition(party)
                .setColor("Whig", Color.ORANGE);
        result.update(display -> display.withSnapshotOnly(true).withSnapshot(1));
        partition(project, "party");
        assertThat(project.rgb(ABSENTEE)).isEqualTo(Display.ABSENT);

        result.update(display -> display.withSnapshot(2));

        assertThat(colours(project)).containsOnly(Color.ORANGE);
    }

    @Test
    void oneRecolouredNodeKeepsItsColourWhileTheRestFollowTheSlider() {
        project.node(BRIDGE).setColor(Color.PINK);

        result.update(display -> display.withSnapshot(2));

        assertThat(project.node(BRIDGE).getColor()).isEqualTo(Color.PINK);
        assertThat(project.rgb(MOVER)).isEqualTo(Palette.rgb(1));
    }

    @Test
    void everyStepShowsJustThatSnapshotsTiesAlsoAfterADeletion() {
        for (int snapshot : new int[] {0, 2, 1, 2}) {
            result.update(display -> display.withSnapshotOnly(true).withSnapshot(snapshot));
            assertThat(project.model.getGraphVisible().getEdgeCount())
                    .isEqualTo(fit.network().tieCount(snapshot));
        }
        project.model.getGraph().removeNode(project.node(ABSENTEE));

        result.update(display -> display.withSnapshot(0));

        assertThat(project.model.getGraphVisible().getEdgeCount())
                .isEqualTo(fit.network().tieCount(0) - 7);
    }

    @Test
    void aNewNodeIsNotARecolouringAndADeletedOneIsNotCounted() {
        project.model.getGraph().addNode(project.model.factory().newNode("new"));
        project.model.getGraph().removeNode(project.node(BRIDGE));
        result.followGephi();

        assertThat(project.display().recoloured()).isFalse();
        assertThat(project.display().legendRows()).extracting(row -> row.size).containsExactly(8, 7, 8);
    }

    @Test
    void aColourChosenInPartitionOutlastsTheSlider() {
        Partition partition = SampleProject.service(AppearanceController.class)
                .getModel()
                .getNodePartition(project.model.getNodeTable().getColumn("dim3_overall"));
        partition.setColor(1, Color.PINK);
        result.update(display -> display.withSnapshot(1));

        assertThat(partition.getColor(1)).isEqualTo(Color.PINK);
    }

    @Test
    void resettingTheFiltersEndsShowingOneSnapshot() {
        result.update(display -> display.withSnapshotOnly(true));
        SampleProject.service(FilterController.class).filterVisible(null);
        result.followGephi();
        assertThat(project.display().snapshotOnly()).isFalse();
        assertThat(project.model.getVisibleView().isMainView()).isTrue();

        result.update(display -> display.withSnapshotOnly(true).withSnapshot(1));
        assertThat(project.model.getGraphVisible().getNodeCount()).isEqualTo(23);
    }

    @Test
    void aRunOpensOnAllTimeIfMostNodesAreAbsentAtFirst(@TempDir Path folder) throws IOException {
        assertThat(project.display().allTime()).isFalse();
        NetworkBuilder late = NetworkBuilder.numbered(12, 2, false);
        late.addTie(0, 11, 0, 1);
        IntStream.of(0, 11).forEach(node -> late.addPresence(node, 0));
        IntStream.range(0, 12).forEach(node -> late.addPresence(node, 1));
        SampleProject other = SampleProject.showing(SampleFits.fit(late.build(), 1, Settings.defaults()));

        assertThat(other.display().legendRows()).extracting(row -> row.size).containsExactly(12);
        assertThat(colours(other)).containsOnly(new Color(Palette.rgb(0)));
        other = SampleProject.open(other.save(folder.resolve("late.gephi")));
        assertThat(other.display().allTime()).isTrue();
        other.result.update(display -> display.withSnapshot(0));
        assertThat(other.display().legendRows()).extracting(row -> row.size).containsExactly(2);
        assertThat(colours(other)).contains(new Color(Display.ABSENT));
    }

    @Test
    void aTimelineAtRestDoesNotUndoTheSlider() throws InterruptedException {
        CountDownLatch moved = new CountDownLatch(1);
        result.addListener(moved::countDown);
        TimelineFollower follower = TimelineFollower.start();
        moveTimeline(project, 30, 31);
        assertThat(moved.await(1, TimeUnit.MINUTES)).isTrue();
        follower.close();
        assertThat(project.rgb(MOVER)).isEqualTo(Palette.rgb(1));

        result.update(display -> display.withSnapshot(0));
        result.followGephi();
        assertThat(project.rgb(MOVER)).isEqualTo(Palette.rgb(0));
    }

    @Test
    void partitionUsesOurPaletteAndTheTimelineAlsoAfterReopening(@TempDir Path folder) throws IOException {
        result.update(display -> display.withRgb(1, 0x123456).withColouring(Colouring.OFF));
        SampleProject reopened = SampleProject.open(project.save(folder.resolve("saved.gephi")));

        moveTimeline(reopened, 30, 31);
        partition(reopened, "dim3_community");
        assertThat(reopened.rgb(MOVER)).isEqualTo(0x123456);
        partition(reopened, "dim3_overall");
        assertThat(reopened.rgb(MOVER)).isEqualTo(Palette.rgb(0));
    }

    @Test
    void oneSnapshotCanBeShownAloneWithinTheUsersFilter() {
        GraphModel model = project.model;
        GraphView filter = model.createView();
        model.getGraph(filter).fill();
        model.getGraph(filter).removeNode(project.node(BRIDGE));
        model.setVisibleView(filter);

        result.update(display -> display.withSnapshotOnly(true).withSnapshot(1));
        Graph visible = model.getGraphVisible();
        assertThat(visible.getNodeCount()).isEqualTo(22);
        assertThat(visible.getEdgeCount()).isEqualTo(28 + 21 + 21);
        assertThat(result.read(Settings.defaults().withVisibleOnly(true)).nodeCount())
                .isEqualTo(23);
        assertThat(model.getGraphVisible().getNodeCount()).isEqualTo(22);

        result.update(display -> display.withSnapshotOnly(false));
        assertThat(model.getVisibleView()).isSameAs(filter);
    }

    @Test
    void gephisTimelineTakesOverFromOurView() {
        result.update(display -> display.withSnapshotOnly(true));
        GraphView ours = project.model.getVisibleView();
        GraphView timeline = moveTimeline(project, 30, 31);
        result.followGephi();

        assertThat(project.display().snapshot()).isEqualTo(2);
        assertThat(project.model.getVisibleView()).isSameAs(timeline);
        assertThat(ours.isDestroyed())
                .as("a view that the canvas may be reading")
                .isFalse();
    }

    @Test
    void eachWorkspaceHasItsOwnResultAndACopyTakesItAlong() {
        SampleProject copy = new SampleProject(PROJECTS.duplicateWorkspace(project.workspace));
        copy.result.update(display -> display.withSnapshot(2));

        assertThat(copy.rgb(MOVER)).isEqualTo(Palette.rgb(1));
        assertThat(project.rgb(MOVER)).isEqualTo(Palette.rgb(0));
        assertThat(WorkspaceResult.of(project.model)).isSameAs(result);
        assertThat(WorkspaceResult.of(PROJECTS.openNewWorkspace()).display()).isEmpty();
    }

    @Test
    void aClosedWorkspaceIsLeftAlone() {
        SampleProject closed = SampleProject.of(fit.network(), TimeRepresentation.INTERVAL);
        PROJECTS.closeCurrentProject();

        assertThatThrownBy(() -> closed.result.show(fit)).isInstanceOf(CancellationException.class);
        assertThat(closed.model.getNodeTable().hasColumn("dim3_community")).isFalse();
    }

    private static List<Color> colours(SampleProject project) {
        return Stream.of(project.model.getGraph().getNodes().toArray())
                .map(Node::getColor)
                .collect(Collectors.toList());
    }

    private static GraphView moveTimeline(SampleProject project, double low, double high) {
        DynamicRangeFilter filter = new DynamicRangeFilter(project.model);
        filter.setRange(new Range(low, high));
        FilterController filters = SampleProject.service(FilterController.class);
        GraphView view = filters.filter(filters.createQuery(filter));
        project.model.setVisibleView(view);
        return view;
    }

    private static void partition(SampleProject project, String column) {
        AppearanceController appearance = SampleProject.service(AppearanceController.class);
        appearance.transform(appearance
                .getModel()
                .getNodeFunction(
                        project.model.getNodeTable().getColumn(column), PartitionElementColorTransformer.class));
    }
}
