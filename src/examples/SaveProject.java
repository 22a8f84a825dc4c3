import java.io.File;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.GraphController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Saves a project that opens in Gephi with the result in place, and reads it back. Arguments: GRAPH PROJECT.gephi. */
public final class SaveProject {
    public static void main(String[] arguments) throws Exception {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        GraphController graphs = Lookup.getDefault().lookup(GraphController.class);
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        Workspace workspace = projects.openNewWorkspace();
        importer.process(importer.importFile(new File(arguments[0])), new DefaultProcessor(), workspace);

        Dim3 dim3 = Dim3.of(graphs.getGraphModel());
        dim3.run();
        dim3.setName(1, "The largest group").layOut();

        // Gephi saves only over a file that exists. Otherwise it writes nothing, and says nothing.
        File file = new File(arguments[1]).getAbsoluteFile();
        file.createNewFile();
        projects.saveProject(workspace.getProject(), file);
        projects.closeCurrentProject();

        projects.openProject(file);
        Dim3 reopened = Dim3.of(graphs.getGraphModel());
        int communities = reopened.result().orElseThrow().communityCount();
        System.out.println("Reopened with " + communities + " communities. The first is: " + reopened.name(1));
    }
}
