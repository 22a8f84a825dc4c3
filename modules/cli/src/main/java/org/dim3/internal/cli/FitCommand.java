package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.run.Effort;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.ResultTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Finds the communities, and writes tables, a coloured graph, a report and a page to explore.",
        customSynopsis = "dim3 fit FILE... --out DIR [OPTIONS]",
        footer = {
            "  dim3 fit contacts.csv --out out",
            "  dim3 fit mail.csv --nodes staff.csv --window 1mo --directed --out out",
            "  dim3 fit 1990.gexf 2000.gexf 2010.gexf --out out",
            "  dim3 fit monks.csv --sampler mti --hold-out 0.1 --tables-only --out out"
        })
final class FitCommand implements Runnable {
    private static final int LONG_MINUTES = 10;

    private final Terminal terminal;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Option(names = "--tables-only", description = "Skip graph.gexf, report.html, explore.html and what render needs.")
    private boolean tablesOnly;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private HoldOutOption holdOut = new HoldOutOption();

    @Option(names = "--new-layout", description = "Place the nodes by membership even if the input has positions.")
    private boolean newLayout;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Settings settings() {
        return holdOut.applyTo(model.applyTo(input.settings()));
    }

    @Override
    public void run() {
        Settings settings = settings();
        List<Path> inputs = input.paths();
        holdOut.file().ifPresent(inputs::add);
        Presentation shown;
        Optional<String> noGraph = Optional.empty();
        try (OutputFolder folder = OutputFolder.open(out, inputs);
                ProgressLine progress = new ProgressLine(terminal)) {
            folder.requireRoomForFit(tablesOnly);
            progress.report("Reading", 0);
            Input loaded = tablesOnly ? input.load(settings) : input.loadForGraph(settings);
            progress.warn(loaded.network().provenance().warnings());
            progress.warn(longRun(loaded, settings));
            List<NodeAttribute> attributes = NodeAttribute.of(loaded.network().attributes(), settings);
            NodeAttribute.requireNamed(attributes, settings);
            double sampled = tablesOnly ? 0.95 : 0.8;
            Fit fit = holdOut.fit(loaded.network(), settings, progress.between(0.05, sampled), progress::warn);
            progress.report("Writing the tables", sampled);
            shown = Presentation.of(fit, attributes);
            if (tablesOnly) {
                ResultTables.write(shown, folder);
            } else {
                noGraph = new FitFiles(loaded, shown, newLayout, folder).write(progress.between(sampled, 1));
            }
            terminal.stopIfInterrupted();
            folder.commit();
        }
        if (noGraph.isPresent()) {
            throw new InputException("The tables and the report are in " + out + ", but there is no "
                    + OutputFolder.GRAPH + ". " + noGraph.get());
        }
        Findings.print(shown, terminal);
        terminal.result(
                tablesOnly
                        ? "Wrote the tables to " + out
                        : "Wrote the results; start with " + out.resolve(OutputFolder.REPORT) + " or "
                                + out.resolve(OutputFolder.EXPLORER));
    }

    private static List<String> longRun(Input loaded, Settings settings) {
        Effort effort = Effort.of(loaded.network(), settings);
        effort.requireFits();
        long minutes = Math.round(effort.seconds() / 60);
        if (minutes < LONG_MINUTES) {
            return List.of();
        }
        String time = minutes < 120 ? minutes + " minutes" : Wording.count(minutes / 60, "hour", "hours");
        return List.of("This may take about " + time + "."
                + (settings.sampler() == Sampler.SPARSE ? "" : " --sampler sparse is much faster."));
    }
}
