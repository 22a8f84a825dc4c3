package org.dim3.internal.input.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Direction;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.Lists;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.plan.Question;
import org.dim3.internal.input.workspace.Counts;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader hands on besides bare ties: direction, kinds, signs, modes, lists and attributes. */
class EvidenceTest {
    private static final Settings DEFAULTS = Settings.defaults();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private Input load(String text, Settings settings) throws IOException {
        return Inputs.load(List.of(file("edges.csv", text)), null, settings);
    }

    private static Network throughGephi(Input input) {
        return WorkspaceReader.read(Containers.model(input.workspace()), DEFAULTS);
    }

    private static String layers(Network network) {
        return network.layers().stream()
                .map(layer -> layer.kind()
                        + (layer.hostile() ? "-" : "+")
                        + IntStream.range(0, layer.ties().size())
                                .mapToObj(tie -> Long.toString(Math.round(layer.weight(tie))))
                                .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target,weight~a,b,2~a,b,-3|+2 -3",
                "source,target,weight,sign~a,b,2,+~b,c,3,-|+2 -3",
                "source,target,sign~a,b,friend~b,c,enemy|+1 -1",
                "source,target,Kind,weight~a,b,work,1~a,b,lunch,2~b,c,work,-4|lunch+2 work+1 work-4",
                "source,target,Type~a,b,kin~b,c,work|kin+1 work+1",
                "source,target,Type,relation~a,b,Directed,kin~b,c,Directed,work|kin+1 work+1",
                "a likes b~b likes c~c helps a~d likes a|helps+1 likes+1,1,1",
                "a b + 1~b c - 1~a c + 2|+1,1 -1"
            })
    void eachKindAndSignIsALayerInTheFileAndInGephi(String text, String layers) throws IOException {
        Input input = load(text, DEFAULTS);
        assertThat(layers(input.network())).isEqualTo(layers);
        assertThat(layers(throughGephi(input))).isEqualTo(layers);
    }

    @Test
    void kindsAreMergedInTheTiesAndCanBeChosen() throws IOException {
        String text = "source,target,how~a,b,work~a,b,lunch~b,c,work";
        Settings named = DEFAULTS.withKindColumn("how");
        Network network = load(text, named).network();
        assertThat(Lists.ties(network)).isEqualTo("1: a>b*2.0 b>c");
        assertThat(layers(network)).isEqualTo("lunch+1 work+1,1");
        assertThat(layers(load(text, named.withKinds("Work")).network())).isEqualTo("work+1,1");
        assertThatThrownBy(() -> load(text, named.withKinds("kin")))
                .hasMessageContainingAll("'kin'", "'lunch', 'work'");
    }

    @Test
    void onlyHostileEdgesHaveAColourOfTheirOwn() throws IOException {
        Input input = load("source,target,year,weight~a,b,2001,2~a,b,2002,-1~b,c,2001,1", DEFAULTS);
        assertThat(input.workspace()
                        .getLookup()
                        .lookup(GraphModel.class)
                        .getGraph()
                        .getEdges()
                        .toCollection())
                .filteredOn(edge -> edge.alpha() > 0)
                .singleElement()
                .matches(edge -> edge.r() > 2 * edge.g() && edge.getWeight() < 0);
    }

    @Test
    void pajeksRelationsAreKinds() throws IOException {
        Path file = file("g.net", "*Vertices 3~*Arcs :1 \"likes\"~1 2~*Arcs :2 \"fights\"~1 2 -2");
        assertThat(layers(Inputs.load(List.of(file), null, DEFAULTS).network())).isEqualTo("fights-2 likes+1");
    }

    @Test
    void peopleAndEventsAreTwoModes() throws IOException {
        Network network = load("person,event~a,x~b,x~b,y", DEFAULTS).network();
        assertThat(IntStream.range(0, 4).map(network::mode)).containsExactly(0, 0, 1, 1);
        assertThat(load("source,target~a,b~b,c", DEFAULTS).network().modeCount())
                .isEqualTo(1);
    }

    /** Every pair of twelve nodes, once. */
    private static String pairs(String header, IntUnaryOperator name) {
        return header
                + IntStream.range(0, 144)
                        .filter(pair -> pair / 12 < pair % 12)
                        .mapToObj(pair -> "~" + name.applyAsInt(pair / 12) + "," + name.applyAsInt(pair % 12))
                        .collect(Collectors.joining());
    }

