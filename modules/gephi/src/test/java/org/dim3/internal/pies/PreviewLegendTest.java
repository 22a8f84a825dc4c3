package org.dim3.internal.pies;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.output.canvas.Canvas;
import org.gephi.graph.api.GraphView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewLegendTest {
    private final SampleProject project = SampleProject.showing(SampleFits.small());
    private final Dim3 dim3 =
            Dim3.of(project.model).layOut().setName(1, "<Ours & theirs>").setColour(1, Color.MAGENTA);

    @TempDir
    Path folder;

    @Test
    void svgNamesTheSnapshotAndTheCommunitiesAsText() throws IOException {
        dim3.showSnapshot(3);

        assertThat(svg()).contains("30s", "&lt;Ours &amp; theirs&gt; (7)", "Community 2 (9)");
    }

    @Test
    void pdfMakesRoomForItBesideTheNodes() throws IOException {
        try (PDDocument document =
                PDDocument.load(project.export(folder.resolve("legend.pdf")).toFile())) {
            BufferedImage page = new PDFRenderer(document).renderImage(0, 2);
            int from = page.getWidth() * 2 / 3;
            int width = page.getWidth() - from;

            assertThat(page.getRGB(from, 0, width, page.getHeight(), null, 0, width))
                    .contains(Color.MAGENTA.getRGB(), 0xFF000000 | Canvas.INK);
        }
    }

    @Test
    void thereIsNoneWhenTurnedOffOrOverTheUsersOwnColours() throws IOException {
        dim3.drawLegend(false);
        assertThat(svg()).contains("dim3-slice").doesNotContain("dim3-legend");
        dim3.drawLegend(true).drawPies(false);
        assertThat(svg()).contains("dim3-legend").doesNotContain("dim3-slice");
        project.node(SampleFits.MOVER).setColor(Color.PINK);
        assertThat(svg()).as("one node of the user's").contains("theirs&gt; (7)");

        Stream.of(project.model.getGraph().getNodes().toArray()).forEach(node -> node.setColor(Color.PINK));
        assertThat(svg()).doesNotContain("dim3-legend");
    }

    @Test
    void itFollowsAFilterAndHasNoEmptyRow() throws IOException {
        GraphView filter = project.model.createView();
        project.model.getGraph(filter).fill();
        IntStream.of(1, 2, 5, 8, 11, 14, 17, 20, 23)
                .forEach(node -> project.model.getGraph(filter).removeNode(project.node(SampleFits.id(node))));
        project.model.setVisibleView(filter);

        assertThat(svg()).contains("Community 2 (7)").doesNotContain("Community 3");
    }

    private String svg() throws IOException {
        return Files.readString(project.export(folder.resolve("legend.svg")));
    }
}
