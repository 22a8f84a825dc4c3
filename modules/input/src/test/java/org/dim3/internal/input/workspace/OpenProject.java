package org.dim3.internal.input.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** A workspace in the real Toolkit. */
public final class OpenProject {
    public static final ProjectController PROJECTS = service(ProjectController.class);

    public final Workspace workspace;
    public final GraphModel model;

    public OpenProject(Workspace workspace) {
        this.workspace = workspace;
        model = service(GraphController.class).getGraphModel(workspace);
    }

    public static <T> T service(Class<T> type) {
        return Lookup.getDefault().lookup(type);
    }

    public Path save(Path file) throws IOException {
        // Gephi saves only over a file that exists.
        PROJECTS.saveProject(
                workspace.getProject(), Files.write(file, new byte[0]).toFile());
        return file;
    }

    public Node node(String id) {
        return model.getGraph().getNode(id);
    }
}
