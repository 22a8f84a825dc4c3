package org.dim3.internal.gephi.project;

import java.io.File;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Opens a project in a process that has Gephi and no DIM3, and prints what it finds. */
public final class PlainGephi {
    private PlainGephi() {}

    public static void main(String[] arguments) {
        Workspace workspace = Lookup.getDefault()
                .lookup(ProjectController.class)
                .openProject(new File(arguments[0]))
                .getCurrentWorkspace();
        GraphModel model = workspace.getLookup().lookup(GraphModel.class);
        System.out.println("plugin: " + (PlainGephi.class.getResource("ResultPersistence.class") != null));
        System.out.println("nodes: " + model.getGraph().getNodeCount());
        System.out.println("column: " + model.getNodeTable().hasColumn("dim3_community"));
    }
}
