package org.dim3.internal.gephi.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.input.load.ListedGraph;
import org.dim3.internal.input.workspace.Zones;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.Lookup;

/** Gephi reads the streamed file, in both its forms, as the graph that importing the edge list would have built. */
class GexfWriterTest {
    private static final String NODES =
            "Id,Label,age,height,team\na,\"Ann \"\"A\"\" <&>\",41,1.625,\"it's [x], \\y; z\"\n"
                    + "b,\"two\nlines\",,1e-7,\"it's [x], \\y; z\"\nc,Zoë\u000BK,7,,red\nalone,,3,-2,red\n";

    @TempDir
    Path folder;

    static Stream<Arguments> lists() {
        return Stream.of(
                list("timestamps", "", "Source,Target,Timestamp\na,b,1\na,b,2\nb,c,2\nb,a,3\nc,c,3\na,b,3\n"),
                list("no time", "", "Source,Target,Weight,Label,note\na,b,2.5,first,x\nb,c,1,,\nc,a,0.125,last,y\n"),
                list(
                        "changing weights and attributes",
                        "",
                        "Source,Target,Time,Weight,note,count\na,b,-1,2,\"'q' \"\"r\"\" [s], \\t;\",1\n"
                                + "a,b,0.000012,0.123456789,<[1]>,\na,b,3e10,1e-9,\"u\tv\u0001w\",3\nb,c,-1,4,x,5\nb,c,-1,1,y,5\n"),
                list(
                        "overlapping and touching intervals",
                        "2",
                        "Source,Target,Start,End,Weight\na,b,1,3,1\na,b,2,4,2\na,b,3,5,3\nb,c,1,2,1\nb,c,6,7.5,1\n"),
                list("open ends", "2", "Source,Target,Start,End,Weight\na,b,,2,1\na,b,4,,2\nb,c,1,6,1\nc,a,,,3\n"),
                list(
                        "days in windows",
                        "1w",
                        "Source,Target,Start,End,Weight\na,b,1969-12-20,1969-12-24,2\na,b,1970-01-07,1970-01-09,3\n"
                                + "b,c,1969-12-22,1970-01-12,1\n"),
                list("days", "", "Source,Target,Date\na,b,2020-01-01\na,b,2020-03-01\nb,c,2020-02-01\n"),
                list(
                        "times of day",
                        "1h",
                        "Source,Target,Time,Weight\na,b,2020-01-01T10:15:00.250Z,1\na,b,2020-01-01T12:00:00Z,2\n"
                                + "b,c,2020-01-01T11:59:59Z,1\n"),
                list(
                        "both directions",
                        "",
                        "Source,Target,Time,Type\na,b,1,Directed\na,b,2,Undirected\nb,c,1,Undirected\nc,a,2,Directed\n"),
                list(
                        "undirected",
                        "",
                        "Source,Target,Time,Type\na,b,1,Undirected\nb,a,2,Undirected\nb,c,,Undirected\n"));
    }

