package org.dim3.internal.cli;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The process around a command: logging, interrupts and the exit status. */
public final class Main {
    private static final int MILLIS_TO_STOP = 500;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        if (!Boolean.getBoolean("dim3.debug")) {
            // Gephi and NetBeans log as they go. What matters to the user comes back as a warning or an exception.
            // A configuration class that does nothing leaves no handler, and costs nothing if nobody logs.
            System.setProperty("java.util.logging.config.class", Object.class.getName());
        }
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        Terminal terminal = Terminal.ofProcess(interrupted::get);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (finished.getCount() > 0) {
                interrupted.set(true);
                awaitStop(finished);
                terminal.message("Interrupted.");
            }
        }));
        int status = Dim3Command.run(terminal, typed(arguments));
        finished.countDown();
        // After a signal the JVM is already on its way out, with the status that belongs to that signal.
        if (!interrupted.get()) {
            System.exit(status);
        }
    }

    private static String[] typed(String[] arguments) {
        String variable = System.getProperty("dim3.arguments");
        return variable == null
                ? arguments
                : WindowsArguments.split(Objects.toString(System.getenv(variable), ""))
                        .toArray(new String[0]);
    }

    /** Gives the command a moment to erase its progress bar. The output folder has a hook of its own. */
    private static boolean awaitStop(CountDownLatch finished) {
        try {
            return finished.await(MILLIS_TO_STOP, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
