package org.dim3.internal.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dim3.core.Progress;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.Rendering;
import org.dim3.internal.desktop.Cliques;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportCommandsTest {
    @Test
    void savingTwiceKeepsBothFoldersAndTheUsersNames(@TempDir Path parent) {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Path first = ReportCommands.write(
                Dim3.of(cliques.model).setName(1, "Northerners").analysis(), parent);
        Path second = ReportCommands.write(
                Dim3.of(cliques.model).setName(1, "Southerners").analysis(), parent);

        assertThat(first.resolve("report.html")).content().contains("Northerners");
        assertThat(second.resolve("report.html")).content().contains("Southerners");
        assertThat(second.resolve("communities.csv")).content().startsWith("node,snapshot,community");
        assertThat(second.resolve("explore.html")).content().contains("Southerners");
        assertThat(second.resolve("profiles.csv")).content().contains("1,Southerners,");
        assertThat(Analysis.open(second).profiles().get(0).name()).isEqualTo("Southerners");
    }

    @Test
    void theAnimationHasAFrameForEachSnapshotInTheUsersColours(@TempDir Path parent) throws IOException {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Dim3.of(cliques.model).setColour(1, new Color(0x123456));
        Display display = WorkspaceResult.of(cliques.model).display().orElseThrow();

        FigureCommands.rendering(cliques.model, display, false)
                .writeAnimation(parent.resolve("film.gif"), Progress.NONE);

        assertThat(parent.toFile().list()).containsExactly("film.gif");
        var reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(parent.resolve("film.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            assertThat(Arrays.stream(reader.read(2).getRGB(0, 0, 1200, 900, null, 0, 1200))
                            .anyMatch(pixel -> pixel == 0xFF123456))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Rendering.Format.class)
    void oneExportWritesEverySnapshotTheSheetAndTheFlow(Rendering.Format format, @TempDir Path parent) {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Dim3.of(cliques.model).setName(1, "Northerners");
        Display display = WorkspaceResult.of(cliques.model).display().orElseThrow();

        Path folder = FigureCommands.write(
                FigureCommands.rendering(cliques.model, display, false), format, parent, Progress.NONE);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(Stream.of("snapshot-01", "snapshot-02", "snapshot-03", "sheet", "flow")
                        .map(name -> name + "." + format.name().toLowerCase(Locale.ROOT))
                        .toArray(String[]::new));
        if (format == Rendering.Format.SVG) {
            assertThat(folder.resolve("snapshot-03.svg"))
                    .content()
                    .contains("Northerners", "&lt;html&gt;&lt;i&gt;Mover", "1 node probably moved");
        }
    }
}
