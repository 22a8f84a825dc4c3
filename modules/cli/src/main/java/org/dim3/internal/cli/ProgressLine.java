package org.dim3.internal.cli;

import java.util.List;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.dim3.core.Progress;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error that is gone once closed. Off a terminal it prints nothing. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int STEPS = 1000;
    private static final int WIDTH = 79;
    private static final int BAR = 24;

    private final Terminal terminal;
    private final @Nullable ProgressBar bar;
    private boolean closed;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        bar = terminal.interactive() ? newBar() : null;
    }

    /** The library's own consumer would load a native library just to find the terminal's width. */
    private ProgressBar newBar() {
        return new ProgressBarBuilder()
                .setInitialMax(STEPS)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setRenderer((state, width) -> {
                    int filled = (int) (state.getNormalizedProgress() * BAR);
                    long seconds = state.getTotalElapsed().toSeconds();
                    return String.format(
                            Locale.ROOT,
                            "%3d%% [%s%s] %d:%02d %s",
                            (int) (100 * state.getNormalizedProgress()),
                            "#".repeat(filled),
                            "-".repeat(BAR - filled),
                            seconds / 60,
                            seconds % 60,
                            state.getExtraMessage());
                })
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    @Override
    public void report(String stage, double fraction) {
        if (bar != null) {
            bar.setExtraMessage(stage).stepTo(Math.round(Math.min(1, Math.max(0, fraction)) * STEPS));
        }
    }

    @Override
    public boolean isCancelled() {
        return terminal.interrupted();
    }

    /** Prints above the bar, which comes back at its next tick. */
    synchronized void warn(List<String> warnings) {
        if (bar != null) {
            show("");
        }
        terminal.warn(warnings);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            erase();
        }
    }

    private synchronized void erase() {
        show("");
        closed = true;
    }

    private synchronized void show(String line) {
        if (!closed) {
            terminal.err.print(String.format(Locale.ROOT, "\r%-" + WIDTH + "." + WIDTH + "s\r", line));
            terminal.err.flush();
        }
    }
}
