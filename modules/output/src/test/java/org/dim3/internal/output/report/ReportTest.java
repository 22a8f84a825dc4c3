package org.dim3.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
    private static final String HOSTILE = "<script>\"&file:$1\n\0\u202E\uD800</IMG>" + "漢😀".repeat(300);

    private final Presentation ordinary = Presentation.of(new SampleFit(80, 6, 4, number -> "n" + number).fit(40));

    @TempDir
    Path folder;

    @Test
    void opensWithTheFindingsAndHasEverySection() throws Exception {
        Document page = parse(Report.html(ordinary));

        assertThat(texts(page, "h1")).containsExactly("4 communities among 80 nodes");
        assertThat(texts(page, "li")).first().isEqualTo("The nodes form 4 communities.");
        assertThat(page.getDocumentElement().getTextContent().split("When it changed", -1)[0])
                .doesNotContain("sweep", "chain");
        assertThat(texts(page, "b")).first().isEqualTo("The run reached a clear result.");
        assertThat(String.join(", ", texts(page, "h2")))
                .isEqualTo(
                        "When it changed, Communities, Who moved, Bridges, Methods, Input, Settings, Prediction, Alternatives, Diagnostics");
        assertThat(page.getDocumentElement().getTextContent())
                .contains("seed 4711", "had settled", "0.875", "--structure roles --level fine", "Fan")
                .containsPattern("version \\d");
    }

    @Test
    void theAlluvialDiagramShowsTheFitsSizesAndMoves() throws Exception {
        List<String> tips = texts(parse(Report.html(ordinary)), "title");

        for (int snapshot = 1; snapshot < 6; snapshot++) {
            int[][] flows = flowsInto(ordinary.fit().memberships(), snapshot);
            for (int cell = 0; cell < 16; cell++) {
                int from = cell / 4;
                int to = cell % 4;
                if (from == to) {
                    int size = ordinary.fit().memberships().sizes(snapshot)[to];
                    assertThat(tips).contains("Community " + (to + 1) + ", n" + snapshot + ": " + size + " nodes");
                } else if (flows[from][to] > 0) {
                    assertThat(tips)
                            .contains(Figures.count(flows[from][to], "node") + " from Community " + (from + 1)
                                    + " to Community " + (to + 1));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,0", "2,1,2,1", "18,3,3,2", "60,1,5,9", "30,500,3,5000", "600,40,200,30", "20000,3,51,30"})
    void anyShapeGivesASmallSelfContainedPageWithItsLabelsInView(int nodes, int snapshots, int communities, int draws)
            throws Exception {
        String html = Report.html(Presentation.of(
                new SampleFit(nodes, snapshots, communities, number -> "2024-01-" + number).fit(draws)));

        assertThat(html).doesNotContain("NaN", "Infinity", "null", "http", "src=");
        assertThat(html.length()).isLessThan(2_500_000);
        NodeList labels = parse(html).getElementsByTagName("text");
        for (int index = labels.getLength() - 1; index >= 0; index--) {
            Element label = (Element) labels.item(index);
            String[] box =
                    ((Element) label.getParentNode()).getAttribute("viewBox").split(" ");
            double width = Figures.width(label.getTextContent());
            int halves = List.of("start", "middle", "end").indexOf(label.getAttribute("text-anchor"));
            assertThat(Double.parseDouble(label.getAttribute("x")) - halves * width / 2)
                    .as(label.getTextContent())
                    .isBetween(-1.0, Double.parseDouble(box[2]) - width + 1);
            assertThat(Double.parseDouble(label.getAttribute("y"))).isBetween(9.0, Double.parseDouble(box[3]));
        }
    }

    @Test
    void oneCommunityAndNoTimeAreSaidPlainly() {
        assertThat(Report.html(Presentation.of(new SampleFit(30, 1, 1, Integer::toString).fit(30))))
                .contains("no structure", "has no time")
                .doesNotContain("Ties between communities");
    }

    @Test
    void usersTextStaysTextInBothForms() throws Exception {
        Fit fit = new SampleFit(50, 4, 3, number -> HOSTILE).fit(30);
        Presentation shown = Presentation.of(
                        fit,
                        List.of(new NodeAttribute(
                                HOSTILE, slot -> HOSTILE + fit.memberships().main(slot))))
                .withName(0, HOSTILE)
                .withRgb(0, 0xFF123456);

        Document page = parse(Report.html(shown));
        assertThat(texts(page, "script")).isEmpty();
        assertThat(texts(page, "text")).anyMatch(text -> text.startsWith("<script>\"&file:$1"));
        assertThat(texts(page, "td"))
                .flatMap(text -> List.of(text.split(", against ", -1)))
                .allMatch(text -> text.length() < 200);

        String swing = Report.swingHtml(shown, folder);
        assertThat(swing).contains("#123456").doesNotContain("<script", "\n", "\0", "\u202E");
        assertThat(swing.split("file:")).hasSize(pictures(swing).size() + 1);
        assertThat(swingText(swing)).anyMatch(text -> text.contains("<script>\"&file:$1"));
    }

    @Test
    void gephisFormHasPicturesThatAProjectKeeps() throws Exception {
        String first = Report.swingHtml(ordinary, folder.resolve("new folder"));
        String second = Report.swingHtml(ordinary, folder.resolve("new folder"));

        assertThat(first).doesNotContain("<svg", "data:");
        assertThat(pictures(first)).hasSize(7).doesNotContainAnyElementsOf(pictures(second));
        for (File file : pictures(first)) {
            assertThat(ImageIO.read(file).getWidth()).isBetween(500, 660);
        }
    }

    @Test
    void gephisFormKeepsItsTextWhenPicturesCannotBeMade() throws Exception {
        String html = Report.swingHtml(ordinary, Files.createFile(folder.resolve("not a folder")));

        assertThat(html).contains("A chart is missing", "How to cite").doesNotContain("<IMG");
    }

    @Test
    void makingThePageLoadsNoFontOrGraphicsClass() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-verbose:class", "-cp", System.getProperty("java.class.path"), Writer.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("canvas.SvgCanvas")
                .doesNotContain(" sun.font.", " sun.awt.", " sun.java2d.", " java.awt.Toolkit");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theLocaleChangesNothing() {
        String expected = Report.html(ordinary);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(Report.html(ordinary)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    /** The page is well-formed XML too, so any markup that a label let in would fail here or show as an element. */
    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(html)));
    }

    private static List<String> texts(Document page, String tag) {
        NodeList elements = page.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(index -> elements.item(index).getTextContent())
                .collect(Collectors.toList());
    }

    private static List<File> pictures(String html) {
        return Pattern.compile("<IMG SRC=\"file:([^\"]+)\"></IMG>")
                .matcher(html)
                .results()
                .map(match -> new File(match.group(1)))
                .collect(Collectors.toList());
    }

    private static List<String> swingText(String html) throws Exception {
        List<String> texts = new ArrayList<>();
        HTMLEditorKit.ParserCallback collector = new HTMLEditorKit.ParserCallback() {
            @Override
            public void handleText(char[] data, int position) {
                texts.add(new String(data));
            }
        };
        new ParserDelegator().parse(new StringReader(html), collector, true);
        return texts;
    }

    static final class Writer {
        public static void main(String[] arguments) {
            Report.html(Presentation.of(new SampleFit(50, 4, 9, Integer::toString).fit(30)));
        }
    }

    /** The nodes present in this snapshot and the one before, by main community [before][now]. */
    private static int[][] flowsInto(Memberships memberships, int snapshot) {
        Slots slots = memberships.slots();
        int[][] flows = new int[memberships.communityCount()][memberships.communityCount()];
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            int slot = slots.in(snapshot, rank);
            if (slots.hasPrevious(slot) && slots.snapshot(slot - 1) == snapshot - 1) {
                flows[memberships.main(slot - 1)][memberships.main(slot)]++;
            }
        }
        return flows;
    }
}
