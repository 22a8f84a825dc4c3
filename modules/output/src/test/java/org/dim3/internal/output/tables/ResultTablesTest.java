package org.dim3.internal.output.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dim3.core.InputException;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Presentation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTablesTest {
    private final Fit fit = SmallFit.fit(true);

    @TempDir
    Path folder;

    @BeforeEach
    void writeUnderALocaleWithOtherDigitsAndCase() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(Presentation.of(fit).withName(0, "=A").withName(1, "B"), output);
            output.commit();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void idsStayExactAndLabelsStayText() throws IOException {
        assertThat(text("communities.csv"))
                .isEqualTo(
                        "node,snapshot,community,label,weight,certainty,mixedness,overall,switches,subcommunity,remainder,minor,name,time,unaligned\n"
                                + "-1,1,1,'=SUM(A1),1,1,0,1,1,1,0,0,'=A,'@early,0\n"
                                + "-1,2,2,'=SUM(A1),0.75,0.9,0.75,1,1,2,0,0,B,2,0\n"
                                + "\"a,\"\"b\"\"\",1,1,\"two\nlines\",0.9995,1,0.002,1,0,1,0,0,'=A,'@early,0\n"
                                + "\"a,\"\"b\"\"\",2,1,\"two\nlines\",1,1,0,1,0,1,0,0,'=A,2,0\n"
                                + "é,1,2,-3.5,1,0.05,0,2,0,2,0,0,B,'@early,0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@A1", "\tA", "  =1", "'=1"})
    void aFormulaIsMarkedAndTheMarkCanBeUndone(String label) {
        assertThat(CsvWriter.label(label)).contains("'" + label);
        assertThat(CsvWriter.unmarked("'" + label)).isEqualTo(label);
        assertThat(CsvWriter.unmarked("'t Hooft")).isEqualTo("'t Hooft");
    }

    @Test
    void theOtherTablesHaveTheirColumns() throws IOException {
        assertThat(text("memberships.csv"))
                .startsWith("node,snapshot,community,weight,sd\n-1,1,1,1,0\n-1,2,2,0.75,0.1\n-1,2,1,0.25,0.1\n")
                .doesNotContain("0.0005");
        assertThat(text("snapshots.csv"))
                .isEqualTo("snapshot,start,end,nodes,ties,label,inside,expected,change,unstructured\n"
                        + "1,-5,0,3,2,'@early,0.5,0.625,,0\n2,2,2,2,1,2,0,0.5,0.25,1\n");
        assertThat(text("moves.csv"))
                .isEqualTo("node,label,snapshot,earliest,latest,from,to,probability\n-1,'=SUM(A1),2,2,2,1,2,0.9\n");
        assertThat(text("turns.csv")).isEqualTo("snapshot,kind,probability,nodes\n2,weaken,0.75,2\n");
        assertThat(text("group-moves.csv"))
                .startsWith(
                        "move,snapshot,probability,eitherSide,part,node,label\n1,2,0.6,1,group,-1,'=SUM(A1)\n1,2,0.6,1,left,")
                .endsWith("joined,\"a,\"\"b\"\"\",\"two\nlines\"\n");
        assertThat(text("compatibility.csv"))
                .startsWith("from,to,probability,sd,observed\n1,1,0.5,0.25,0.5\n1,2,0.125,0,0.125\n");
        assertThat(text("events.csv"))
                .isEqualTo("kind,snapshot,community,other,nodes,node,label,score,probability\n"
                        + "death,2,2,,1,,,,0.9\nmover,2,1,2,1,-1,'=SUM(A1),0.75,0.9\nbridge,,2,1,1,é,-3.5,0.4,\n");
        assertThat(text("trace.csv")).isEqualTo("chain,draw,sweep,communities,deviance\n1,1,3,2,10.5\n1,2,4,2,\n");
        assertThat(text("predictions.csv"))
                .isEqualTo("source,target,snapshot,probability,tie\n-1,\"a,\"\"b\"\"\",1,0.5,1\n-1,é,1,1.25E-7,0\n");
    }

    @Test
    void theSummaryHasItsPromisedNamesAndNoNaN() throws IOException {
        JsonObject json = Summary.read(folder).orElseThrow();

        assertThat(List.of("sampler", "seed", "chains", "sweeps", "nodes", "ties", "snapshots", "communities"))
                .map(name -> json.get(name).getAsString())
                .containsExactly("sparse", "7", "1", "4", "3", "3", "2", "2");
        assertThat(json.get("secondsPerSweep").getAsDouble()).isEqualTo(0.25);
        assertThat(json.keySet()).contains("formatVersion", "settings", "diagnostics", "verdict");
        assertThat(text("summary.json")).doesNotContain("NaN", "Infinity").contains("\"rhat\": null");
    }

    @Test
    void aFolderReadsBackAsItWasWritten() {
        StoredFit stored = StoredFit.read(folder);

        assertThat(stored.settings().seed()).isEqualTo(7);
        assertThat(stored.compatibility().probability(0, 1)).isEqualTo(0.125);
        assertThat(stored.network().snapshot(0).label()).isEqualTo("@early");
        assertThat(stored.story())
                .usingRecursiveComparison()
                .comparingOnlyFields("moves", "turningPoints", "unstructured")
                .isEqualTo(fit.story());
        for (int slot = 0; slot < fit.network().slots().size(); slot++) {
            int node = stored.network().slots().node(slot);
            assertThat(stored.network().id(node)).isEqualTo(fit.network().id(node));
            assertThat(stored.network().label(node)).isEqualTo(fit.network().label(node));
            assertThat(stored.memberships().main(slot))
                    .isEqualTo(fit.memberships().main(slot));
            assertThat(stored.memberships().weightOf(slot, 0))
                    .isCloseTo(fit.memberships().weightOf(slot, 0), within(1e-4));
        }
    }

    @Test
    void aDamagedNewerOrMissingFitIsRefused() throws IOException {
        Files.writeString(folder.resolve("memberships.csv"), "node,snapshot,community,weight,sd\né,2,1,1,0\n");
        assertUnreadable("memberships.csv");

        String summary = text("summary.json");
        Files.writeString(folder.resolve("summary.json"), summary.replace("Version\": 1", "Version\": 2"));
        assertUnreadable("newer");

        Files.writeString(folder.resolve("summary.json"), summary.replace("\"settings\"", "\"other\""));
        assertUnreadable("damaged");

        Files.writeString(folder.resolve("summary.json"), "{");
        assertUnreadable("holds no fit");
    }

    private void assertUnreadable(String cause) {
        assertThatThrownBy(() -> StoredFit.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
