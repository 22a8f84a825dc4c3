package org.dim3.internal.cli;

import java.nio.file.Path;
import org.dim3.gephi.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a fit as one GraphML or CSV file with plain columns, for other tools.",
        footer = {
            "  dim3 export out result.graphml     for networkx, igraph, graphology and Cytoscape",
            "  dim3 export out nodes.csv          a row for each node, for pandas, R and spreadsheets"
        })
final class ExportCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of dim3 fit.")
    private Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "Its name ends in .graphml or .csv.")
    private Path file = Path.of("");

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Analysis.open(source).export(file);
        terminal.result("Wrote " + file);
    }
}
