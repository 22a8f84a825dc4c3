package org.dim3.internal.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.dim3.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command. It turns every way in which a subcommand can end into a message and an exit status. */
@Command(
        name = "dim3",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Dim3Command.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Finds communities that change over time, with the Dynamic Infinite Mixed-Membership"
                + " Stochastic Blockmodel.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dim3 inspect contacts.csv           see the snapshots first",
            "  dim3 fit contacts.csv --out out     then open out/report.html",
            "  dim3 render out                     a picture of each snapshot, and a GIF",
            "  dim3 fit --help                     every option of one command",
            "",
            "Exit status: 0 done, 2 bad input or usage, 130 interrupted, 1 a bug."
        })
final class Dim3Command {
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int INTERRUPTED = 130;

    private Dim3Command() {}

    static CommandLine commandLine(Terminal terminal) {
        return new CommandLine(new Dim3Command())
                .addSubcommand(new FitCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new RenderCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .addSubcommand(new GephiCommand())
                .addSubcommand(new CompletionCommand(terminal))
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setExpandAtFiles(false);
    }

    /** Returns the exit status. */
    static int run(Terminal terminal, String... arguments) {
        try {
            CommandLine commands = Converters.register(commandLine(terminal));
            if (arguments.length == 0) {
                commands.usage(terminal.err);
                return BAD_INPUT;
            }
            return new CommandLine.RunLast().execute(commands.parseArgs(arguments));
        } catch (ParameterException e) {
            terminal.message(usageError(e));
            return BAD_INPUT;
        } catch (CommandLine.ExecutionException e) {
            return failure(terminal, Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException | Error e) {
            return failure(terminal, e);
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    private static String usageError(ParameterException error) {
        String message =
                String.valueOf(error.getMessage()).replaceFirst("^Error: ", "").replaceFirst("\\.$", "");
        String command = error.getCommandLine().getCommandSpec().qualifiedName();
        if (error instanceof UnmatchedArgumentException) {
            UnmatchedArgumentException unmatched = (UnmatchedArgumentException) error;
            List<String> near = unmatched.getSuggestions();
            if (!unmatched.isUnknownOption() && !unmatched.getUnmatched().isEmpty()) {
                message = "'" + command + "' does not know '"
                        + unmatched.getUnmatched().get(0) + "'";
            }
            if (!near.isEmpty()) {
                return message + ". Did you mean " + String.join(" or ", near) + "? See '" + command + " --help'.";
            }
        }
        return message + ". See '" + command + " --help'.";
    }

    static int failure(Terminal terminal, Throwable failure) {
        if (terminal.interrupted()) {
            return INTERRUPTED;
        }
        // Worker threads and Gephi wrap what went wrong, and the want of memory may have been taken for bad input.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                terminal.message("Out of memory with " + megabytes + " MB. Allow more with JAVA_TOOL_OPTIONS=-Xmx"
                        + (megabytes / 512 + 1) + "g, or try fewer --chains or --tables-only.");
                return BAD_INPUT;
            }
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CancellationException) {
                return INTERRUPTED;
            } else if (cause instanceof InputException) {
                terminal.message(String.valueOf(cause.getMessage()));
                return BAD_INPUT;
            } else if (cause instanceof IOException) {
                terminal.message(fileError((IOException) cause));
                return BAD_INPUT;
            }
        }
        terminal.message("This is a bug in DIM3 " + Version.number() + ". Please report it, with these details:");
        failure.printStackTrace(terminal.err);
        return BUG;
    }

    private static String fileError(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "There is no file " + error.getMessage() + ".";
        }
        return error instanceof AccessDeniedException
                ? "No permission to use " + error.getMessage() + "."
                : "A file could not be read or written: " + error.getMessage() + ".";
    }

    static final class Version implements IVersionProvider {
        static String number() {
            return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
        }

        @Override
        public String[] getVersion() {
            return new String[] {"dim3 " + number()};
        }
    }
}
