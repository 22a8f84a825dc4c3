package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.dim3.internal.output.names.Palette;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class RenderCommandTest {
    private static final String AWKWARD_LABEL = "<b>R&D</b> Zoë 東京";

    @TempDir
    static Path folder;

    private static Path fit;

    @TempDir
    Path pictures;

    @BeforeAll
    static void fitOnce() throws IOException {
        fit = folder.resolve("fit");
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,Label\nn0," + AWKWARD_LABEL + "\n");
        dim3("fit", Samples.defector(folder), "--nodes", nodes, "--out", fit).succeeds();
    }

    @Test
    void aNodeStaysInPlaceAndChangesColourInEveryFormat() throws Exception {
        dim3("render", fit, "--format", "svg", "--no-gif", "--still", "--out", pictures)
                .succeeds();
        dim3("render", fit, "--still", "--out", pictures).succeeds();

        // Nodes are drawn in the order of their ids, each as a white rim and then a disc.
        Element before = elements(1, "circle").get(1);
        Element after = elements(4, "circle").get(1);
        assertThat(after.getAttribute("cx")).isEqualTo(before.getAttribute("cx"));
        assertThat(after.getAttribute("cy")).isEqualTo(before.getAttribute("cy"));
        assertThat(after.getAttribute("fill")).isNotEqualTo(before.getAttribute("fill"));
        int x = (int) Double.parseDouble(before.getAttribute("cx")) - 3;
        int y = (int) Double.parseDouble(before.getAttribute("cy")) - 3;
        try (ImageInputStream stream =
                ImageIO.createImageInputStream(pictures.resolve("animation.gif").toFile())) {
            ImageReader gif = ImageIO.getImageReaders(stream).next();
            gif.setInput(stream);
            assertThat(gif.getNumImages(true)).isEqualTo(4);
            for (int snapshot = 1; snapshot <= 4; snapshot++) {
                int colour = 0xFF000000 | Palette.rgb(Samples.communities(fit).get("n0@" + snapshot) - 1);
                assertThat(png(snapshot).getRGB(x, y)).isEqualTo(colour);
                assertThat(gif.read(snapshot - 1).getRGB(x, y)).isEqualTo(colour);
            }
        }
    }

    @Test
    void svgHasATitleALegendAndLabelsAsText() throws Exception {
        dim3("render", fit, "--format", "svg", "--no-gif", "--out", pictures).succeeds();
        assertThat(Samples.names(pictures)).hasSize(6).contains("sheet.svg", "flow.svg");
        assertThat(elements(1, "text"))
                .extracting(Element::getTextContent)
                .contains("Snapshot 1 of 4", "Community 1 (8)", "Community 2 (8)", AWKWARD_LABEL);

        dim3("render", fit, "--format", "svg", "--no-gif", "--no-labels", "--out", pictures)
                .succeeds();
        assertThat(elements(1, "text")).extracting(Element::getTextContent).doesNotContain(AWKWARD_LABEL);
    }

    @Test
    void aMoverTravelsUnlessThePositionsWereEdited(@TempDir Path edited) throws Exception {
        dim3("fit", Samples.defector(folder), "--out", edited).succeeds();
        dim3("render", edited, "--format", "svg", "--no-gif", "--out", pictures).succeeds();
        assertThat(firstNodesX(4)).isNotEqualTo(firstNodesX(1));

        Path positions = edited.resolve("positions.csv");
        Files.writeString(positions, Files.readString(positions).replaceFirst("\nn1,[^,]*", "\nn1,5"));
        dim3("render", edited, "--format", "svg", "--no-gif", "--out", pictures).succeeds();
        assertThat(firstNodesX(4)).isEqualTo(firstNodesX(1));
    }

    @Test
    void hostileTiesAreArcsThatDoNotDrawTheirEndsTogether(@TempDir Path signed) throws Exception {
        // Of three cliques, the first has a few friends in the second and many enemies in the third.
        StringBuilder rows = new StringBuilder("Source,Target,Timestamp,Type,Weight\n");
        for (int time = 1; time <= 2; time++) {
            for (int source = 10; source < 34; source++) {
                for (int target = source + 1; target < 34; target++) {
                    boolean friends = (source - 10) / 8 == (target - 10) / 8 || (source < 13 && target == source + 8);
                    if (friends || (source < 18 && target >= 26)) {
                        rows.append(source + "," + target + "," + time + ",Undirected," + (friends ? 1 : -1) + "\n");
                    }
                }
            }
        }
        dim3("fit", Files.writeString(folder.resolve("signed.csv"), rows), "--out", signed)
                .succeeds();
        dim3("render", signed, "--format", "svg", "--no-gif", "--out", pictures).succeeds();

        assertThat(elements(1, "path"))
                .filteredOn(path -> path.getAttribute("d").contains("Q"))
                .hasSize(64);
        assertThat(pictures.resolve("snapshot-01.svg"))
                .content()
                .contains("87 friendly ties and 64 hostile ties (red arcs)");
        assertThat(Files.readAllLines(signed.resolve("snapshot-ties.csv"))).hasSize(1 + 2 * 87);
        List<Point2D> places = Files.readAllLines(signed.resolve("positions.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Point2D.Double(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                .collect(Collectors.toList());
        assertThat(places.get(7).distance(places.get(15)))
                .isLessThan(places.get(7).distance(places.get(23)));
    }

    @Test
    void aPdfShowsWhatThePngDoes() throws IOException {
        dim3("render", fit, "--format", "pdf", "--no-gif", "--out", pictures).succeeds();
        dim3("render", fit, "--no-gif", "--out", pictures).succeeds();

        BufferedImage png = png(3);
        try (PDDocument document =
                PDDocument.load(pictures.resolve("snapshot-03.pdf").toFile())) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 96);
            int[] drawn = page.getRGB(0, 0, 1190, 890, null, 0, 1190);
            int[] expected = png.getRGB(0, 0, 1190, 890, null, 0, 1190);
            int[] blue = IntStream.range(0, expected.length)
                    .filter(at -> expected[at] == (0xFF000000 | Palette.rgb(0)))
                    .toArray();
            assertThat(blue).hasSizeGreaterThan(1000);
            assertThat(IntStream.of(blue)
                            .filter(at -> drawn[at] == expected[at])
                            .count())
                    .isGreaterThan(blue.length * 9L / 10);
        }
    }

    @Test
    void pngHasTheWidthAskedForAndATitle() throws IOException {
        dim3("render", fit, "--width", 600, "--no-gif", "--out", pictures).succeeds();
        BufferedImage image = png(1);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 450);
        assertThat(IntStream.of(image.getRGB(0, 0, 200, 28, null, 0, 200)).filter(pixel -> (pixel & 255) < 128))
                .hasSizeGreaterThan(100);
    }

    @Test
    void aFitWithTablesOnlyIsRefusedEvenAfterAFullOne() throws IOException {
        dim3("fit", Samples.defector(folder), "--out", pictures).succeeds();
        dim3("fit", Samples.defector(folder), "--out", pictures, "--tables-only")
                .succeeds();
        dim3("render", pictures).refuses("--tables-only");
    }

    @Test
    void aMissingPositionIsNamed() throws IOException {
        dim3("fit", Samples.defector(folder), "--out", pictures).succeeds();
        Files.writeString(pictures.resolve("positions.csv"), "node,x,y\nn0,1,2\n");
        dim3("render", pictures).refuses("positions.csv", "n1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"memberships.csv", "communities.csv", "snapshot-ties.csv", "compatibility.csv"})
    void aTableThatWasCutShortIsRefused(String name) throws IOException {
        dim3("fit", Samples.defector(folder), "--out", pictures).succeeds();
        String table = Files.readString(pictures.resolve(name));
        Files.writeString(pictures.resolve(name), table.substring(0, table.length() - 2));
        dim3("render", pictures).refuses(name, "cut short");
    }

    @Test
    void aGraphThatCouldNotBeWrittenIsNotBlamedOnAnOption() throws IOException {
        Path edges = Files.writeString(folder.resolve("odd.csv"), "Source,Target\na\u0001z,b\nb,c\n");
        dim3("fit", edges, "--out", pictures).refuses("control character");
        dim3("render", pictures).refuses("could not write its graph");
    }

    private String firstNodesX(int snapshot) throws Exception {
        return elements(snapshot, "circle").get(1).getAttribute("cx");
    }

    private BufferedImage png(int snapshot) throws IOException {
        return ImageIO.read(pictures.resolve("snapshot-0" + snapshot + ".png").toFile());
    }

    private List<Element> elements(int snapshot, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(pictures.resolve("snapshot-0" + snapshot + ".svg").toFile())
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .collect(Collectors.toList());
    }
}
