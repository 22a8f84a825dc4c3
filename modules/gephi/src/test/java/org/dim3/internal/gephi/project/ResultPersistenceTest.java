package org.dim3.internal.gephi.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dim3.gephi.SampleFits.BRIDGE;
import static org.dim3.gephi.SampleFits.MOVER;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.settings.SettingsText;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultPersistenceTest {
    private static final String ENTRY = "Workspace_1_dim3_bytes";
    private static final String NAME = "<b>Früh</b> & \"spät\"";

    private final Fit fit = SampleFits.fit(
            SampleFits.network(24, 3, 3),
            3,
            Settings.defaults().withSampler(Sampler.MTI).withSeed(-7));

    @TempDir
    Path folder;

    @Test
    void theWholeFitAndTheUsersChoicesComeBack() throws IOException {
        SampleProject project = SampleProject.open(saved());

        assertThat(project.display().fit())
                .usingRecursiveComparison()
                .withEqualsForType(
                        (one, other) -> SettingsText.write(one).equals(SettingsText.write(other)), Settings.class)
                .ignoringFields("tieModel")
                .isEqualTo(fit);
        assertChoices(project);
        assertThatThrownBy(() -> project.display().fit().tieModel().probability(0, 1, 0))
                .hasMessageContaining("Run DIM3 again");
    }

    @Test
    void unalignedNodesComeBack() throws IOException {
        SampleProject project = SampleProject.of(fit.network(), TimeRepresentation.TIMESTAMP);
        project.result.show(new Fit(
                fit.network(),
                fit.settings(),
                fit.memberships().withUnaligned(BitSet.valueOf(new long[] {0b100})),
                fit.compatibility(),
                fit.story(),
                fit.trace(),
                fit.run(),
                fit.predictions(),
                fit.tieModel()));
        Memberships reopened = SampleProject.open(project.save(folder.resolve("unaligned.gephi")))
                .display()
                .fit()
                .memberships();

        assertThat(IntStream.range(0, reopened.slots().size()).filter(reopened::isUnaligned))
                .containsExactly(2);
    }

    /** Release 1.0.0 saved this file from {@link #saved()}. Every later release must open it, so never replace it. */
    @Test
    void aVersionOneProjectOpens() throws IOException {
        Path file = folder.resolve("version-1.gephi");
        try (InputStream stream = getClass().getResourceAsStream("version-1.gephi")) {
            Files.copy(stream, file);
        }
        SampleProject project = SampleProject.open(file);

        Display display = project.display();
        assertThat(display.fit().settings().seed()).isEqualTo(-7);
        assertThat(display.fit().memberships().weightOf(display.slot(BRIDGE, 0), 0))
                .isEqualTo(0.29f);
        assertThat(display.fit().compatibility().probability(1, 1)).isEqualTo(0.9);
        assertThat(project.value(MOVER, "dim3_community", 30)).isEqualTo(2);
        assertChoices(project);
    }

    @Test
    void theProjectOpensWithoutThePlugin() throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).getFileName().toString().matches("classes|dim3-.*"))
                .collect(Collectors.joining(File.pathSeparator));
        Process gephi = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        PlainGephi.class.getName(),
                        saved().toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(gephi.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("plugin: false", "nodes: 24", "column: true")
                .doesNotContain("Exception");
        assertThat(gephi.waitFor()).isZero();
    }

    @Test
    void aNewerVersionIsKeptUntilANewRun() throws IOException {
        Path file = saved();
        byte[] newer = edit(
                file,
                bytes -> ByteBuffer.wrap(bytes)
                        .putInt(ResultPersistence.VERSION + 1)
                        .array());
        SampleProject project = SampleProject.open(file);

        assertThat(project.result.display()).isEmpty();
        assertThat(ResultPersistence.problem(project.workspace).orElseThrow()).contains("newer DIM3");
        assertThat(edit(project.save(folder.resolve("again.gephi")), bytes -> bytes))
                .isEqualTo(newer);

        project.result.show(fit);
        assertThat(ResultPersistence.problem(project.workspace)).isEmpty();
        assertThat(SampleProject.open(project.save(folder.resolve("rerun.gephi")))
                        .result
                        .display())
                .isPresent();
    }

    @Test
    void aDamagedResultDoesNotStopTheProjectFromOpening() throws IOException {
        Path file = saved();
        edit(file, bytes -> Arrays.copyOf(bytes, bytes.length / 2));
        SampleProject project = SampleProject.open(file);

        assertThat(ResultPersistence.problem(project.workspace).orElseThrow()).contains("damaged");
        assertThat(project.value(MOVER, "dim3_community", 30)).isEqualTo(2);
    }

    @Test
    void aProjectWithNoResultHasNoneOnReopening() throws IOException {
        SampleProject project = SampleProject.of(fit.network(), TimeRepresentation.TIMESTAMP);
        project = SampleProject.open(project.save(folder.resolve("plain.gephi")));

        assertThat(project.result.display()).isEmpty();
        assertThat(ResultPersistence.problem(project.workspace)).isEmpty();
    }

    private Path saved() throws IOException {
        SampleProject project = SampleProject.showing(fit);
        project.result.update(display -> display.withSnapshot(1)
                .withColouring(Colouring.BLEND)
                .withSnapshotOnly(true)
                .withHighlighted(Set.of(0, 1))
                .withName(1, NAME)
                .withRgb(0, 0x123456));
        return project.save(folder.resolve("saved.gephi"));
    }

    private static void assertChoices(SampleProject project) {
        Display display = project.display();
        assertThat(display.snapshot()).isEqualTo(1);
        assertThat(display.colouring()).isEqualTo(Colouring.BLEND);
        assertThat(display.highlighted()).containsExactlyInAnyOrder(0, 1);
        assertThat(display.name(1)).isEqualTo(NAME);
        assertThat(project.rgb(MOVER)).isEqualTo(display.rgb(0)).isEqualTo(0x123456);
        assertThat(display.recoloured()).isFalse();
        assertThat(display.snapshotOnly()).isFalse();
        assertThat(project.model.getVisibleView().isMainView())
                .as("the view that the canvas needs first")
                .isTrue();
        project.result.update(shown -> shown.withSnapshotOnly(true));
        assertThat(project.model.getGraphVisible().getNodeCount()).isEqualTo(23);

        project.result.update(shown -> shown.withColouring(Colouring.OFF).withSnapshotOnly(false));
        assertThat(project.model.getGraphVisible().getNodes().toCollection())
                .hasSize(24)
                .allMatch(node -> node.getColor().equals(SampleProject.USERS_COLOUR));
    }

    private static byte[] edit(Path project, UnaryOperator<byte[]> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(project, (ClassLoader) null)) {
            byte[] bytes = change.apply(Files.readAllBytes(zip.getPath(ENTRY)));
            Files.write(zip.getPath(ENTRY), bytes);
            return bytes;
        }
    }
}
