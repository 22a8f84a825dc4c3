package org.dim3.gephi;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** A workspace in the real Toolkit, and the things that a user does with one. */
public final class SampleProject {
    public static final Color USERS_COLOUR = new Color(10, 20, 30, 200);
    public static final ProjectController PROJECTS = service(ProjectController.class);

    public final Workspace workspace;
    public final GraphModel model;
    public final WorkspaceResult result;

    public SampleProject(Workspace workspace) {
        this.workspace = workspace;
        model = service(GraphController.class).getGraphModel(workspace);
        result = WorkspaceResult.of(workspace);
    }

    public static <T> T service(Class<T> type) {
        return Lookup.getDefault().lookup(type);
    }

    /** A new project that shows the fit. */
    public static SampleProject showing(Fit fit) {
        SampleProject project = of(fit.network(), TimeRepresentation.INTERVAL);
        project.result.show(fit);
        return project;
    }

    /** A new project with the network's nodes and ties, each at the start of its snapshots. */
    public static SampleProject of(Network network, TimeRepresentation representation) {
        SampleProject project = new SampleProject(PROJECTS.newProject().getCurrentWorkspace());
        Configuration configuration = new Configuration();
        configuration.setTimeRepresentation(representation);
        project.model.setConfiguration(configuration);
        fill(project.model, network);
        return project;
    }

    public static void fill(GraphModel model, Network network) {
        Graph graph = model.getGraph();
        for (int number = 0; number < network.nodeCount(); number++) {
            Node node = model.factory().newNode(network.id(number));
            node.setSize(10);
            node.setColor(USERS_COLOUR);
            graph.addNode(node);
        }
        for (int slot = 0; slot < network.slots().size(); slot++) {
            addTime(model, graph.getNode(network.id(network.slots().node(slot))), network, slot);
        }
        for (int tie = 0; tie < network.ties().size(); tie++) {
            Node source =
                    graph.getNode(network.id(network.slots().node(network.ties().source(tie))));
            Node target =
                    graph.getNode(network.id(network.slots().node(network.ties().target(tie))));
            Edge edge = graph.getEdge(source, target);
            if (edge == null) {
                edge = model.factory().newEdge(source, target, false);
                graph.addEdge(edge);
            }
            addTime(model, edge, network, network.ties().source(tie));
        }
    }

    private static void addTime(GraphModel model, Element element, Network network, int slot) {
        double time = network.snapshot(network.slots().snapshot(slot)).start();
        if (!network.provenance().timed()) {
            return;
        }
        if (model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP) {
            element.addTimestamp(time);
        } else {
            element.addInterval(new Interval(time, time));
        }
    }

    public static SampleProject open(Path file) {
        PROJECTS.closeCurrentProject();
        return new SampleProject(PROJECTS.openProject(file.toFile()).getCurrentWorkspace());
    }

    public Path save(Path file) throws IOException {
        // Gephi saves only over a file that exists.
        PROJECTS.saveProject(
                workspace.getProject(), Files.write(file, new byte[0]).toFile());
        return file;
    }

    public Path export(Path file) throws IOException {
        service(ExportController.class).exportFile(file.toFile());
        return file;
    }

    /** Exports the graph, and imports it into a new project. */
    public SampleProject through(Path file) throws IOException {
        export(file);
        Workspace next = PROJECTS.newProject().getCurrentWorkspace();
        ImportController importer = service(ImportController.class);
        importer.process(importer.importFile(file.toFile()), new DefaultProcessor(), next);
        return new SampleProject(next);
    }

    public Display display() {
        return result.display().orElseThrow();
    }

    public Node node(String id) {
        return model.getGraph().getNode(id);
    }

    public int rgb(String id) {
        return node(id).getRGBA() & 0xFFFFFF;
    }

    /** The node's value as Gephi reads it with its timeline at this instant. */
    public Object value(String id, String column, double time) {
        GraphView view = model.createView();
        model.setTimeInterval(view, new Interval(time, time));
        Object value = node(id).getAttribute(column, view);
        model.destroyView(view);
        return value;
    }
}
