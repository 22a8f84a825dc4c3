package org.dim3.internal.input.edgelist;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EdgeListFuzzerTest {
    private static final List<String> TABLES = List.of(
            "source,target,time,weight\na,b,1,2\nb,c,2.5,1\n",
            "from;to;start;end\na;b;31/01/2024 09:30;\nb;c;01/02/2024;2024-03\n",
            "source target timeset weight\na b <[1, 3]; [4, inf]> <[1, 2, 0.5]>\n",
            "source,target,year,month,day\na,b,2024,Feb,29\n",
            "1700000000 a b\n1700000020 b c\n",
            ",a,b\na,0,1\nb,2,0\n",
            "% bip posweighted\n1 1 2 1700000000\n2 1 1 1700000900\n",
            "%%MatrixMarket matrix coordinate real general\n2 3 2\n1 2 0.5\n2 3 1\n",
            "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n",
            "a b {'year': 2019, 'weight': 2}\nb c {}\n",
            "0 1 0\n0 0 1\n1 0 0\n",
            "from,to,1990,1995\na,b; c,1,0\nb,a,,2\n",
            "person,event,date\n1,1,c. 1650\n2,1,15 March 44 BC\n2,2,1700-02-29\n3,2,n.d.\n",
            "onset,terminus,tail,head\n1,2,a,b\n4,6,b,c\n",
            WorkbookTest.ROWS);

    private static void survives(int settings, String text) {
        assertThatCode(() ->
                        EdgeListFuzzer.fuzzerTestOneInput(((char) settings + text).getBytes(StandardCharsets.UTF_8)))
                .as("%d: %s", settings, text)
                .doesNotThrowAnyException();
    }

    @Test
    void aQuestionAboutAHeaderWithALineBreakIsOneLine() {
        survives(
                0,
                "\"\",Ada.Lind,Bram.Oake,\"Cleo.Par\nk\",Dov.Reed\nAda Lind,0,1,1,0\nBram Oake,0,0,1,0\nCleo Park,1,0,0,1\013\"Dov Reed\",0,0,1,0\n");
    }

    @Test
    void damagedTablesAreReadOrRefused() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            survives(random.nextInt(9), Damage.to(TABLES.get(random.nextInt(TABLES.size())), random));
        }
    }
}
