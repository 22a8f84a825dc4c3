package org.dim3.internal.input.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.Lists;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.input.load.TimedImport;
import org.dim3.internal.input.workspace.OpenProject;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files below, ~ is a line end. */
class FormatsTest {
    @TempDir
    Path folder;

    private Network read(String extension, Settings settings, String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(
                    folder.resolve("wave" + (files.size() + 1) + "." + extension), text.replace("~", "\r\n")));
        }
        return Inputs.load(files, null, settings).network();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "net|*Vertices 3~*Edges~2 1 2.5~~% note~3 2|1: 1-2*2.5 2-3",
                "net|*Vertices 2~*Arcs~1 2~*Edges~1 2|1: 1>2*2.0 2>1",
                "net|*Vertices 3~*Arcslist~1 2 3|1: 1>2 1>3",
                "net|*Vertices 3 1~*Matrix~0 4|1: 1-3*4.0",
                "net|*Vertices 2~1 \"a b\" 0.1 0.2 [1-*]~*Arcs~1 2 1 [1-3, 5]|1: 1>2; 2: 1>2; 3: 1>2; 4:; 5: 1>2",
                "txt|*Network x~*Vertices 2~*Arcs~1 2|1: 1>2",
                "paj|*Network x~*Vertices 2~*Arcs~1 2~*Partition p~*Vertices 2~1~2~*Network y~*Vertices 5~*Arcs~4 5|1: 1>2",
                "gml|# note~graph [node [id 1] node [id 2] edge [source 2 target 1 value 3]]|1: 1-2*3.0",
                "gml|graph [~edge [ id 0 source 1 target 2 year 1 ]~edge [ id 0 source 1 target 2 year 2.5 ]~directed 1~]|1: 1>2; 2.5: 1>2",
                "graphml|<graphml><graph edgedefault='undirected'><node id='g'><graph><node id='a'/><node id='b'/><edge source='b' target='a'/></graph></node><edge source='g' target='a'/></graph></graphml>|1: a-b a-g",
                "graphml|<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'><default>4</default></key><graph edgedefault='directed'><edge source='a' target='b'/><edge source='a' target='b' directed='0'><data key='w'>1</data></edge></graph></graphml>|1: a>b*5.0 b>a",
                "gexf|<gexf><graph defaultedgetype='directed'><edge source='a' target='b' start='1' endopen='2'/><edge source='b' target='c' start='1' end='3'/><edge source='c' target='a' start='2' endopen='3'/></graph></gexf>|1: a>b b>c; 2: b>c c>a; 3: b>c",
                "gexf|<gexf><graph><attributes class='edge' mode='dynamic'><attribute id='weight' type='double'/></attributes><edge source='a' target='b'><attvalue for='weight' value='2' start='1'/><attvalue for='weight' value='3' start='2'/></edge><edge source='b' target='c' start='1' end='2'/></graph></gexf>|1: a-b*2.0 b-c; 2: a-b*3.0 b-c",
                "gexf|<gexf><graph timeformat='date'><edge source='a' target='b' start='2024-01-01' end='2024-01-14'/><edge source='b' target='c' start='2024-01-01' end='2024-01-07'/><edge source='c' target='a' start='2024-01-08' end='2024-01-14'/></graph></gexf>|2024-01-01: a-b b-c; 2024-01-08: a-b a-c",
                "gexf|<gexf><graph><node id='a' start='1900' end='1990'/><node id='b' start='1910'/><edge source='a' target='b' start='1950' end='1951'/></graph></gexf>|1950: a-b; 1951: a-b"
            })
    void followsTheSpecifications(String extension, String text, String ties) throws IOException {
        assertThat(Lists.ties(read(extension, Settings.defaults(), text))).isEqualTo(ties);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "net|*Vertices 2~1 \"a\"~2 \"b\"~*Arcs~1 2|*Vertices 2~1 \"b\"~2 \"c\"~*Arcs~1 2|1: a>b; 2: b>c",
                "net|*Vertices 2~1 \"a\"~2 \"b\"~*Arcs~1 2|*Vertices 2~1 \"a\"~2 \"b\"~*Arcs~2 1|1: 1>2; 2: 2>1",
                "gml|graph [node [id 0 label \"Zo&#235;\"] node [id 1 label \"b\"] edge [source 0 target 1]]|graph [node [id 0 name \"x\" label \"b\"] node [id 1 label \"c\"] edge [source 0 target 1]]|1: Zoë-b; 2: b-c",
                "gexf|<gexf><graph idtype='integer'><node id='0' label='a'/><node id='1' label='b'/><edge id='0' source='0' target='1'/></graph></gexf>|<gexf><graph><node id='0' label='b'/><node id='1' label='c'/><edge id='0' source='0' target='1'/></graph></gexf>|1: a-b; 2: b-c",
                "gexf|<gexf><graph><node id='p' label='Miss A'/><node id='q' label='B'/><edge source='p' target='q'/></graph></gexf>|<gexf><graph><node id='p' label='Mrs A'/><node id='q' label='B'/><edge source='p' target='q'/></graph></gexf>|1: p-q; 2: p-q"
            })
    void matchesTheNodesOfPeriodsByName(String extension, String first, String second, String ties) throws IOException {
        assertThat(Lists.ties(read(extension, Settings.defaults(), first, second)))
                .isEqualTo(ties);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "net|*Vertices 2000000000|at most 10,000,000 nodes",
                "dl|dl n=2000000000 format=edgelist1~data:~1 2|at most 10,000,000 nodes",
                "net|*Vertices 2~*Arcs~1 3|Line 3",
                "net|*Vertices 2~*Matrix~0 1 1|cut short",
                "net|*Vertices 2~*Events~TI 1|time events",
                "gml|graph [ node [ id 1 ]|cut short"
            })
    void refusesWithTheCause(String extension, String text, String cause) throws IOException {
        assertThatThrownBy(() -> read(extension, Settings.defaults(), text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesDeepNestingAndNamesThatCannotBeMatched() {
        Settings usual = Settings.defaults();
        assertThatThrownBy(() -> read("gml", usual, "graph [ ".repeat(50_000)))
                .hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> read("graphml", usual, "<graphml>" + "<node id='a'>".repeat(50_000)))
                .hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> read("net", usual, "*Vertices 2~1 a~2 a", "*Vertices 2~1 b~2 a"))
                .hasMessageContaining("cannot be matched");
    }

    @Test
    void takesTheWeightFromTheColumnThatIsNamed() throws IOException {
        String graph = "graph [ edge [ source 1 target 2 weight 3 cost 7 ] ]";
        assertThat(Lists.ties(read("gml", Settings.defaults().withWeightColumn("Cost"), graph)))
                .isEqualTo("1: 1-2*7.0");
        assertThat(Lists.ties(read("gml", Settings.defaults().withWeightColumn("none"), graph)))
                .isEqualTo("1: 1-2");
        assertThatThrownBy(() -> read("gml", Settings.defaults().withWeightColumn("price"), graph))
                .hasMessageContaining("'cost'");
    }

    @Test
    void aWorkspaceRemembersThatItsEndsAreOpen() throws IOException {
        Path spells = Files.writeString(folder.resolve("spells.csv"), "onset,terminus,tail,head\n1,2,a,b\n2,3,b,c\n");
        Path saved = new OpenProject(TimedImport.run(List.of(spells), null, Settings.defaults())
                        .workspace())
                .save(folder.resolve("saved.gephi"));
        assertThat(Lists.ties(
                        Inputs.load(List.of(saved), null, Settings.defaults()).network()))
                .isEqualTo("1: a>b; 2: b>c");
    }
}
