package org.dim3.internal.cli;

import java.nio.file.Path;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Says which communities, turning points and moves two fits of the same nodes share.",
        customSynopsis = "dim3 compare A B [--json]",
        footer = {
            "  dim3 fit mail.csv --window 1mo --out monthly",
            "  dim3 fit mail.csv --window 3mo --out quarterly",
            "  dim3 compare monthly quarterly"
        })
final class CompareCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "A", description = "The folder of a fit.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "That of another, with any seed, sampler or window.")
    private Path second = Path.of("");

    @Option(names = "--json", description = "Print everything, as one JSON object.")
    private boolean json;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Comparison comparison = Analysis.open(first).compareWith(Analysis.open(second));
        if (json) {
            terminal.out.println(comparison.json());
        } else {
            terminal.result("A is " + first + ", and B is " + second + ".");
            comparison.sentences().forEach(terminal::result);
        }
    }
}
