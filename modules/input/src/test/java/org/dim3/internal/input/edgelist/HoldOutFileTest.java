package org.dim3.internal.input.edgelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldOutFileTest {
    @TempDir
    Path folder;

    @Test
    void readsPairsAsSlotsAndCountsThoseThatAreNoPairs() throws IOException {
        HoldOutFile pairs =
                read("\uFEFFSnapshot,Source,Target\r\n2,-1,\"a,\"\"b\"\"\"\r\n\r\n1.0, é,-1\r\n2,é,-1\r\n1,é,é\r\n");

        assertThat(pairs.sourceSlots()).containsExactly(1, 4);
        assertThat(pairs.targetSlots()).containsExactly(3, 0);
        assertThat(pairs.warnings()).singleElement().asString().contains("2 rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,to,time/-1,é,1 | header source,target,snapshot",
                "source,target,snapshot | has no pair",
                "source,target,snapshot/-1,x,1 | no node with the id 'x'",
                "source,target,snapshot/-1,é,1999 | from 1 to 2",
                "source,target,snapshot/-1,é | Row 2"
            })
    void namesTheFault(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsWhatASpreadsheetSaves() throws IOException {
        Path file = Files.writeString(
                folder.resolve("pairs.txt"), "source;target;snapshot\né;-1;1\n", StandardCharsets.UTF_16);

        assertThat(HoldOutFile.read(file, network()).sourceSlots()).containsExactly(4);
    }

    @Test
    void findsAnIdWhoseAccentIsWrittenApart() throws IOException {
        assertThat(read("source,target,snapshot\ne\u0301,-1,1\n").sourceSlots()).containsExactly(4);
    }

    @Test
    void namesAMissingFile() {
        assertThatThrownBy(() -> HoldOutFile.read(folder.resolve("none.csv"), network()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none.csv");
    }

    private HoldOutFile read(String text) throws IOException {
        return HoldOutFile.read(Files.writeString(folder.resolve("pairs.csv"), text), network());
    }

    private static Network network() {
        List<String> ids = List.of("-1", "a,\"b\"", "é");
        NetworkBuilder builder =
                new NetworkBuilder(ids, ids, List.of(Snapshot.numbered(1), Snapshot.numbered(2)), false);
        builder.addTie(0, 1, 0, 1);
        builder.addTie(1, 2, 0, 1);
        builder.addTie(0, 1, 1, 1);
        return builder.build();
    }
}
