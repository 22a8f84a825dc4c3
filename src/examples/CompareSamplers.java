import java.io.File;
import java.util.Locale;
import org.dim3.core.HeldOutScore;
import org.dim3.core.Result;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Hides the same tenth of all pairs from each sampler, and prints how well each predicts them. Argument: GRAPH. */
public final class CompareSamplers {
    public static void main(String[] arguments) throws Exception {
        Workspace workspace =
                Lookup.getDefault().lookup(ProjectController.class).openNewWorkspace();
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        importer.process(importer.importFile(new File(arguments[0])), new DefaultProcessor(), workspace);
        Dim3 dim3 = Dim3.of(workspace.getLookup().lookup(GraphModel.class));

        // Short runs, to keep the example quick. Leave the sweeps and chains out for a comparison that you will quote.
        Settings settings = Settings.defaults().withHoldOut(0.1).withSweeps(200).withChains(1);
        System.out.println("sampler    communities  pairs    AUC  log-likelihood");
        for (Sampler sampler : Sampler.values()) {
            Result result = dim3.run(settings.withSampler(sampler));
            HeldOutScore score = result.heldOut().orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %11d %6d %6.3f %15.1f%n",
                    sampler,
                    result.communityCount(),
                    score.pairs(),
                    score.auc().orElse(Double.NaN),
                    score.logLikelihood());
        }
    }
}
