package org.dim3.internal.cli;

import org.dim3.gephi.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Shows how the files are read, and the snapshots that fit would use.",
        footer = {
            "  dim3 inspect contacts.csv",
            "  dim3 inspect letters.csv --time-column date --window 5y",
            "  dim3 inspect wave1.csv wave2.csv wave3.csv --json"
        })
final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--json", description = "Print JSON, for scripts.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Dataset data = input.readForTables(input.settings());
        terminal.warn(data.warnings());
        if (json) {
            terminal.out.println(data.describeAsJson());
        } else {
            data.describe().forEach(terminal::result);
        }
    }
}
