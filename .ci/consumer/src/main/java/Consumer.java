import java.io.File;
import org.dim3.core.Result;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.GraphController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.Lookup;

/** A stranger's Toolkit program: it fits the graph file that it is given. */
public final class Consumer {
    public static void main(String[] arguments) throws Exception {
        Lookup lookup = Lookup.getDefault();
        if (lookup.lookupAll(StatisticsBuilder.class).stream().noneMatch(builder -> builder.getName().contains("DIM3"))) {
            throw new IllegalStateException("The Toolkit does not list DIM3 among its statistics");
        }
        Workspace workspace = lookup.lookup(ProjectController.class).openNewWorkspace();
        ImportController importer = lookup.lookup(ImportController.class);
        importer.process(importer.importFile(new File(arguments[0])), new DefaultProcessor(), workspace);

        Dim3 dim3 = Dim3.of(lookup.lookup(GraphController.class).getGraphModel(workspace));
        Result result = dim3.run();
        System.out.println(result.nodes().size() + " nodes, and a report of " + dim3.report().length() + " characters");
    }
}
