package org.dim3.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.input.load.TimedImport;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.model.snapshots.Slicer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table gives one network through a workspace, a result and an export. */
class RoundTripTest {
    private static final Settings DEFAULTS = Settings.defaults();

    @TempDir
    Path folder;

    private List<Path> table(String text) throws IOException {
        return List.of(Files.writeString(folder.resolve("edges.csv"), text));
    }

    private static void assertSame(Network actual, Network expected, String table) {
        assertThat(actual)
                .as(table)
                .usingRecursiveComparison()
                .ignoringFields("provenance", "files")
                .isEqualTo(expected);
        assertThat(actual.provenance().dates()).isEqualTo(expected.provenance().dates());
    }

    /** Instants or intervals, numbers or dates, with overlaps, gaps, loops, repeats and mixed directions. */
    private static String randomTable(Random random) {
        IntFunction<String> time = List.<IntFunction<String>>of(
                        Integer::toString,
                        step -> LocalDate.of(1969, 12, 25).plusDays(step).toString(),
                        step -> Integer.toString(1_700_000_000 + 4001 * step))
                .get(random.nextInt(3));
        boolean intervals = random.nextBoolean();
        boolean gaps = random.nextInt(3) == 0;
        int types = 1 + random.nextInt(2);
        int heaviest = 1 + random.nextInt(3);
        int span = random.nextBoolean() ? 8 : 200;
        StringBuilder table =
                new StringBuilder("Source,Target,Type,Weight,Note," + (intervals ? "Start,End\n" : "Time\n"));
        for (int row = 2 + random.nextInt(70); row > 0; row--) {
            int start = random.nextInt(span);
            table.append(random.nextInt(5) + "," + random.nextInt(6)
                    + (random.nextInt(types) == 0 ? ",Undirected," : ",Directed,"));
            table.append((heaviest - random.nextInt(heaviest + 1) / 2) + ",n" + random.nextInt(types));
            table.append("," + (gaps && random.nextInt(8) == 0 ? "" : time.apply(start)));
            String end = gaps && random.nextInt(8) == 0 ? "" : time.apply(start + random.nextInt(4));
            table.append(intervals ? "," + end + "\n" : "\n");
        }
        return table.toString();
    }

    @Test
    void theWorkspaceGivesTheFilesNetworkHoweverTimeIsCut() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String text = randomTable(random);
            SampleProject.PROJECTS.newProject();
            SampleProject project = new SampleProject(
                    TimedImport.run(table(text), null, DEFAULTS).workspace());
            for (Settings settings : List.of(
                    DEFAULTS,
                    DEFAULTS.withSnapshots(3).withMinWeight(2),
                    DEFAULTS.withIntervalEnds(IntervalEnds.EXCLUSIVE))) {
                assertSame(
                        WorkspaceReader.read(project.model, settings),
                        Slicer.slice(
                                Inputs.load(table(text), null, settings.withMinWeight(0))
                                        .listedGraph()
                                        .orElseThrow()
                                        .rows(),
                                settings),
                        text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void ourOwnColumnsAndAnExportChangeNothing(int seed) throws IOException {
        String text = randomTable(new Random(7919L * seed * seed));
        TimedImport imported = TimedImport.run(table(text), null, DEFAULTS);
        SampleProject project = new SampleProject(imported.workspace());
        project.result.show(
                Fitter.fit(imported.network(), DEFAULTS.withSweeps(10).withChains(1), Progress.NONE));
        assertSame(WorkspaceReader.read(project.model, DEFAULTS), imported.network(), text);
        Path exported = folder.resolve("out.gexf");
        assertSame(WorkspaceReader.read(project.through(exported).model, DEFAULTS), imported.network(), text);
        assertSame(Inputs.load(List.of(exported), null, DEFAULTS).network(), imported.network(), text);
    }
}
