package org.dim3.internal.input.graphs;

import java.util.List;
import org.dim3.internal.input.workspace.Zones;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Makes workspaces from import containers, which is the one way that works in both Gephi 0.10 and 0.11. */
public final class Containers {
    /** What a node or an edge costs, first as a draft and then in the graph. */
    public static final int BYTES_PER_ELEMENT = 1100;

    private Containers() {}

    /** A container that merges no edges, moves no nodes and reads dates in UTC. */
    public static Container create() {
        Container container =
                Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        container.getLoader().setAutoScale(false);
        Zones.useUtc(container.getLoader());
        return container;
    }

    /** Opens one new workspace with all their contents. If that fails, the workspace is removed again. */
    public static Workspace open(List<Container> containers, String name, ImportIssues issues) {
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        Workspace before = projects().getCurrentWorkspace();
        Workspace workspace = null;
        try {
            for (Container container : containers) {
                issues.take(container.getReport(), name);
                imports.process(container, new DefaultProcessor(), workspace);
                issues.take(container.getReport(), name);
                workspace = projects().getCurrentWorkspace();
            }
        } catch (RuntimeException e) {
            Workspace current = projects().getCurrentWorkspace();
            if (current != null && !current.equals(before)) {
                projects().deleteWorkspace(current);
            }
            throw e;
        }
        Workspace opened = projects().getCurrentWorkspace();
        projects().renameWorkspace(opened, name.replaceFirst("(?<=.)\\.[^.]*$", ""));
        return opened;
    }

    /** One pair can have both a directed and an undirected edge only if their kinds differ, so the rarer sort gets one. */
    static void direct(EdgeDraft edge, boolean directed, boolean apart) {
        edge.setDirection(directed ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        if (apart) {
            edge.setType(directed ? "directed" : "undirected");
        }
    }

    public static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    public static GraphModel model(Workspace workspace) {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    }
}
