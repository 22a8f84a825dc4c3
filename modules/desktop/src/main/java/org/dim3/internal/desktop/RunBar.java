package org.dim3.internal.desktop;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.result.Stage;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.ImageUtilities;
import org.openide.util.RequestProcessor;

/** The Run button, which gives way to progress and Cancel while a run goes on in the background. */
final class RunBar extends FormRows {
    private static final int REFRESH_MILLIS = 100;
    private static final RequestProcessor WORKER = new RequestProcessor(RunBar.class);

    private final JButton run;
    private final JPanel running = new JPanel(new BorderLayout(6, 0));
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final JButton cancel = Widgets.button("run.cancel", this::cancel);
    private final Note message = new Note();
    private final Note stageName = new Note();
    private final Timer refresher = new Timer(REFRESH_MILLIS, event -> showProgress());
    private @Nullable Job job;

    RunBar(Runnable onRun) {
        run = Widgets.button("run", onRun);
        run.setIcon(ImageUtilities.loadImageIcon(Dim3Window.ICON, false));
        run.setFont(run.getFont().deriveFont(Font.BOLD));

        running.add(bar);
        running.add(cancel, BorderLayout.LINE_END);
        running.setVisible(false);
        setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        addRow(run);
        addRow(running);
        addRow(stageName);
        addRow(message);
    }

    /** Also takes away the last run's message, which was about another graph or other settings. */
    void setReady(boolean hasGraph, boolean validSettings) {
        run.setEnabled(hasGraph && validSettings);
        message.showError(validSettings ? "" : Messages.of("run.invalid"));
    }

    /** Continues the result of the earlier workspace, if there is one. Does nothing while another run is going on. */
    void start(WorkspaceResult target, GraphModel model, Settings settings, Optional<Workspace> earlier) {
        if (job != null) {
            return;
        }
        Job started = new Job(target);
        setJob(started);
        message.clear();
        WORKER.execute(() -> {
            Runnable outcome = message::clear;
            try {
                target.setAttended(true);
                Optional<Dim3> continued = earlier.map(
                                from -> Dim3.of(from.getLookup().lookup(GraphModel.class)))
                        .filter(from -> from.result().isPresent());
                if (continued.isPresent()) {
                    Dim3.of(model).continueFrom(continued.get().analysis(), settings, started);
                } else {
                    Dim3.of(model).run(settings, started);
                }
                target.workspace().map(Stage::new).ifPresent(stage -> {
                    earlier.ifPresent(stage::inheritLayout);
                    stage.afterRun();
                    WORKER.execute(stage::updateStatistics);
                });
            } catch (CancellationException e) {
                outcome = () -> message.showHint(Messages.of("run.cancelled"));
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                String reason = Failures.explain(e);
                outcome = () -> message.showError(reason);
            } finally {
                target.setAttended(false);
                EventQueue.invokeLater(() -> setJob(null));
                EventQueue.invokeLater(outcome);
            }
        });
    }

    private void cancel() {
        if (job != null) {
            job.cancelled = true;
            cancel.setEnabled(false);
        }
    }

    private void setJob(@Nullable Job next) {
        job = next;
        run.setVisible(next == null);
        running.setVisible(next != null);
        cancel.setEnabled(true);
        showProgress();
    }

    private void showProgress() {
        if (job == null) {
            refresher.stop();
            stageName.clear();
        } else {
            stageName.showHint(job.stage);
            bar.setValue((int) (job.fraction * bar.getMaximum()));
            refresher.start();
        }
    }

    /** The run only writes here and a timer reads, so no number of reports can flood the event thread. */
    private static final class Job implements Progress {
        volatile String stage = "";
        volatile double fraction;
        volatile boolean cancelled;
        private final WorkspaceResult target;

        Job(WorkspaceResult target) {
            this.target = target;
        }

        @Override
        public void report(String nextStage, double nextFraction) {
            stage = nextStage;
            fraction = nextFraction;
        }

        @Override
        public boolean isCancelled() {
            // Dim3 cannot tell for itself if the workspace was closed before the run began.
            return cancelled || target.isClosed();
        }
    }
}
