package org.dim3.internal.gephi.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalStringMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NameColumnsTest {
    private final Fit fit = SampleFits.fit(SampleFits.network(48, 3, 3), 3, Settings.defaults());
    private final SampleProject project = SampleProject.of(fit.network(), TimeRepresentation.INTERVAL);

    @Test
    void namesComeFromAnAttributeFollowARenamingAndAreSaved(@TempDir Path folder) throws IOException {
        Column house = project.model.getNodeTable().addColumn("house", String.class);
        Column modularity =
                project.model.getNodeTable().addColumn("modularity_class", "Modularity Class", Integer.class, 0);
        for (int node = 0; node < 48; node++) {
            project.node(SampleFits.id(node))
                    .setAttribute(house, List.of("York", "Tudor", "Stuart").get(node % 3));
            project.node(SampleFits.id(node)).setAttribute(modularity, node % 3);
        }
        project.result.show(fit);
        assertThat(project.display().presentation().attributes()).containsExactly("house");
        assertThat(project.value(SampleFits.MOVER, "dim3_name", 10)).isEqualTo("York");
        assertThat(project.value(SampleFits.MOVER, "dim3_subcommunity", 30)).isEqualTo(2);

        Dim3.of(project.model).setName(2, "Ours");

        assertThat(project.value(SampleFits.MOVER, "dim3_name", 30)).isEqualTo("Ours");
        assertThat(project.node(SampleFits.BRIDGE).getAttribute("dim3_overall_name"))
                .isEqualTo("Ours");
        Display reopened =
                SampleProject.open(project.save(folder.resolve("names.gephi"))).display();
        assertThat(reopened.legend().names()).containsExactly("York", "Ours", "Stuart");
        assertThat(reopened.presentation().ownName(0)).isEmpty();
    }

    @Test
    void anAttributeThatChangesIsReadInEachSnapshot() {
        Column side = project.model.getNodeTable().addColumn("side", IntervalStringMap.class);
        project.node(SampleFits.MOVER).setAttribute(side, "Left", new Interval(10, 20));
        project.node(SampleFits.MOVER).setAttribute(side, "Right", new Interval(20, 35));
        for (int node = 1; node < 48; node++) {
            project.node(SampleFits.id(node))
                    .setAttribute(side, node % 3 == 0 ? "Left" : "Right", new Interval(10, 35));
        }

        assertThat(project.result.present(fit).community(0).marks())
                .containsExactly("98% side Left, against 32% overall");
    }
}
