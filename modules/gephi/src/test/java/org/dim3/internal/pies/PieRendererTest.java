package org.dim3.internal.pies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dim3.gephi.SampleFits.BRIDGE;

import java.awt.Color;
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
import org.dim3.internal.output.names.Palette;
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
        PieRenderer.setShown(project.workspace, PieRenderer.SHOW_LEGEND, false);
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

    @Test
    void previewHasThePie() {
        assertPie(preview());
    }

    /** Gephi's own target for Preview and PNG needs a display. */
    private BufferedImage preview() {
        BufferedImage picture = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        G2DTarget target = Mockito.mock(G2DTarget.class);
        Mockito.when(target.getGraphics()).thenReturn(graphics);
        previews.refreshPreview();
        previews.render(target);
        return picture;
    }

    @Test
    void thereIsNoPieWhenTurnedOffOrOverTheUsersOwnColours() throws IOException {
        PieRenderer.setShown(project.workspace, PieRenderer.SHOW, false);
        assertThat(svg()).contains("circle").doesNotContain("dim3-slice");

        PieRenderer.setShown(project.workspace, PieRenderer.SHOW, true);
        assertThat(svg()).contains("dim3-slice");
        project.result.update(display -> display.withColouring(Colouring.OFF));
        assertThat(svg()).doesNotContain("dim3-slice");
    }

    @Test
    void aPieHidesNoNodeThatGephiDrawsOverItsOwn() throws IOException {
        Node bridge = project.node(BRIDGE);
        bridge.setSize(100);
        // Nodes are drawn in the order in which they are stored, and a new one takes the first gap.
        project.model.getGraph().removeNode(bridge);
        project.model.getGraph().addNode(bridge);
        Node above = project.model.factory().newNode("above");
        above.setPosition(220, -150);
        above.setSize(50);
        above.setColor(Color.RED);
        project.model.getGraph().addNode(above);
        BufferedImage picture = preview();

        assertThat(picture.getRGB(220, 150)).isEqualTo(Color.RED.getRGB());
        assertThat(picture.getRGB(170, 80) & 0xFFFFFF).isEqualTo(Palette.rgb(0));
        try (PDDocument document =
                PDDocument.load(project.export(folder.resolve("pie.pdf")).toFile())) {
            assertThat(share(new PDFRenderer(document).renderImage(0), 0xFF0000))
                    .isCloseTo(share(picture, 0xFF0000), within(0.02));
        }
    }

    @Test
    void aNewRunLeavesTheRendererOffIfTheUserTurnedItOff() throws IOException {
        PreviewModel preview = previews.getModel();
        preview.setManagedRenderers(Arrays.stream(preview.getManagedRenderers())
                .map(managed ->
                        new ManagedRenderer(managed.getRenderer(), !(managed.getRenderer() instanceof PieRenderer)))
                .toArray(ManagedRenderer[]::new));

        PieRenderer.install(project.workspace);
        assertThat(svg()).doesNotContain("dim3-slice");
        PieRenderer.setShown(project.workspace, PieRenderer.SHOW, true);
        assertThat(svg()).contains("dim3-slice");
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

    /** Of the pixels in that colour or one of the pie's. */
    private static double share(BufferedImage picture, int rgb) {
        return count(picture, rgb)
                / (count(picture, rgb) + count(picture, Palette.rgb(0)) + count(picture, Palette.rgb(1)));
    }

    private static double count(BufferedImage picture, int rgb) {
        int width = picture.getWidth();
        return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                .count();
    }

    /** The first community has 0.29 of the disc, from the top clockwise. */
    private static void assertPie(BufferedImage picture) {
        int width = picture.getWidth();
        double first = count(picture, Palette.rgb(0));
        double second = count(picture, Palette.rgb(1));
        assertThat(first / (first + second)).isCloseTo(0.29, within(0.01));
        assertThat(picture.getRGB(width * 3 / 4, picture.getHeight() / 2 - width / 4) & 0xFFFFFF)
                .isEqualTo(Palette.rgb(0));
    }
}