    private static Arguments list(String name, String window, String text) {
        return Arguments.of(name, window, text);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lists")
    void gephiReadsWhatTheWorkspaceHolds(String name, String window, String text) throws IOException {
        Settings settings = Settings.defaults().withSweeps(4).withWindow(window).withNameBy("team");
        Input input = load(text, settings);
        Presentation shown = Presentation.of(
                Fitter.fit(input.network(), settings, Progress.NONE),
                NodeAttribute.of(input.network().attributes(), settings));
        GraphFile.of(input.workspace(), shown, false).layOut();
        Map<String, Object> expected = contents(Containers.model(input.workspace()));
        assertThat(expected).as(name).containsKeys("node a dim3_community", "node a dim3_name", "node a age");

        for (boolean compact : new boolean[] {false, true}) {
            Path out = folder.resolve(compact ? "compact" : "plain");
            GraphFile graph = GraphFile.of(input.listedGraph().orElseThrow(), shown, compact);
            graph.layOut();
            try (OutputFolder output = OutputFolder.open(out, List.of())) {
                graph.write(output);
                output.commit();
            }
            Path file = out.resolve(OutputFolder.GRAPH);
            GraphModel read = open(file);
            assertThat(contents(read)).as(file.toString()).containsExactlyInAnyOrderEntriesOf(expected);
            assertThat(read.getGraph().getEdges().toArray())
                    .allMatch(edge -> edge.getId().equals(Integer.toString(edge.getStoreId())));
            assertThat(ties(Inputs.load(List.of(file), null, settings).network()))
                    .isEqualTo(ties(Inputs.load(List.of(folder.resolve("plain/graph.gexf")), null, settings)
                            .network()))
                    .isNotEmpty();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lists")
    void aGraphFilesListsHoldTheSameValuesAsItsPlainForm(String name, String window, String text) throws IOException {
        Settings settings = Settings.defaults().withSweeps(4).withWindow(window).withNameBy("team");

        for (boolean compact : new boolean[] {false, true}) {
            Input input = load(text, settings);
            Presentation shown = Presentation.of(
                    Fitter.fit(input.network(), settings, Progress.NONE),
                    NodeAttribute.of(input.network().attributes(), settings));
            Path out = folder.resolve(compact ? "compact" : "plain");
            GraphFile graph = GraphFile.of(input.workspace(), shown, compact);
            graph.layOut();
            Map<String, Object> exact = contents(Containers.model(input.workspace()));
            try (OutputFolder output = OutputFolder.open(out, List.of())) {
                graph.write(output);
                output.commit();
            }
            assertThat(contents(open(out.resolve(OutputFolder.GRAPH))))
                    .as(name)
                    .containsExactlyInAnyOrderEntriesOf(exact)
                    .containsKey("node a dim3_name");
        }
    }

    @Test
    void aGraphFileKeepsItsTypesColoursAndZone() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rich.gexf"),
                "<gexf xmlns='http://gexf.net/1.3' xmlns:viz='http://gexf.net/1.3/viz' version='1.3'>"
                        + "<graph mode='dynamic' defaultedgetype='directed' timeformat='date' timezone='Asia/Tokyo'><attributes class='node'>"
                        + "<attribute id='l' title='L' type='liststring'/><attribute id='i' title='I' type='listinteger'/><attribute id='b' title='B' type='boolean'/><attribute id='n' title='N' type='long'/></attributes>"
                        + "<nodes><node id='a' start='2020-01-01'><attvalues><attvalue for='l' value='[x, y]'/><attvalue for='i' value='[1, 2]'/><attvalue for='b' value='true'/>"
                        + "<attvalue for='n' value='9007199254740993'/></attvalues></node><node id='b&#10;c'/></nodes><edges>"
                        + "<edge id='e' source='a' target='b&#10;c' kind='kin' weight='2.5' start='2020-01-02' end='2020-01-04'><viz:color r='1' g='2' b='3'/></edge></edges></graph></gexf>");
        Input input = Inputs.load(List.of(file), null, Settings.defaults());
        Map<String, Object> expected = contents(Containers.model(input.workspace()));
        try (OutputStream out = Files.newOutputStream(folder.resolve("again.gexf"))) {
            GexfWriter.write(null, Containers.model(input.workspace()), true, out);
        }
        GraphModel read = open(folder.resolve("again.gexf"));
        Map<String, Object> found = contents(read);
        // Days of another zone are written as moments.
        List.of(expected, found).forEach(contents -> contents.remove("time"));
        assertThat(found).usingRecursiveComparison().isEqualTo(expected);
        assertThat(Zones.of(read)).hasToString("Asia/Tokyo");
        assertThat(read.getGraph().getEdge("e").getRGBA()).isEqualTo(0xFF010203);
    }

    @Test
    void aFailedWriteIsThrown() throws IOException {
        ListedGraph graph =
                load("Source,Target\na,b\n", Settings.defaults()).listedGraph().orElseThrow();
        GraphModel nodes = GraphModel.Factory.newInstance();
        graph.addNodesTo(nodes);
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatIOException()
                .isThrownBy(() -> GexfWriter.write(graph, nodes, false, closed))
                .withMessage("Stream closed");
    }

    private Input load(String edges, Settings settings) throws IOException {
        return Inputs.load(
                List.of(Files.writeString(folder.resolve("edges.csv"), edges)),
                Files.writeString(folder.resolve("nodes.csv"), NODES),
                settings);
    }

    private static List<List<Integer>> ties(Network network) {
        List<List<Integer>> ties = new ArrayList<>();
        for (int tie = 0; tie < network.ties().size(); tie++) {
            ties.add(List.of(network.ties().source(tie), network.ties().target(tie)));
        }
        return ties;
    }

    private static GraphModel open(Path file) throws IOException {
        Containers.projects().newProject();
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        Container container = importer.importFile(file.toRealPath().toFile());
        container.getLoader().setAutoScale(false);
        assertThat(container.getReport().getIssuesList(100))
                .filteredOn(issue -> issue.getLevel() != Issue.Level.INFO)
                .extracting(Issue::getMessage)
                .isEmpty();
        importer.process(
                container, new DefaultProcessor(), Containers.projects().getCurrentWorkspace());
        return Containers.model(Containers.projects().getCurrentWorkspace());
    }

    private static Map<String, Object> contents(GraphModel model) {
        Map<String, Object> contents = new TreeMap<>();
        contents.put(
                "time", List.of(model.getTimeFormat(), model.getConfiguration().getTimeRepresentation()));
        for (Node node : model.getGraph().getNodes().toArray()) {
            String name = "node " + node.getId();
            contents.put(name, List.of(node.getStoreId(), node.x(), node.y(), node.size(), node.getRGBA()));
            addValues(name, node, model.getNodeTable(), contents);
        }
        for (Edge edge : model.getGraph().getEdges().toArray()) {
            String name = "edge " + edge.getStoreId();
            contents.put(
                    name,
                    Arrays.asList(
                            edge.getSource().getId(),
                            edge.getTarget().getId(),
                            edge.isDirected(),
                            edge.getTypeLabel()));
            addValues(name, edge, model.getEdgeTable(), contents);
            // In a workspace they come from a counter that all imports share.
            contents.remove(name + " id");
        }
        return contents;
    }

    private static void addValues(String name, Element element, Table table, Map<String, Object> contents) {
        for (Column column : table.toArray()) {
            Object value = element.getAttribute(column);
            if (value instanceof TimeMap) {
                TimeMap<?, ?> map = (TimeMap<?, ?>) value;
                value = List.of(Arrays.asList(map.toKeysArray()), Arrays.asList(map.toValuesArray()));
            } else if (value instanceof TimeSet) {
                value = Arrays.asList(((TimeSet<?>) value).toArray());
            }
            contents.put(name + " " + column.getId(), Arrays.asList(column.getTitle(), column.getTypeClass(), value));
        }
    }
}
