package org.dim3.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.gephi.SampleFits.BRIDGE;
import static org.dim3.gephi.SampleFits.MOVER;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class MembershipLayoutTest {
    private final LayoutController controller = SampleProject.service(LayoutController.class);
    private final SampleProject project = SampleProject.showing(SampleFits.small());

    @Test
    void theLayoutPanelEndsWhereAScriptWouldPlaceTheNodes() throws ReflectiveOperationException, InterruptedException {
        MembershipLayout layout = select();
        layout.setKeepRunning(false);
        layout.setGlideSeconds(0.05);
        Semaphore finished = new Semaphore(0);
        controller.getModel().addPropertyChangeListener(event -> {
            if (event.getPropertyName().equals(LayoutModel.RUNNING)
                    && event.getNewValue().equals(false)) {
                finished.release();
            }
        });
        controller.executeLayout();
        assertThat(finished.tryAcquire(1, TimeUnit.MINUTES)).isTrue();

        List<Point2D> laidOut = positions();
        assertThat(laidOut).doesNotHaveDuplicates();
        MembershipLayout.place(project.model, project.display());
        assertThat(positions()).isEqualTo(laidOut);
        assertThat(layout.getProperties()[2].getProperty().getValue()).isEqualTo(false);
    }

    @Test
    void aRunningLayoutGlidesToTheNextSnapshotUntilItIsStopped() {
        MembershipLayout.place(project.model, project.display().withSnapshot(2));
        Point2D end = position(project.node(MOVER));
        MembershipLayout.place(project.model, project.display());
        MembershipLayout layout = select();
        layout.initAlgo();
        layout.goAlgo();
        double whole = position(project.node(MOVER)).distance(end);
        assertThat(layout.canAlgo()).isTrue();

        project.result.update(display -> display.withSnapshot(2));
        layout.goAlgo();
        assertThat(position(project.node(MOVER)).distance(end) / whole).isBetween(0.8, 0.95);

        layout.cancel();
        assertThat(layout.canAlgo()).isFalse();
    }

    @Test
    void aFixedNodeStaysAndTheOthersKeepClearOfIt() {
        MembershipLayout.place(project.model, project.display());
        Point2D taken = position(project.node(MOVER));
        Node fixed = project.node(BRIDGE);
        fixed.setPosition((float) taken.getX(), (float) taken.getY());
        fixed.setFixed(true);
        project.model.getGraph().removeNode(project.node(SampleFits.ABSENTEE));
        MembershipLayout.place(project.model, project.display());

        assertThat(position(fixed)).isEqualTo(taken);
        assertThat(positions()).filteredOn(point -> point.distance(taken) < 20).hasSize(1);
    }

    @Test
    void withNoResultItSaysWhatToDo() {
        SampleProject.of(SampleFits.network(24, 3, 3), TimeRepresentation.INTERVAL);
        MembershipLayout layout = select();
        ProgressTicket ticket = mock(ProgressTicket.class);
        layout.setProgressTicket(ticket);
        layout.initAlgo();

        assertThat(layout.canAlgo()).isFalse();
        verify(ticket).finish(contains("Run DIM3"));
    }

    @Test
    void itsPropertiesAreSavedWithTheProject(@TempDir Path folder) throws IOException {
        select().setSpacing(2.5);
        SampleProject.open(project.save(folder.resolve("saved.gephi")));

        MembershipLayout layout = (MembershipLayout) controller.getModel().getSelectedLayout();
        assertThat(layout.getSpacing()).isEqualTo(2.5);
        assertThat(layout.canAlgo()).isTrue();
    }

    /** As the Layout panel does. */
    private MembershipLayout select() {
        LayoutBuilder builder = Lookup.getDefault().lookupAll(LayoutBuilder.class).stream()
                .filter(candidate -> candidate.getName().equals("DIM3 Membership"))
                .findFirst()
                .orElseThrow();
        controller.setLayout(controller.getModel().getLayout(builder));
        return (MembershipLayout) controller.getModel().getSelectedLayout();
    }

    private List<Point2D> positions() {
        return Arrays.stream(project.model.getGraph().getNodes().toArray())
                .map(MembershipLayoutTest::position)
                .collect(Collectors.toList());
    }

    private static Point2D position(Node node) {
        return new Point2D.Float(node.x(), node.y());
    }
}
