package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsTheSnapshots() throws IOException {
        String out = dim3("inspect", Samples.defector(folder)).succeeds().out;
        assertThat(out).startsWith("16 nodes, 226 undirected ties, 4 snapshots").containsPattern("3 +3 +3 +16 +57");
    }

    @Test
    void jsonHasThePromisedNames() throws IOException {
        JsonObject json = inspect(Samples.defector(folder), "--directed");

        assertThat(json.get("nodes").getAsInt()).isEqualTo(16);
        assertThat(json.get("directed").getAsBoolean()).isTrue();
        assertThat(json.getAsJsonArray("warnings")).isEmpty();
        assertThat(json.getAsJsonArray("snapshots")).hasSize(4);
        assertThat(json.getAsJsonArray("snapshots").get(0).getAsJsonObject().keySet())
                .containsExactly("snapshot", "start", "end", "nodes", "ties");
    }

    @Test
    void datesAreTextAndTheWindowIsHonoured() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mail.csv"), "from,to,date\na,b,2024-01-05\nb,c,2024-01-20\na,c,2024-02-11\n");
        JsonObject january =
                inspect(file, "--window=1mo").getAsJsonArray("snapshots").get(0).getAsJsonObject();
        assertThat(january.get("start").getAsString()).startsWith("2024-01-01");
        assertThat(january.get("ties").getAsInt()).isEqualTo(2);
    }

    private static JsonObject inspect(Path file, String option) {
        return JsonParser.parseString(dim3("inspect", file, "--json", option).succeeds().out)
                .getAsJsonObject();
    }

    @Test
    void showsThePartOfEachColumnAndTakesCorrections() throws IOException {
        Path file = Files.writeString(folder.resolve("letters.csv"), "Author,Recipient,Pages,Year\nAda,Bram,3,1801\n");
        assertThat(dim3("inspect", file).succeeds().out)
                .containsPattern("2 +Recipient +target +Bram")
                .containsPattern("Ada +Bram +1801 +1");
        assertThat(inspect(file, "--weight-column=3").getAsJsonArray("columns"))
                .extracting(column -> column.getAsJsonObject().get("part").getAsString())
                .containsExactly("source", "target", "weight", "time");
    }
}
