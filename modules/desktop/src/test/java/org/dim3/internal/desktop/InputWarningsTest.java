package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;
import static org.dim3.internal.desktop.Ui.notes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.result.InputWarnings;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class InputWarningsTest {
    private final List<String> remedies = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void rowsThatGephisImportMergedLeadToOurImport() throws IOException {
        InputWarnings warnings = afterRun(importedByGephi(), Settings.defaults());

        assertThat(get(() -> notes(warnings))).contains("merges");
        act(() -> named(warnings, JButton.class, "Import Timed Edge List...").doClick(0));
        assertThat(remedies).containsExactly("import");
    }

    @Test
    void aGraphWithNoTimeSaysSoAndOffersOurImport() throws IOException {
        GraphModel model = importedByGephi();
        model.getEdgeTable().removeColumn("timestamp");
        InputWarnings warnings = afterRun(model, Settings.defaults());

        assertThat(get(() -> notes(warnings))).contains("has no time");
        act(() -> named(warnings, JButton.class, "Import Timed Edge List...").doClick(0));
        assertThat(remedies).containsExactly("import");
    }

    @Test
    void ignoredTimeLeadsToTheSettings() {
        InputWarnings warnings =
                afterRun(new Cliques().model, Settings.defaults().withTimeColumn("none"));

        assertThat(get(() -> notes(warnings))).contains("Time was ignored", "\"Time column\"");
        act(() -> named(warnings, JButton.class, "Change the settings").doClick(0));
        assertThat(remedies).containsExactly("settings");
    }

    @Test
    void aCleanGraphHasNone() {
        assertThat(afterRun(new Cliques().model, Settings.defaults()).isVisible())
                .isFalse();
    }

    /** Two cliques, in which each pair meets twice. */
    private GraphModel importedByGephi() throws IOException {
        StringBuilder rows = new StringBuilder("Source,Target,Type,Timestamp\n");
        for (int first = 0; first < 12; first++) {
            for (int second = first + 1; second < first / 6 * 6 + 6; second++) {
                for (int year : List.of(2001, 2002 + second % 2)) {
                    rows.append("n" + first + ",n" + second + ",Undirected," + year + "\n");
                }
            }
        }
        Workspace workspace = Cliques.projects().openNewWorkspace();
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        importer.process(
                importer.importFile(
                        Files.writeString(folder.resolve("rows.csv"), rows).toFile()),
                new DefaultProcessor(),
                workspace);
        return workspace.getLookup().lookup(GraphModel.class);
    }

    private InputWarnings afterRun(GraphModel model, Settings settings) {
        Dim3.of(model).run(settings);
        Fit fit = WorkspaceResult.of(model).display().orElseThrow().fit();
        return get(
                () -> new InputWarnings(fit, List.of(), () -> remedies.add("settings"), () -> remedies.add("import")));
    }
}
