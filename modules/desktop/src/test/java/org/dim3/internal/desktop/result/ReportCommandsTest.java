package org.dim3.internal.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.dim3.core.Progress;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.Cliques;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.layout.PagePlaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

        AnimationCommand.write(display, PagePlaces.still(display.fit()), parent.resolve("film.gif"), Progress.NONE);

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
}
