package org.dim3.internal.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.Cliques;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandsTest {
    @Test
    void savingTwiceKeepsBothFoldersAndTheUsersNames(@TempDir Path parent) {
        Cliques cliques = new Cliques();
        Dim3.of(cliques.model).run();
        Display display = WorkspaceResult.of(cliques.model).display().orElseThrow();

        Path first = ReportCommands.write(display.withName(0, "Northerners"), parent);
        Path second = ReportCommands.write(display.withName(0, "Southerners"), parent);

        assertThat(first.resolve("report.html")).content().contains("Northerners");
        assertThat(second.resolve("report.html")).content().contains("Southerners");
        assertThat(second.resolve("communities.csv")).content().startsWith("node,snapshot,community");
    }
}
