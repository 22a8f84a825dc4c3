package org.dim3.internal.desktop;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.form.SettingsForm;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.result.InputWarnings;
import org.dim3.internal.desktop.result.ResultPanel;
import org.dim3.internal.desktop.result.Stage;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.gephi.project.ResultPersistence;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** What the DIM3 window shows of one workspace: the Run button above a page of settings and a page for the result. */
final class WindowContent extends JPanel {
    private static final int SETTINGS_PAGE = 0;
    private static final int RESULT_PAGE = 1;

    private final SettingsForm form = new SettingsForm(WorkspaceSettings.load(null));
    private final RunBar runBar = new RunBar(this::run);
    private final ContinueOffer offer = new ContinueOffer(this::continueFrom);
    private final Note unreadResult = new Note();
    private final JTabbedPane pages = new JTabbedPane();
    private final Runnable resultListener = this::refreshLater;
    private List<String> importWarnings = List.of();
    /** Whether the form is being filled in by us, and not by the user. */
    private boolean loading;

    private @Nullable Workspace workspace;
    private @Nullable GraphModel model;
    private @Nullable WorkspaceResult result;
    private @Nullable ResultPanel resultPanel;

    WindowContent() {
        super(new BorderLayout());
        pages.getAccessibleContext().setAccessibleName(Messages.of("pages"));
        pages.addTab(Messages.of("pages.settings"), form);
        pages.addTab(Messages.of("pages.result"), new JPanel());
        runBar.addRow(offer);
        runBar.addRow(unreadResult);
        add(runBar, BorderLayout.NORTH);
        add(pages);
        form.addListener(() -> {
            if (!loading) {
                form.settings().ifPresent(settings -> WorkspaceSettings.save(workspace, settings));
            }
            updateRunBar();
        });
        setWorkspace(null);
    }

    void setWorkspace(@Nullable Workspace next) {
        if (result != null) {
            result.removeListener(resultListener);
        }
        workspace = next;
        importWarnings = List.of();
        model = next == null ? null : next.getLookup().lookup(GraphModel.class);
        result = next == null ? null : WorkspaceResult.of(next);
        if (result != null) {
            result.addListener(resultListener);
        }
        form.setGraph(model);
        loadSettings();
        showResult(null);
        refresh();
        updateRunBar();
    }

    /** Starts a run with the settings shown, or shows why it cannot. */
    void run() {
        run(Optional.empty());
    }

    private void continueFrom(Workspace earlier, Settings settings) {
        form.setSettings(settings);
        run(Optional.of(earlier));
    }

    private void run(Optional<Workspace> earlier) {
        if (result == null || model == null || form.settings().isEmpty()) {
            pages.setSelectedIndex(SETTINGS_PAGE);
        } else {
            runBar.start(result, model, form.settings().get(), earlier);
        }
    }

    private void runWith(Settings settings) {
        form.setSettings(settings);
        run();
    }

    void showImportWarnings(List<String> warnings) {
        importWarnings = warnings;
        form.setImportWarnings(warnings);
    }

    private void loadSettings() {
        loading = true;
        form.setSettings(WorkspaceSettings.load(workspace));
        loading = false;
    }

    private void updateRunBar() {
        runBar.setReady(model != null, form.settings().isPresent());
    }

    private void refreshLater() {
        EventQueue.invokeLater(this::refresh);
    }

    private void refresh() {
        unreadResult.showWarning(Optional.ofNullable(result)
                .flatMap(WorkspaceResult::workspace)
                .flatMap(ResultPersistence::problem)
                .orElse(""));
        Display display = result == null ? null : result.display().orElse(null);
        if (workspace == null || display == null) {
            if (resultPanel != null) {
                showResult(null);
            }
            return;
        }
        if (resultPanel != null && resultPanel.fit().equals(display.fit())) {
            resultPanel.refresh();
        } else {
            loadSettings();
            InputWarnings warnings = new InputWarnings(
                    display.fit(),
                    importWarnings,
                    () -> pages.setSelectedIndex(SETTINGS_PAGE),
                    () -> new ImportAction().actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, "")));
            showResult(new ResultPanel(new Stage(workspace), display, warnings, this::runWith));
        }
    }

    private void showResult(@Nullable ResultPanel panel) {
        if (resultPanel != null) {
            resultPanel.close();
        }
        resultPanel = panel;
        offer.setWorkspace(panel == null ? workspace : null);
        pages.setComponentAt(RESULT_PAGE, panel == null ? new JPanel() : panel);
        pages.setEnabledAt(RESULT_PAGE, panel != null);
        pages.setSelectedIndex(panel == null ? SETTINGS_PAGE : RESULT_PAGE);
    }
}
