package org.dim3.internal.input.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.workspace.OpenProject;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.TimeFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimedImportTest {
    private static final Settings DEFAULTS = Settings.defaults();

    @TempDir
    Path folder;

    private List<Path> table(String text) throws IOException {
        return List.of(Files.writeString(folder.resolve("edges.csv"), text));
    }

    @Test
    void buildsOneEdgeForEachPairWithItsTimesAndAttributes() throws IOException {
        Path nodes =
                Files.writeString(folder.resolve("nodes.csv"), "Id,Label,Zip,Age\na,Ann,007,17\nb,Bo,123,\nc,Cy,,\n");
        TimedImport imported = TimedImport.run(
                table("Source,Target,Date,Weight,Kind\na,b,2024-01-01,1,kin\na,b,2024-01-02,5,kin\n"), nodes, DEFAULTS);
        OpenProject project = new OpenProject(imported.workspace());
        assertThat(imported.warnings()).isEmpty();
        assertThat(project.workspace.getName()).isEqualTo("edges");
        assertThat(project.model.getTimeFormat()).isEqualTo(TimeFormat.DATE);
        Edge[] edges = project.model.getGraph().getEdges().toArray();
        assertThat(edges).hasSize(1);
        assertThat(edges[0].getWeight(edges[0].getTimestamps()[1])).isEqualTo(5);
        assertThat(edges[0].getAttribute("kind")).isEqualTo("kin");
        assertThat(project.node("a").getAttributes()).contains("Ann", "007", 17);
        assertThat(project.node("a").getTimestamps()).hasSize(2);
        assertThat(project.node("c").getTimestamps()).isEmpty();
    }

    @Test
    void badInputLeavesTheProjectAsItWas() throws IOException {
        OpenProject.PROJECTS.newProject();
        List<Path> ambiguous = table("Source,Target,Date\na,b,01/02/2024\n");
        assertThatThrownBy(() -> TimedImport.run(ambiguous, null, DEFAULTS)).isInstanceOf(InputException.class);
        List<Path> project = List.of(Files.writeString(folder.resolve("other.gephi"), "x"));
        assertThatThrownBy(() -> TimedImport.run(project, null, DEFAULTS)).hasMessageContaining("File > Open");
        assertThat(OpenProject.PROJECTS.getCurrentProject().getWorkspaces()).hasSize(1);
    }
}
