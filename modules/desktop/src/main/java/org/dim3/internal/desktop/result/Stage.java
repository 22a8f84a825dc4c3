package org.dim3.internal.desktop.result;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.StatisticsEntry;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.link.GephiCanvas;
import org.dim3.internal.desktop.link.GephiTimeline;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.MoverMarks;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.layout.Arrangement;
import org.dim3.internal.layout.InheritedLayout;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.api.LayoutController;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** What the window does to one workspace besides changing its {@link Display}. These wait for the graph's locks. */
public final class Stage {
    private static final int STOP_POLL_MILLIS = 20;
    private static final int MOST_STOP_POLLS = 500;

    final Workspace workspace;
    final WorkspaceResult result;
    final GraphModel model;
    final Arrangement arrangement;

    public Stage(Workspace workspace) {
        this.workspace = workspace;
        result = WorkspaceResult.of(workspace);
        model = workspace.getLookup().lookup(GraphModel.class);
        arrangement = Arrangement.of(workspace);
    }

    /** Takes over the layout that the user made in the workspace whose result was continued, unless they have one here. */
    public void inheritLayout(Workspace earlier) {
        Stage other = new Stage(earlier);
        if (arrangement.isHarmless() && !other.arrangement.isHarmless()) {
            InheritedLayout.copy(other.model, model);
            frame();
        }
    }

    /** Ends a run in a picture of change, unless the user has a picture of their own. */
    public void afterRun() {
        boolean harmless = arrangement.isHarmless();
        boolean first =
                result.previous().map(earlier -> earlier.moves().isEmpty()).orElse(true);
        if (harmless) {
            arrangement.arrange();
            frame();
        }
        result.update(display -> harmless && first ? display.withMoversShown(true) : display);
        // Whoever continues a run has come for the newest snapshot.
        result.update(display -> display.fit().network().knowledge().earlier().isPresent()
                        && !display.sight().timeline()
                ? display.withSnapshot(display.fit().network().snapshotCount() - 1)
                : display);
        matchLabels();
    }

    void arrange() {
        LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
        if (workspace.isOpen() && layouts.getModel().isRunning()) {
            layouts.stopLayout();
            // The other layout has to finish its step.
            for (int poll = 0;
                    poll < MOST_STOP_POLLS && layouts.getModel(workspace).isRunning();
                    poll++) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(STOP_POLL_MILLIS));
            }
        }
        arrangement.arrange();
        frame();
    }

    void restoreLayout() {
        arrangement.restore();
        frame();
    }

    void frame() {
        if (workspace.isOpen()) {
            GephiCanvas.frame(
                    GraphLocks.read(model, () -> model.getGraph().getNodes().toArray()));
        }
    }

    void centreOn(String id) {
        arrangement.settle();
        if (workspace.isOpen()) {
            Arrays.stream(nodes(Set.of(id))).forEach(GephiCanvas::centreOn);
        }
    }

    /** The movers' labels need Gephi's labels to be on. A user who has them on already keeps their own style. */
    void matchLabels() {
        boolean wanted = result.display().map(Display::moversShown).orElse(false);
        MoverMarks marks = result.marks();
        if (workspace.isOpen() && wanted != marks.labelsTurnedOn() && !(wanted && GephiCanvas.showsLabels())) {
            GephiCanvas.setLabelling(wanted);
            marks.setLabelsTurnedOn(wanted);
        }
    }

    /** If Gephi's timeline is on, it moves to the snapshot that is shown. */
    void moveTimeline(Display display) {
        if (workspace.isOpen() && display.sight().timeline()) {
            GephiTimeline.moveTo(TimeKeys.span(display.fit().network(), display.snapshot()));
        }
    }

    void select(Set<String> ids) {
        GephiCanvas.select(GraphLocks.read(
                model,
                () -> Arrays.stream(nodes(ids))
                        .filter(model.getGraphVisible()::contains)
                        .toArray(Node[]::new)));
    }

    /** Opens a workspace with these nodes and the edges among them, as they were before the run. */
    void sendToWorkspace(Set<String> ids, String name) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        // A copy keeps the kind of time and the columns in every version of Gephi, which a new workspace would not.
        Stage copy = new Stage(projects.duplicateWorkspace(workspace));
        Graph graph = copy.model.getGraph();
        copy.model.setVisibleView(null);
        projects.renameWorkspace(copy.workspace, name);
        projects.openWorkspace(copy.workspace);
        Settings settings = copy.result.display().orElseThrow().fit().settings();
        copy.removeResults();
        WorkspaceSettings.save(copy.workspace, settings.withCommunities(0));
        GraphLocks.write(
                copy.model,
                () -> graph.removeAllNodes(Arrays.stream(graph.getNodes().toArray())
                        .filter(node -> !ids.contains(node.getId().toString()))
                        .collect(Collectors.toList())));
        copy.frame();
    }

    void bringBackPrevious() {
        result.bringBackPrevious();
        arrangement.settle();
        if (arrangement.isCurrent()) {
            frame();
        }
        matchLabels();
        updateStatistics();
    }

    void removeResults() {
        if (arrangement.isCurrent()) {
            restoreLayout();
        }
        result.remove();
        matchLabels();
        updateStatistics();
    }

    public void updateStatistics() {
        StatisticsEntry.show(workspace);
    }

    private Node[] nodes(Set<String> ids) {
        return Arrays.stream(
                        GraphLocks.read(model, () -> model.getGraph().getNodes().toArray()))
                .filter(node -> ids.contains(node.getId().toString()))
                .toArray(Node[]::new);
    }
}
