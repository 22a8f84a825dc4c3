package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;
import static org.dim3.internal.desktop.Ui.until;

import java.awt.Color;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.form.RememberedSettings;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window on a graph that has grown, in its own workspace or in a new one. */
class ContinuingTest {
    private final Cliques cliques = inNewProject();
    private final WindowContent window = get(WindowContent::new);

    @BeforeEach
    void runOnce() {
        Dim3 dim3 = Dim3.of(cliques.model);
        dim3.run(Settings.defaults().withSeed(3));
        dim3.setName(1, "Ours").setColour(1, Color.PINK);
        act(() -> window.setWorkspace(cliques.workspace));
    }

    @AfterEach
    void forget() {
        act(() -> window.setWorkspace(null));
        RememberedSettings.save(Settings.defaults());
    }

    @Test
    void aGrownGraphContinuesUntilItIsRunAfresh() {
        grow(cliques);

        Display continued = run(cliques, "Run DIM3");

        assertThat(continued.fit().network().snapshotCount()).isEqualTo(4);
        assertThat(continued.snapshot()).isEqualTo(3);
        assertThat(continued.name(0)).isEqualTo("Ours");

        assertThat(run(cliques, "Start afresh").fit().network().knowledge().earlier())
                .isEmpty();
    }

    @Test
    void anotherWorkspaceHandsOnItsNamesColoursAndLayout() {
        IntStream.range(0, Cliques.NODES).forEach(id -> cliques.node(id).setPosition(id / 8 * 500 + id, 20 * (id % 8)));
        Cliques longer = new Cliques();
        grow(longer);
        act(() -> window.setWorkspace(longer.workspace));
        until(() -> offer().isVisible());

        Display continued = run(longer, "Continue that run");

        until(() -> !offer().isVisible());

        assertThat(continued.fit().settings().seed()).isEqualTo(3);
        assertThat(continued.name(0)).isEqualTo("Ours");
        assertThat(new Color(continued.rgb(0))).isEqualTo(Color.PINK);
        assertThat(longer.node(9).x()).isEqualTo(509);
        assertThat(longer.node(Cliques.NODES).x()).isBetween(480f, 540f);
    }

    private static Cliques inNewProject() {
        Cliques.projects().newProject();
        return new Cliques();
    }

    /** One more year, with a new member in the second clique. */
    private static void grow(Cliques graph) {
        graph.model.getGraph().addNode(graph.model.factory().newNode(Integer.toString(Cliques.NODES)));
        for (int first = 1; first <= Cliques.NODES; first++) {
            for (int second = first + 1; second <= Cliques.NODES; second++) {
                if (first < 8 == second < 8) {
                    graph.tie(first, second, 2004);
                }
            }
        }
        WorkspaceResult.of(graph.workspace).followGephi();
    }

    private ContinueOffer offer() {
        return Ui.all(window, ContinueOffer.class).findFirst().orElseThrow();
    }

    private Display run(Cliques graph, String button) {
        WorkspaceResult result = WorkspaceResult.of(graph.workspace);
        Optional<Fit> before = result.display().map(Display::fit);
        act(() -> named(window, AbstractButton.class, button).doClick(0));
        until(() -> !result.display().map(Display::fit).equals(before)
                && named(window, AbstractButton.class, "Run DIM3").isVisible());
        return result.display().orElseThrow();
    }
}
