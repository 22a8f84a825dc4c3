package org.dim3.internal.pies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dim3.gephi.SampleFits.BRIDGE;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.output.report.Palette;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

class PieRendererTest {
    private final SampleProject project = SampleProject.showing(SampleFits.small());
    private final PreviewController previews = SampleProject.service(PreviewController.class);

    @TempDir
    Path folder;

    @BeforeEach
    void leaveOnlyTheBridge() {
        for (Node node : project.model.getGraph().getNodes().toArray()) {
            if (!node.getId().equals(BRIDGE)) {
                project.model.getGraph().removeNode(node);
            }
        }
        project.node(BRIDGE).setPosition(150, -150);
        project.node(BRIDGE).setSize(150);
    }

    @Test
    void svgHasThePie() throws IOException, TranscoderException {
        Path file = project.export(folder.resolve("pie.svg"));
        BufferedImage[] picture = new BufferedImage[1];
        new ImageTranscoder() {
            @Override
            public BufferedImage createImage(int width, int height) {
                return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            }

            @Override
            public void writeImage(BufferedImage image, TranscoderOutput output) {
                picture[0] = image;
            }
        }.transcode(new TranscoderInput(file.toUri().toString()), null);
        assertPie(picture[0]);
    }

    @Test
    void pdfHasThePie() throws IOException {
        try (PDDocument document =
                PDDocument.load(project.export(folder.resolve("pie.pdf")).toFile())) {
            assertPie(new PDFRenderer(document).renderImage(0));
        }
    }

    /** Gephi's own target for Preview and PNG needs a display. */
    @Test
    void previewHasThePie() {
        BufferedImage picture = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        G2DTarget target = Mockito.mock(G2DTarget.class);
        Mockito.when(target.getGraphics()).thenReturn(graphics);
        previews.refreshPreview();
        previews.render(target);
        assertPie(picture);
    }

    @Test
    void thereIsNoPieWhenTurnedOffOrOverTheUsersOwnColours() throws IOException {
        PieRenderer.setShown(project.workspace, false);
        assertThat(svg()).contains("circle").doesNotContain("dim3-slice");

        PieRenderer.setShown(project.workspace, true);
        assertThat(svg()).contains("dim3-slice");
        project.result.update(display -> display.withColouring(Colouring.OFF));
        assertThat(svg()).doesNotContain("dim3-slice");
    }

    @Test
    void aProjectFromBeforeThePluginGetsPiesUnderItsLabels() throws IOException {
        PreviewModel preview = previews.getModel();
        String[] order = names(preview);
        preview.setManagedRenderers(Arrays.stream(preview.getManagedRenderers())
                .filter(managed -> !(managed.getRenderer() instanceof PieRenderer))
                .toArray(ManagedRenderer[]::new));
        assertThat(svg()).doesNotContain("dim3-slice");

        PieRenderer.install(project.workspace);
        assertThat(svg()).contains("dim3-slice");
        assertThat(names(preview))
                .isEqualTo(order)
                .containsSequence("NodeRenderer", "PieRenderer", "NodeLabelRenderer");
    }

    private static String[] names(PreviewModel preview) {
        return Arrays.stream(preview.getManagedEnabledRenderers())
                .map(renderer -> renderer.getClass().getSimpleName())
                .toArray(String[]::new);
    }

    private String svg() throws IOException {
        return Files.readString(project.export(folder.resolve("pie.svg")));
    }

    /** The first community has 0.29 of the disc, from the top clockwise. */
    private static void assertPie(BufferedImage picture) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        double first = Arrays.stream(pixels)
                .filter(pixel -> (pixel & 0xFFFFFF) == Palette.rgb(0))
                .count();
        double second = Arrays.stream(pixels)
                .filter(pixel -> (pixel & 0xFFFFFF) == Palette.rgb(1))
                .count();
        assertThat(first / (first + second)).isCloseTo(0.29, within(0.01));
        assertThat(picture.getRGB(width * 3 / 4, picture.getHeight() / 2 - width / 4) & 0xFFFFFF)
                .isEqualTo(Palette.rgb(0));
    }
}
