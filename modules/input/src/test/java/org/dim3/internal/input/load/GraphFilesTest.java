package org.dim3.internal.input.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.workspace.Counts;
import org.dim3.internal.input.workspace.OpenProject;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
    private static final Path TEST_GRAPHS = Path.of("../../test-graphs");
    private static final String AB = "<edge source='a' target='b'";
    private static final String WEIGHT =
            "<attributes class='edge' mode='dynamic'><attribute id='weight' type='double'/></attributes>";

    @TempDir
    Path folder;

    private static Network load(Path... files) {
        return Inputs.load(List.of(files), null, Settings.defaults()).network();
    }

    private static String gexf(String graph, String edges) {
        return "<gexf version='1.3'><graph " + graph + "><nodes><node id='a'/><node id='b'/></nodes>" + edges
                + "</graph></gexf>";
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theTestGraphsHoldWhatTheirReadmeSays() {
        assertThat(Counts.of(load(TEST_GRAPHS.resolve("coleman.gexf")))).isEqualTo("1957=73/243 1958=73/263");
        assertThat(load(TEST_GRAPHS.resolve("changing-sides.gexf")))
                .usingRecursiveComparison()
                .ignoringFields("provenance", "attributes", "files")
                .isEqualTo(load(TEST_GRAPHS.resolve("changing-sides.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "mode='dynamic'|" + AB + "><spells><spell start='2' end='4'/><spell start='1' end='3'/></spells></edge>"
                        + "|1=2/1 4=2/1|Joined the overlapping spells of 1 element",
                "mode='dynamic'|" + AB + " intervals='[1,3];[2,4]'/>|1=2/1 4=2/1|Joined",
                "mode='dynamic'|" + WEIGHT + AB + "><attvalue for='weight' value='2' start='1' end='3'/>"
                        + "<attvalue for='weight' value='5' start='2' end='4'/></edge>|1=2/1 2=2/1|ended where the next starts",
                "defaultedgetype='directed'|" + AB + "/>" + AB + " type='undirected'/>|1=2/2|Kept 1 edge",
                "mode='dynamic'|" + AB + " timestamp='2024-01-31'/>|2024-01-31=2/1|timerepresentation",
                "mode='dynamic'|" + AB + " timestamps='[1, 2]'/>" + AB
                        + " start='4' end='5'/>|1=2/1 2=2/1 4=2/1 5=2/1|``",
                "mode='dynamic'|" + AB + " id='0' end='1'/>" + AB
                        + " id='0' start='2'/>|1=2/1 2=2/1|id was used before",
                "mode='static'|<edge source='a' target='c'/>|1=3/1|Added 1 node",
                "timeformat='datetime' timezone='Asia/Tokyo'|" + AB
                        + " start='2024-01-30T15:00:00Z'/>|2024-01-31=2/1|``",
                "mode='dynamic'|<attributes class='edge' mode='dynamic'><attribute id='0' title='weight' type='float'/></attributes>"
                        + AB
                        + "><attvalue for='0' value='0' end='1'/><attvalue for='0' value='2' start='2'/></edge>|1=2/0 2=2/1|weight of 0",
                "mode='dynamic'|<attributes class='edge' mode='dynamic'><attribute id='x' type='int'/></attributes>"
                        + AB + "><attvalue for='x' value='0' start='1' end='2'/></edge>|1=2/1 2=2/1|``"
            })
    void losesNothingFromAGexfFile(String graph, String edges, String counts, String warning) throws IOException {
        Network network = load(file("graph.gexf", gexf(graph, edges)));
        assertThat(Counts.of(network)).isEqualTo(counts);
        assertThat(Counts.warnings(network)).contains(warning);
    }

    @Test
    void keepsAPlainWeightBesideDynamicOnes() throws IOException {
        assertThat(load(file("graph.gexf", gexf("", WEIGHT + AB + " weight='3' start='1'/>")))
                        .weight(0))
                .isEqualTo(3);
    }

    @Test
    void joinsSlicesAndPlainFilesInTimeOrder() throws IOException {
        Path later = file(
                "x.gexf",
                gexf(
                        "mode='slice' timestamp='2008' defaultedgetype='directed'",
                        AB + " weight='2'/><edge source='b' target='a'/>"));
        Path earlier = file("y.gexf", gexf("mode='slice' timestamp='2007' defaultedgetype='directed'", AB + "/>"));
        Network slices = load(later, earlier);
        assertThat(Counts.of(slices)).isEqualTo("2007=2/1 2008=2/2");
        assertThat(slices.weight(1)).isEqualTo(2);
        Path plain = file("g2.gexf", gexf("", AB + "/>"));
        assertThat(Counts.of(load(plain, file("g1.gexf", gexf("", ""))))).isEqualTo("1=2/0 2=2/1");
        assertThatThrownBy(() -> load(plain, later)).hasMessageContaining("different ways");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "g.xml|<graphml><key id='k' for='edge' attr.name='year' attr.type='int'/><graph edgedefault='directed'>"
                        + "<node id='a'/><node id='b'/>" + AB
                        + "><data key='k'>7</data></edge></graph></graphml>|7=2/1",
                "g.gml|graph [~node [ id 1 ]~node [ id 2 ]~edge [ source 1 target 2 year 7 ]~]|7=2/1",
                "g.gdf|nodedef>name VARCHAR~a~b~edgedef>node1 VARCHAR,node2 VARCHAR,wave INT~a,b,1~a,b,2|1=2/1 2=2/1",
                "g.net|*Vertices 2~1 \"a\"~2 \"b\"~*Arcs~1 2|1=2/1",
                "g.dot|digraph g {~a -> b;~}|1=2/1"
            })
    void readsGephisOtherFormats(String name, String text, String counts) throws IOException {
        assertThat(Counts.of(load(file(name, text.replace('~', '\n'))))).isEqualTo(counts);
    }

    @Test
    void aSevereErrorOfGephisAndAGraphWithNoTiesAreRefused() {
        assertThatThrownBy(() -> load(file("graph.gexf", gexf("mode='dynamic'", AB + " start='x'/>"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("could not be parsed");
        assertThatThrownBy(() -> load(file("graph.gexf", gexf("", ""))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gives no ties");
    }

    @Test
    void readsAWorkbookWithASheetForEachPeriod() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (Workbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            fill(book.createSheet("Notes"), "Read me");
            fill(book.createSheet("2021"), "Source,Target", "a,b", "b,c");
            fill(book.createSheet("2020"), "Source,Target", "a,b");
            fill(book.createSheet("People"), "Id,Label", "a,Ann", "b,Bo", "c,Cy", "d,Di");
            book.write(out);
        }
        assertThat(Counts.of(load(file))).isEqualTo("2020=3/1 2021=4/2");
    }

    private static void fill(Sheet sheet, String... rows) {
        for (int at = 0; at < rows.length; at++) {
            Row row = sheet.createRow(at);
            for (String cell : rows[at].split(",")) {
                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
            }
        }
    }

    @Test
    void readsAProjectAndAddsANodeTable() throws IOException {
        Input input = Inputs.load(List.of(TEST_GRAPHS.resolve("coleman.gexf")), null, Settings.defaults());
        Path project = new OpenProject(input.workspace()).save(folder.resolve("saved.gephi"));
        Path nodes = file("nodes.csv", "Id,Label,Age\n1,One,17\nnew,New,16\n");
        Input again = Inputs.load(List.of(project), nodes, Settings.defaults());
        assertThat(Counts.of(again.network())).isEqualTo("1957=74/243 1958=74/263");
        assertThat(new OpenProject(again.workspace()).node("1").getAttribute("age"))
                .isEqualTo(17);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "gephi"})
    void resolvesNoEntityAndLoadsNoDocumentType(String format) throws IOException {
        String other = file("other.txt", "private <unclosed").toUri().toString();
        String body =
                "<" + format + "><graph><node id='a'>%s</node><node id='b'/>" + AB + "/></graph></" + format + ">";
        String entity = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other + "'>]>" + String.format(body, "&e;");
        Path file = file("graph." + format, entity);
        if (format.equals("gephi")) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                zip.putNextEntry(new ZipEntry("Project_xml"));
                zip.write(entity.getBytes(StandardCharsets.UTF_8));
            }
            assertThatThrownBy(() -> load(file)).hasMessageContaining("has a document type");
            return;
        }
        assertThatThrownBy(() -> load(file)).isInstanceOf(InputException.class).hasMessageContaining("entity");
        // Loading the other file as a document type would fail.
        Path typed = file("typed." + format, "<!DOCTYPE x SYSTEM '" + other + "'>" + String.format(body, ""));
        assertThat(load(typed).nodeCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "gephi", "gml", "gdf", "net", "dot", "dl", "tlp", "vna", "xlsx", "xls"})
    void aDamagedFileGetsOneLineAndLeavesNoWorkspace(String format) throws IOException {
        OpenProject.PROJECTS.newProject();
        Path file = file("broken." + format, "<" + format + "><graph><node");
        assertThatThrownBy(() -> load(file)).isInstanceOf(InputException.class).hasMessageNotContaining("\n");
        assertThat(OpenProject.PROJECTS.getCurrentProject().getWorkspaces()).hasSize(1);
    }

    @Test
    void theMachinesLocaleAndZoneDoNotMatter() throws IOException {
        Path graph = file("g.gexf", gexf("timeformat='date'", AB + " start='2024-01-31'/>"));
        Path table = file("g.csv", "SOURCE,TARGET,TIME,WEIGHT,TITLE\na,b,30 APRIL 2024,1.5,x\n");
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(load(graph).snapshot(0).start()).isEqualTo(1_706_659_200_000.0);
            TimedImport imported = TimedImport.run(List.of(table), null, Settings.defaults());
            assertThat(Counts.of(imported.network())).isEqualTo("2024-04-30=2/1");
            assertThat(new OpenProject(imported.workspace())
                            .model
                            .getEdgeTable()
                            .hasColumn("title"))
                    .isTrue();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
