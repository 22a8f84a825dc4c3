package org.dim3.internal.benchmarks;

import org.dim3.core.InputException;
import org.dim3.internal.benchmarks.experiments.PaperCommand;
import org.dim3.internal.benchmarks.peers.AccuracyCommand;
import org.dim3.internal.benchmarks.peers.CalibrationCommand;
import org.dim3.internal.benchmarks.peers.ContinuingCommand;
import org.dim3.internal.benchmarks.peers.ReproducibilityCommand;
import org.dim3.internal.benchmarks.peers.SliderCommand;
import org.dim3.internal.benchmarks.peers.SpeedCommand;
import org.dim3.internal.benchmarks.sweeps.SweepsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command. Each benchmark is a subcommand in a package of its own, listed here. */
@Command(
        name = "modules/benchmarks/run",
        description = "Measures DIM3 and prints Markdown tables.",
        subcommands = {
            AccuracyCommand.class,
            CalibrationCommand.class,
            ReproducibilityCommand.class,
            SpeedCommand.class,
            SliderCommand.class,
            ContinuingCommand.class,
            PaperCommand.class,
            SweepsCommand.class
        })
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    /** Returns the exit status. */
    public static int run(String... arguments) {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(arguments);
    }
}
