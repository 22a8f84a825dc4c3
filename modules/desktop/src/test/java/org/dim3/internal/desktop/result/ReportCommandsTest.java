package org.dim3.internal.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dim3.core.Progress;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.Cliques;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.output.render.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportCommandsTest {
    @Test
    void savingTwiceKeepsBothFoldersAndTheUsersNames(@TempDir Path parent) {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Display display = WorkspaceResult.of(cliques.model).display().orElseThrow();

        Path first = ReportCommands.write(display.withName(0, "Northerners"), cliques.model, parent);
        Path second = ReportCommands.write(display.withName(0, "Southerners"), cliques.model, parent);

        assertThat(first.resolve("report.html")).content().contains("Northerners");
        assertThat(second.resolve("report.html")).content().contains("Southerners");
        assertThat(second.resolve("communities.csv")).content().startsWith("node,snapshot,community");
        assertThat(second.resolve("explore.html")).content().contains("Southerners");
        assertThat(second.resolve("profiles.csv")).content().contains("1,Southerners,");
    }

    @Test
    void theAnimationHasAFrameForEachSnapshotInTheUsersColours(@TempDir Path parent) throws IOException {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Display display =
                WorkspaceResult.of(cliques.model).display().orElseThrow().withRgb(0, 0x123456);

        FigureCommands.writeAnimation(
                FigureCommands.scene(cliques.model, display, false, true), parent.resolve("film.gif"), Progress.NONE);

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
    @EnumSource(Pictures.Format.class)
    void oneExportWritesEverySnapshotTheSheetAndTheFlow(Pictures.Format format, @TempDir Path parent) {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Display display =
                WorkspaceResult.of(cliques.model).display().orElseThrow().withName(0, "Northerners");

        Path folder = FigureCommands.write(
                FigureCommands.scene(cliques.model, display, false, false), format, parent, Progress.NONE);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(Stream.of("snapshot-01", "snapshot-02", "snapshot-03", "sheet", "flow")
                        .map(name -> name + "." + format.extension())
                        .toArray(String[]::new));
        if (format == Pictures.Format.SVG) {
            assertThat(folder.resolve("snapshot-03.svg"))
                    .content()
                    .contains("Northerners", "&lt;html&gt;&lt;i&gt;Mover", "1 node probably moved");
        }
    }
}
