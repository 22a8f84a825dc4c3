package org.dim3.gephi;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.core.InputException;
import org.dim3.core.Result;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.dim3.internal.gephi.result.TicketProgress;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/**
 * {@link Dim3#run(Settings)} as a Gephi statistic, for code that drives it as it would Modularity.
 *
 * <pre>{@code
 * Dim3Statistics statistic = new Dim3Statistics();
 * statistic.setSettings(Settings.defaults().withSeed(7));
 * statistic.execute(graphModel);
 * Result result = statistic.getResult().orElseThrow();
 * }</pre>
 *
 * <p>A user interface must call {@link #setReportsFailures}, because Gephi never tells it that a statistic has ended
 * if that statistic throws.
 */
public final class Dim3Statistics implements Statistics, LongTask {
    private static final Logger LOG = Logger.getLogger(Dim3Statistics.class.getName());

    private volatile Settings settings = Settings.defaults();
    private volatile boolean reportsFailures;
    private volatile boolean cancelled;
    private volatile @Nullable ProgressTicket ticket;
    private volatile @Nullable Result result;
    private volatile @Nullable Display display;
    private volatile @Nullable String failure;

    /** Makes the statistic with the default settings. */
    public Dim3Statistics() {}

    /** Returns the settings of the next run. */
    public Settings getSettings() {
        return settings;
    }

    /** Sets the settings of the next run. */
    public void setSettings(Settings settings) {
        this.settings = settings;
    }

    /** If true, a failed or cancelled run throws nothing, and its report says why it ended. At first it is false. */
    public void setReportsFailures(boolean reportsFailures) {
        this.reportsFailures = reportsFailures;
    }

    /** Returns the result, if the last run finished. */
    public Optional<Result> getResult() {
        return Optional.ofNullable(result);
    }

    /** Returns why the last run did not finish, in plain text for the user, if it did not. */
    public Optional<String> getFailure() {
        return Optional.ofNullable(failure);
    }

    /** Runs, and throws what {@link Dim3#run(Settings, org.dim3.core.Progress)} does unless failures are reported. */
    @Override
    public void execute(GraphModel graphModel) {
        result = null;
        display = null;
        failure = null;
        try {
            result = Dim3.of(graphModel).run(settings, new TicketProgress(ticket, () -> cancelled));
            display = WorkspaceResult.of(graphModel).display().orElse(null);
        } catch (RuntimeException | OutOfMemoryError e) {
            failure = explain(e);
            if (!reportsFailures) {
                throw e;
            }
            // Gephi exits when it sees an OutOfMemoryError in its log.
            if (!(e instanceof InputException || e instanceof CancellationException || e instanceof OutOfMemoryError)) {
                LOG.log(Level.INFO, "DIM3 failed", e);
            }
        } finally {
            cancelled = false;
        }
    }

    /** Returns the report of the last run, as the HTML that Gephi's dialog can show. */
    @Override
    public String getReport() {
        Display shown = display;
        if (shown == null) {
            return notice(getFailure().orElse("DIM3 has not run yet."));
        }
        try {
            return Reports.swingHtml(shown);
        } catch (RuntimeException e) {
            if (!reportsFailures) {
                throw e;
            }
            LOG.log(Level.INFO, "The DIM3 report failed", e);
            return notice("The run finished, but its report could not be made: " + e);
        }
    }

    /** Ends the run soon, with nothing changed. Any thread may call it. */
    @Override
    public boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public void setProgressTicket(@Nullable ProgressTicket progressTicket) {
        ticket = progressTicket;
    }

    private static String explain(Throwable problem) {
        if (problem instanceof CancellationException) {
            return "The run was cancelled.";
        }
        if (problem instanceof InputException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof OutOfMemoryError) {
            return "DIM3 ran out of memory. Save your work, and raise -J-Xmx in Gephi's etc/gephi.conf.";
        }
        return "DIM3 failed, which is a bug: " + problem + ". Gephi's log has the details.";
    }

    private static String notice(String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace("file:", "file&#58;");
        return "<html><body><h1>DIM3</h1><p>" + escaped + "</p></body></html>";
    }
}
