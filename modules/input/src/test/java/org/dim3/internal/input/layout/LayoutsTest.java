package org.dim3.internal.input.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.Lists;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "% asym multiposweighted~% 2 2 2~1\t2 3 1704067200~2\t1 1 1704067200|2024-01-01: 1>2*3.0 2>1",
                "% bip unweighted~1 1~2 1|1: 1-target 1 2-target 1",
                "# Undirected graph: x.txt~# Nodes: 2 Edges: 1~# FromNodeId\tToNodeId~0\t1|1: 0-1",
                "%MatrixMarket matrix coordinate real general~3 3 2~1 2 0.5~2 1 4|1: 1>2*0.5 2>1*4.0",
                "%%MatrixMarket matrix coordinate pattern general~% a, b~1 2 2~1 1~1 2|1: 1-target 1 1-target 2",
                "%%MatrixMarket matrix array integer symmetric~3 3~0~2~0~0~1~0|1: 1-2*2.0 2-3",
                "a b {}~b c {'weight': 2.5, 'note': \"x, y: it's\"}|1: a>b b>c*2.5",
                "Ann Lee,Bo,{'date': datetime.date(2019, 1, 31), 'weight': np.int64(2)}|2019-01-31: Ann Lee>Bo*2.0",
                "\"a\" \"b\" \"c\"~\"a\" 0 1 0~\"b\" 0 0 2~\"c\" 0 0 0|1: a>b b>c*2.0",
                "name,b,a,c~a,1,,~b,,,x~c,,,|1: a>b b>c",
                ",X1,X2~1,0,1~2,0,0|1: 1>2",
                "Woman,E1,E2,E3~a,1,0,0~b,0,1,1|1: E1-a E2-b E3-b",
                ",1,2,3~1,1,0,0~2,0,1,1|1: 1-target 1 2-target 2 2-target 3",
                "0,2,0~0,0,7~3,0,0|1: 1>2*2.0 2>3*7.0 3>1*3.0",
                "1 0 0 1~0 1 0 0|1: 1-target 1 1-target 4 2-target 2",
                ",left,right~0,0,1~1,0,2~2,1,2|1: 0>1 0>2 1>2",
                "Trade~Country,Partner,X1990,X1995~a,b,3,~b,a,NA,1|1990: a>b*3.0; 1995: b>a",
                "exporter,importer,good,2019-01,2019-02~a,b,tea,1,0~b,a,tea,,2|2019-01-01: a>b; 2019-02-01: b>a*2.0",
                "a,b,c~0,1,0~0,0,2~0,0,0|1: a>b b>c*2.0",
                ",E1,E2,Total~a,1,0,1~b,1,1,2~Total,2,1,3|1: E1-a E1-b E2-b",
                "Name,Meeting,Club,Event~a,1,0,1~b,0,1,0|1: Club-b Event-a Meeting-a",
                "from,to,1990,1995~a,b,1500,2000|1990: a>b*1500.0; 1995: a>b*2000.0",
                "ego,alter,wave1,wave2~a,b,1,0~b,a,0,1|1: a>b; 2: b>a",
                "Letters sent from the port to the city~Kept by the clerk, who left~Maker,Taker,Year~a,b,1|1: a>b",
                "Sent from a to b~Read with care~Source\tTarget~a\tb|1: a>b",
                "person,event~a,x;y~b,y;x~c,x; y|1: a>x a>y b>x b>y c>x c>y",
                "From,To~a,b; c~b,a|1: a>b a>c b>a",
                "From,To~a@x,\"b@x, c@x\"|1: a@x>b@x a@x>c@x",
                "From,To~\"Doe, Jo\",\"Roe, Al; Poe, Ed\"|1: Doe, Jo>Poe, Ed Doe, Jo>Roe, Al",
                "user,mentions~a,\"['b', 'c']\"~b,[]|1: a>b a>c",
                "Source,Target~a,\"b, c and d\"~b,c~c,d|1: a>b a>c a>d b>c c>d",
                "Source,Target~a,S & M~a,S and M~S,M|1: S>M a>S & M a>S and M",
                "Name,Pick 1,Pick 2~a,b,c~b,c,~c,a,b|1: a>b a>c b>c c>a c>b",
                "Paper,Author 1,Author 2,Author 3~p,a,b,c~q,a,,|1: p>a p>b p>c q>a",
                "Source,Target,30min,1h,2h~a,b,1,1,1|30: a>b; 60: a>b; 120: a>b",
                "1 2 3 4~2 3 4~3 4|1: 1>2 1>3 1>4 2>3 2>4 3>4",
                "Source,Target~Trinidad and Tobago,\"Korea, South\"|1: Trinidad and Tobago>Korea, South",
                "Source,Target,Text~a,b,\"Dear b,~yes, no, maybe\"|1: a>b",
                "onset,terminus,tail,head~0,2,1,2~1,1,2,3~2,3,3,1|0: 1>2; 1: 1>2 2>3; 2: 3>1"
            })
    void readsEveryShape(String text, String ties) throws IOException {
        assertThat(Lists.ties(Lists.read(folder, text, Settings.defaults()))).isEqualTo(ties);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "%%MatrixMarket matrix coordinate pattern general~3 3 2~1 2|cut short",
                "%%MatrixMarket matrix coordinate pattern general~2000000000 2000000000 1~1 2|at most 10,000,000 nodes",
                "% asym dynamic~1 2 1 5~1 2 -1 6|added and removed",
                "0 1 0~0 0 1~1 0 0~0 0 1~1 0 0~0 1 0|2 square matrices",
                "Ann Lee Bo {'year': 1}|delimiter",
                "Source\tTarget\tText~a\tb\t\"so~b\tc\tit ends\"|quotation mark"
            })
    void refusesWhatItCannotTrust(String text, String question) throws IOException {
        assertThatThrownBy(() -> Lists.read(folder, text, Settings.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(question);
    }

    @Test
    void aMatrixKeepsItsZerosWithoutWeights() throws IOException {
        Network network = Lists.read(
                folder, ",a,b,c~a,0,5,0~b,0,0,0~c,0,0,0", Settings.defaults().withWeightColumn("none"));
        assertThat(Lists.ties(network)).isEqualTo("1: a>b");
        assertThat(network.nodeCount()).isEqualTo(3);
    }

    @Test
    void refusesTextsThatAreOverTheLimits() {
        String longest = "x".repeat(Limits.TEXT);
        Map.of(
                        "a," + longest + "x",
                        "a cell of more",
                        ("," + longest).repeat(5),
                        "more than 16,000,000",
                        "a," + "x".repeat(Limits.ID + 1),
                        "in an id")
                .forEach((row, limit) -> assertThatThrownBy(
                                () -> Lists.read(folder, "Source,Target~" + row, Settings.defaults()))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(limit));
    }
}
