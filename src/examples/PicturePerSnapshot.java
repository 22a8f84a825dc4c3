import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.dim3.core.Period;
import org.dim3.core.Result;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.GraphController;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Imports a graph, fits it, and draws each snapshot as SVG and PNG with no display. Arguments: GRAPH FOLDER. */
public final class PicturePerSnapshot {
    public static void main(String[] arguments) throws Exception {
        Lookup services = Lookup.getDefault();
        Workspace workspace = services.lookup(ProjectController.class).openNewWorkspace();
        ImportController importer = services.lookup(ImportController.class);
        importer.process(importer.importFile(new File(arguments[0])), new DefaultProcessor(), workspace);

        Dim3 dim3 = Dim3.of(services.lookup(GraphController.class).getGraphModel(workspace));
        Result result = dim3.run();
        System.out.println(result.communityCount() + " communities. " + result.verdict());

        services.lookup(PreviewController.class).getModel().getProperties().putValue(PreviewProperty.EDGE_OPACITY, 30f);
        dim3.hideOtherSnapshots(true);
        for (Period snapshot : result.snapshots()) {
            dim3.showSnapshot(snapshot.number()).layOut();
            File svg = new File(arguments[1], "snapshot-" + snapshot.number() + ".svg");
            svg.getParentFile().mkdirs();
            services.lookup(ExportController.class).exportFile(svg);
            rasterise(svg, new File(arguments[1], "snapshot-" + snapshot.number() + ".png"));
            System.out.println("Drew " + snapshot.label() + " as " + svg.getName());
        }
    }

    /** Gephi's own PNG export needs a display. Batik, which comes with the Toolkit, does not. */
    private static void rasterise(File svg, File png) throws Exception {
        BufferedImage[] picture = new BufferedImage[1];
        PNGTranscoder transcoder = new PNGTranscoder() {
            // The Toolkit leaves out Batik's PNG writer.
            @Override
            public void writeImage(BufferedImage image, TranscoderOutput output) {
                picture[0] = image;
            }
        };
        transcoder.addTranscodingHint(PNGTranscoder.KEY_WIDTH, 1200f);
        transcoder.addTranscodingHint(PNGTranscoder.KEY_BACKGROUND_COLOR, Color.WHITE);
        transcoder.transcode(new TranscoderInput(svg.toURI().toString()), new TranscoderOutput());
        ImageIO.write(picture[0], "png", png);
    }
}
