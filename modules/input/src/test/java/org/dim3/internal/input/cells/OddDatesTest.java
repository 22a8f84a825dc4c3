package org.dim3.internal.input.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.Lists;
import org.dim3.internal.input.workspace.Counts;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddDatesTest {
    @TempDir
    Path folder;

    private Network read(String dates) throws IOException {
        return Lists.read(folder, "Source;Target;Date~a;b;" + dates.replace(";", "~a;b;"), Settings.defaults());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ca. 1650;[1651?];circa 1652;1653 (?)|1650 1651 1652 1653|4 uncertain dates",
                "[14 March 1650];[March 15, 1650];16 March [1650]|1650-03-14 1650-03-15 1650-03-16|3 uncertain dates",
                "1642-03-14;1642-??-??;00/07/1643;1644-05-XX|1642-01-01 1642-03-14 1643-07-01 1644-05-01|Placed 3 dates",
                "16420314;16420000;16430700|1642-01-01 1642-03-14 1643-07-01|``",
                "1650;March 1650;14 March 1650|1650-01-01 1650-03-01 1650-03-14|Placed 2 dates",
                "1700-02-29;29 Feb 1500;1600-02-29|1500-02-28 1600-02-29 1700-02-28|2 uncertain dates",
                "12 Feb 1650/1;3 May 1651 O.S.|1651-02-12 1651-05-03|1 uncertain date",
                "59 BCE;c. 44 B.C.;AD 14|-59 -44 14|1 uncertain date",
                "15 March 44 BC;59 BC|-0058-01-01 -0043-03-15|Placed 1 date",
                "14 March 796;800;25/12/800|0796-03-14 0800-01-01 0800-12-25|Placed 1 date",
                "1650;s.d.;undated;[n.d.];1651|1650 1651|Set aside 3 rows",
                "1650;165?;1651|1650 1651|'165?' (line 3",
                "1650;Easter;1651|1650 1651|Set aside 1 row",
                "1650;March;1651|1650 1651|Set aside 1 row",
                "1650-02-01;1650-02-31;1651-02-01|1650-02-01 1651-02-01|Set aside 1 row",
                "1650-02-01;5;1651-02-01|1650-02-01 1651-02-01|such as 5",
                "1650-02-01;5 May;1651-02-01|1650-02-01 1651-02-01|Set aside 1 row",
                "13/02/1650;14/02/1650;02/15/1650;01/03/1650|1650-02-13 1650-02-14 1650-03-01|'02/15/1650'",
                "20240131;20240231;20240301|2024-01-31 2024-03-01|Set aside 1 row",
                "1704067200;0;1704153600|2024-01-01 2024-01-02|Set aside 1 row",
                "14.iii.1650;2 XII 1650|1650-03-14 1650-12-02|``",
                "2009-10;2010-11|2009 2010|``",
                "1999-00;2000-01;2012/13|1999 2000 2012|``",
                "2009-10;2009-11|2009-10-01 2009-11-01|``",
                "Dec-14;Jan-15;Feb-15|2014-12-01 2015-01-01 2015-02-01|``"
            })
    void readsAColumnAsAWhole(String dates, String starts, String warning) throws IOException {
        Network network = read(dates);
        assertThat(IntStream.range(0, network.snapshotCount())
                        .mapToObj(at -> network.snapshot(at).startText()))
                .containsExactly(starts.split(" "));
        assertThat(Counts.warnings(network)).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Jan 15;Feb 03", "15 Jan;3 Feb", "Jan 1;Feb 1;Mar 1"})
    void asksForYearsThatAreMissing(String dates) {
        assertThatThrownBy(() -> read(dates)).isInstanceOf(InputException.class).hasMessageContaining("no full year");
    }

    @Test
    void periodsThatCountDifferentThingsAreNotThinnedOut() {
        assertThatThrownBy(() -> read("pre 1;pre 2;pre 3;post 1;post 2")).hasMessageContaining("'post 1'");
    }
}
