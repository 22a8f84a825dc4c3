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
            WorkbookTest.ROWS);
    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            " ",
            "\n",
            "\"",
            "#",
            "<[",
            "]>",
            "-",
            ".",
            ":",
            "0",
            "99999999999999",
            "e300",
            "e-300",
            "inf",
            "NA");

    private static void survives(int settings, String text) {
        assertThatCode(() ->
                        EdgeListFuzzer.fuzzerTestOneInput(((char) settings + text).getBytes(StandardCharsets.UTF_8)))
                .as("%d: %s", settings, text)
                .doesNotThrowAnyException();
    }

    @Test
    void damagedTablesAreReadOrRefused() {
        Random random = new Random(1);
        for (int trial = 0; trial < 700; trial++) {
            StringBuilder text = new StringBuilder(TABLES.get(random.nextInt(TABLES.size())));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            }
            survives(random.nextInt(7), text.toString());
        }
    }
}