    @Test
    void tiesInOneOrderOfTheNodesAreUndirectedUnlessSomethingSaysOtherwise() throws IOException {
        String byIds = pairs("source,target", node -> node);
        Input input = load(byIds, DEFAULTS);
        assertThat(input.network().directed()).isFalse();
        assertThat(throughGephi(input).directed()).isFalse();
        assertThat(input.network().provenance().timeSource()).contains("read as undirected");
        assertThat(input.network().provenance().warnings()).isEmpty();
        Network shuffled =
                load(pairs("source,target", node -> 5 * node % 12), DEFAULTS).network();
        assertThat(shuffled.directed()).isFalse();
        assertThat(Counts.warnings(shuffled)).contains("--directed");
        for (Input directed : List.of(
                load(byIds, DEFAULTS.withDirection(Direction.DIRECTED)),
                load(byIds + "~11,0", DEFAULTS),
                load(pairs("citing,cited", node -> node), DEFAULTS))) {
            assertThat(directed.network().directed()).isTrue();
            assertThat(directed.network().provenance().warnings()).isEmpty();
        }
        Network circular = load(byIds.replace("~0,11", "~11,0"), DEFAULTS).network();
        assertThat(circular.directed()).isTrue();
        assertThat(Counts.warnings(circular)).contains("--undirected");
    }

    @Test
    void rowsOfListsGetAQuestionWhoseAnswersGiveBothNetworks() throws IOException {
        String text = "Authors,Title,Keywords~a; b; c,On x,sea; sand~b; d,On y,sea; kelp";
        Question question = ImportPreview.of(List.of(file("edges.csv", text)), null, DEFAULTS)
                .question()
                .flatMap(Question::behind)
                .orElseThrow();
        Settings together = question.answers().get(0).applyTo(DEFAULTS);
        assertThat(Lists.ties(load(text, together).network())).isEqualTo("1: a-b a-c b-c b-d");
        assertThat(Lists.ties(
                        load(text, question.answers().get(1).applyTo(DEFAULTS)).network()))
                .isEqualTo("1: a>On x b>On x b>On y c>On x d>On y");
        Network limited = load(text, together.withPairsPerRow(2)).network();
        assertThat(Lists.ties(limited)).isEqualTo("1: b-d");
        assertThat(Counts.warnings(limited)).contains("Left out 1 row", "--pairs-per-row");
        assertThat(Lists.ties(
                        load("Who~a; b; c~b; d", DEFAULTS.withTogether("Who")).network()))
                .isEqualTo("1: a-b a-c b-c b-d");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':1,'target':0,'value':3}]}|1: b>a*3.0",
                "{'network':{'items':[{'id':1,'label':'A'},{'id':2,'label':'B'}],'links':[{'source_id':1,'target_id':2,'strength':2}]}}|1: 1-2*2.0",
                "{'options':{'type':'undirected'},'nodes':[{'key':'a'},{'key':'b'}],'edges':[{'source':'b','target':'a','attributes':{'year':2001}}]}|2001: a-b",
                "{'elements':[{'data':{'id':'a'}},{'data':{'id':'b'}},{'data':{'id':'e','source':'a','target':'b'}}]}|1: a>b",
                "[{'from':'a','to':'b'}]|1: a>b"
            })
    void readsTheJsonOfOtherTools(String json, String ties) throws IOException {
        assertThat(Lists.ties(load(json.replace('\'', '"'), DEFAULTS).network()))
                .isEqualTo(ties);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year~a,b,1990~a,b,1995",
                "start,end~a,b,1990,1990~a,b,1995,1996",
                "date~a,b,1990-05-01~a,b,1995-05-01"
            })
    void aNodeTableWithATimeHoldsAttributesThatChange(String edges) throws IOException {
        Path nodes = file("nodes.csv", "Id,Year,Bloc,Coast~a,1992,CIS,no~a,1980,Soviet,no~b,1980,West,yes");
        Input input = Inputs.load(List.of(file("edges.csv", "source,target," + edges)), nodes, DEFAULTS);
        for (Network network : List.of(input.network(), throughGephi(input))) {
            assertThat(network.attributes()).extracting(Attribute::name).containsExactly("Bloc", "Coast");
            Attribute bloc = network.attributes().get(0);
            assertThat(bloc.value(network.slots().first(0))).isEqualTo("Soviet");
            assertThat(bloc.value(network.slots().first(1) - 1)).isEqualTo("CIS");
        }
    }

    @Test
    void theFileIsNotReadAgainForTheGraph() throws IOException {
        Input input = load("source,target,note~a,b,kept", DEFAULTS);
        Files.delete(folder.resolve("edges.csv"));
        assertThat(Containers.model(input.workspace())
                        .getGraph()
                        .getEdges()
                        .toArray()[0]
                        .getAttribute("note"))
                .isEqualTo("kept");
    }

    @Test
    void aWorkspaceOfIntervalsGivesTheSameNetworkAsOneOfTimestamps() throws IOException {
        Input input = load("source,target,year,weight~a,b,2001,2~a,b,2002,3~b,c,2002,1~c,d,2004,1", DEFAULTS);
        GraphModel model =
                Containers.model(EdgeListWorkspace.build(input.listedGraph().orElseThrow(), "edges", true));
        assertThat(model.getConfiguration().getTimeRepresentation()).isEqualTo(TimeRepresentation.INTERVAL);
        assertThat(WorkspaceReader.read(model, DEFAULTS))
                .usingRecursiveComparison()
                .ignoringFields("provenance", "files")
                .isEqualTo(input.network());
    }
}
