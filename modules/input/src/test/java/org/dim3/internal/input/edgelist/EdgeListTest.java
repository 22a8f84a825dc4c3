package org.dim3.internal.input.edgelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables below, ~ is a line end. */
class EdgeListTest {
    private static final Settings DEFAULTS = Settings.defaults();
    private static final String PLAIN = "1: a>b; 2: b>c";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private Network read(String text, Settings settings) throws IOException {
        return Lists.read(List.of(file("edges.csv", text)), settings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Target,Timestamp~a,b,1~b,c,2~",
                "source;TARGET;year\r\na;b;1\r\nb;c;2",
                "From\tTo\tWave\ra\tb\t1\rb\tc\t2\r",
                "src  dst   t~ a  b 1 ~b\tc 2",
                "\ufeff\"Source\", \"Target\", \"Time\"~\"a\", \"b\", \"1.0\"~b , c ,2,,",
                "Ties from source to target~Made in 2024,,~,,~Source,Target,Time~~a,b,1~# a note, here~b,c,2~Total,,3",
                "sep=|~time|node_2|node_1~1|b|a~2|c|b",
                "# FromNodeId ToNodeId Time~a b 1~b c 2",
                "% a note~% 2 3 3~a b 1~b c 2",
                ",source_id,target_id,period~0,a,b,wave 1~,source_id,target_id,period~1,b,c,wave 2",
                "Giver,Taker,Round~a,b,1~b,c,2",
                "1 a b x y~2 b c x y",
                "source,target,year,wave~a,b,1,1~b,c,2,2",
                "Source,Target,timeset,year~a,b,<[1]>,7~b,c,<[2.0]>,3"
            })
    void readsTheSameTiesHoweverTheyAreWritten(String text) throws IOException {
        assertThat(Lists.ties(read(text, DEFAULTS))).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "source,target,date~a,b,01/02/2024~b,c,13/02/2024|2024-02-01: a>b; 2024-02-13: b>c",
                "source,target,sent~a,b,1/2/2024~b,c,2/13/2024|2024-01-02: a>b; 2024-02-13: b>c",
                "source;target;Datum;Gewicht~a;b;01.02.2024;1,5~b;c;01.02.2024;1.000|2024-02-01: a>b*1.5 b>c*1000.0",
                "source,target,time~a,b,1704067200|2024-01-01: a>b",
                "source,target,time~a,b,1704067200500|2024-01-01T00:00:00.5: a>b",
                "source,target,date~a,b,45322|2024-01-31: a>b",
                "```csv~source,target,type~b,a,Undirected.~```|1: a-b",
                "source,target,day~a,b,20240131|2024-01-31: a>b",
                "source,target,date~a,b,2023~b,c,2024-03|2023-01-01: a>b; 2024-03-01: b>c",
                "source,target,month,year~a,b,Dec,2023~b,c,Jan,2024|2023-12-01: a>b; 2024-01-01: b>c",
                "source,target,date,time~a,b,2024-01-31,09:30|2024-01-31T09:30:00: a>b",
                "source target time~a b 2024-01-31 09:30|2024-01-31T09:30:00: a>b",
                "a b 3 1704067200|2024-01-01: a>b*3.0",
                "source,target,start,end~a,b,1,2~b,c,2,|1: a>b; 2: a>b b>c",
                "source,target,from,to~a,b,2,1|1: a>b; 2: a>b",
                "source,target,since~a,b,1~b,c,2|1: a>b; 2: a>b b>c",
                "source,target,interval~a,b,<[1, 2]; [4, Infinity]>~b,c,[3,3]|1: a>b; 2: a>b; 3: b>c; 4: a>b",
                "source,target,timeset~a,b,\"<[1, 3]>\"~b,c,\"<[1, 2, 3]>\"|1: a>b b>c; 2: b>c; 3: a>b b>c",
                "source,target,timeset~a,b,\"<[1, 3]>\"~b,c,\"<[2, 2]>\"|1: a>b; 2: a>b b>c; 3: a>b",
                "source,target,weight~a,b,\"<[1, 2.5]; [2, 0]>\"|1: a>b*2.5; 2:",
                "source,target,type,weight,time~b,a,Undirected,2,1~a,b,undirected,,1|1: a-b*3.0",
                "source,target,type,time~a,b,Undirected,1~b,c,Directed,1|1: a>b b>a b>c",
                "source,target,time~#a,#b,1~\"x, \"\"y\"\"\",#b,1|1: #a>#b x, \"y\">#b",
                "source,target,time~a,b,1~b,c,1~a,b,2~a,c,|1: a>b a>c b>c; 2: a>b",
                ",a,b,c~a,0,2,0~b,1,0,0~c,0,0,0|1: a>b*2.0 b>a",
                "i,j,1~j,k,2|1: i>j; 2: j>k"
            })
    void readsTimesAndWeights(String text, String ties) throws IOException {
        assertThat(Lists.ties(read(text, DEFAULTS))).isEqualTo(ties);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "source,target,date~a,b,01/02/2024|'01/02/2024' (line 2 of edges.csv)|--date-order",
                "source,target,date~a,b,13/02/2024~a,b,02/13/2024|disagree|line 3",
                "source,target,year,wave~a,b,2020,2~b,c,2021,1|'wave', 'year'|--time-column",
                "source,target,start,end,year~a,b,1,2,3|'start,end'|--time-column",
                "source,target,time~a,b,1~b,c,soon~c,a,later|'soon' (line 3|--time-column",
                "source,target,time~a,b,2024-01-31~b,c,5|mix dates|'5' (line 3",
                "source,target,weight~a,b,heavy|'heavy' (line 2|not a number",
                "source,target,time~a,b,1~Doe, Jane,b,2|4 cells in line 3|quotation marks",
                "source,target,time~\"a,b,1~b,c,2|Line 2|never closed",
                "a b 1 5~b c 2 6|no header|--time-column",
                "source,time,note~a,1,x|needs a Source and a Target|'note'",
                "source,target,time|no rows|edges.csv",
                "Id,Label~1,Ann|node table|--nodes",
                "{\"nodes\": [1, 2]}|no list of 'links'|CSV",
                "hello|not an edge list|source"
            })
    void stopsWithTheCauseAndTheRemedy(String text, String cause, String remedy) {
        assertThatThrownBy(() -> read(text, DEFAULTS))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, remedy)
                .hasMessageNotContaining("\n");
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        assertThat(Lists.ties(read("source,target,date~a,b,01/02/2024", DEFAULTS.withDateOrder(DateOrder.MONTH_FIRST))))
                .isEqualTo("2024-01-02: a>b");
        String two = "source,target,Year,wave~a,b,1,2~b,c,2,1";
        assertThat(Lists.ties(read(two, DEFAULTS.withTimeColumn("year")))).isEqualTo(PLAIN);
        assertThat(Lists.ties(read(two, DEFAULTS.withTimeColumn("year,")))).isEqualTo("1: a>b; 2: a>b b>c");
        assertThat(Lists.ties(read(two, DEFAULTS.withTimeColumn("none")))).isEqualTo("1: a>b b>c");
        assertThat(Lists.ties(read("a b 1 1~b c 1 2", DEFAULTS.withTimeColumn("4"))))
                .isEqualTo(PLAIN);
        assertThatThrownBy(() -> read(two, DEFAULTS.withTimeColumn("yaer"))).hasMessageContaining("'Year', 'wave'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target,time~a,b,1~c,,2|Skipped 1 row",
                "source,target,time~a,b,1~c,d,NA|1 row with no time",
                "source,target,start,end~a,b,2,1|Turned round 1 interval",
                "source,target,time~1,2.0,1~2,1,1|'2.0' were read as '2'",
                "source,target,time~1,2.0,1~2,1.5,1|'2', '2.0'",
                "source,target,year,goals,cup~a,b,1,3,x~b,c,1,4,y~c,a,2,0,x|Not used: 'goals' could be the weight or the sign, with --weight-column (in Gephi: Weight); 'cup' could be the kind",
                "source,target,time~a,NA,1|Kept 'NA' as a node",
                "source,target,type~a,b,Undirected~b,c,Undirectd|Type 'Undirectd'",
                "source,target,moment~a,b,1|If one of 'moment' is the time",
                "a b 1|read as Source, Target, Time"
            },
            quoteCharacter = '`')
    void warnsOfWhatItGuessedOrLeftOut(String text, String warning) throws IOException {
        assertThat(read(text, DEFAULTS).provenance().warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void readsEveryUsualEncodingPackedOrNot(String encoding, boolean marked) throws IOException {
        byte[] bytes =
                ((marked ? "\ufeff" : "") + "Source,Target\nZo\u00eb,\u0160ime\n").getBytes(Charset.forName(encoding));
        Path packed = folder.resolve("edges.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(bytes);
        }
        for (Path file : List.of(packed, Files.write(folder.resolve("edges.txt"), bytes))) {
            assertThat(Lists.ties(Lists.read(List.of(file), DEFAULTS))).isEqualTo("1: Zo\u00eb>\u0160ime");
        }
    }

    @Test
    void charactersSurviveTheBordersOfBuffers() throws IOException {
        String text = "source,target\n" + "\u4e2d\ud83d\ude00,\u00e9\n".repeat(30_000);
        Path file = Files.write(folder.resolve("long.csv"), text.getBytes(StandardCharsets.UTF_8));
        assertThat(Lists.ties(Lists.read(List.of(file), DEFAULTS))).isEqualTo("1: \u4e2d\ud83d\ude00>\u00e9*30000.0");
    }

    @ParameterizedTest
    @CsvSource({
        "wave10.csv, wave9.csv, 9: b>c; 10: a>b",
        "net_2020_01_x.csv, net_2019_12_x.csv, 2019-12-01: b>c; 2020-01-01: a>b",
        "ties-jun.csv, ties-jan.csv, 1: b>c; 6: a>b",
        "old.csv, new.csv, 1: a>b; 2: b>c"
    })
    void filesWithNoTimeAreOnePeriodEach(String first, String second, String ties) throws IOException {
        List<Path> files = List.of(file(first, "Source,Target~a,b"), file(second, "target;source~c;b"));
        assertThat(Lists.ties(Lists.read(files, DEFAULTS))).isEqualTo(ties);
    }

    @Test
    void aRowWithNoTimeTakesThatOfItsFile() throws IOException {
        Path first = file("x.csv", "Source,Target,book~a,b,1");
        Path second = file("y.csv", "Source,Target,book~b,c,2~a,b,");
        assertThat(Lists.ties(Lists.read(List.of(first, second), DEFAULTS))).isEqualTo("1: a>b; 2: a>b b>c");
        Path untimed = file("z.csv", "Source,Target~a,c");
        assertThatThrownBy(() -> Lists.read(List.of(first, untimed), DEFAULTS)).hasMessageContaining("same header");
    }

    @Test
    void namingTheEdgesYearLeavesTheNodesYearAlone() throws IOException {
        List<Path> files =
                List.of(file("edges.csv", "Source,Target,Year~a,b,1~b,c,2"), file("nodes.csv", "Id,Year~a,7~b,8~c,9"));
        assertThat(Lists.ties(Lists.read(files, DEFAULTS.withTimeColumn("Year"))))
                .isEqualTo(PLAIN);
    }

    @Test
    void nodesFollowTheirTiesUnlessTheTableGivesTheirTime() throws IOException {
        Path edges = file("edges.csv", "Source,Target,Time~a,b,1~b,c,2");
        Path nodes = file("nodes.csv", "Id;Label;start;end~a;Ann;;~c;Cy;1;2~d;Di;;");
        Network network = Lists.read(List.of(nodes, edges), DEFAULTS);
        assertThat(network.label(network.node("a"))).isEqualTo("Ann");
        assertThat(network.slots().of(network.node("a"), 1)).isNegative();
        assertThat(List.of(network.slots().countIn(0), network.slots().countIn(1)))
                .containsExactly(4, 3);
        assertThat(network.provenance().warnings()).singleElement().asString().contains("lacks 1 node", "'b'");
    }
}
