package org.dim3.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The user's end of a command: where results and messages go, and whether they have asked to stop. */
final class Terminal {
    /** Text from a file must not break a line or steer the terminal. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    final PrintWriter out;
    final PrintWriter err;
    private final boolean interactive;
    private final BooleanSupplier interrupted;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier interrupted) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.interrupted = interrupted;
    }

    /** Java cannot tell whether standard error alone is a terminal, so the Unix launcher says. */
    static Terminal ofProcess(BooleanSupplier interrupted) {
        String told = System.getProperty("dim3.terminal");
        Console console = told == null ? terminalConsole() : null;
        if (console != null) {
            // Only the console's own writer knows the code page of a Windows terminal.
            return new Terminal(console.writer(), console.writer(), true, interrupted);
        }
        return new Terminal(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                Boolean.parseBoolean(told),
                interrupted);
    }

    /** Java 22 to 24 have a console even when output is redirected, and only its isTerminal tells. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal is called by reflection, since Java 11 lacks it
    private static @Nullable Console terminalConsole() {
        Console console = System.console();
        try {
            return console == null
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console))
                    ? console
                    : null;
        } catch (ReflectiveOperationException e) {
            return console;
        }
    }

    boolean interactive() {
        return interactive;
    }

    boolean interrupted() {
        return interrupted.getAsBoolean();
    }

    void stopIfInterrupted() {
        if (interrupted()) {
            throw new CancellationException();
        }
    }

    void result(String line) {
        out.println(oneLine(line));
    }

    void message(String line) {
        err.println("dim3: " + oneLine(line));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> message("warning: " + warning));
    }

    private static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
