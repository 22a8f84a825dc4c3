package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dataset;
import org.jspecify.annotations.Nullable;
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
            "  dim3 fit contacts.csv --continue-from march --out april",
            "  dim3 fit 1990.gexf 2000.gexf 2010.gexf --out out",
            "  dim3 fit monks.csv --sampler mti --hold-out 0.1 --tables-only --out out"
        })
final class FitCommand implements Runnable {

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

    @Option(
            names = "--new-layout",
            description = "Place the nodes by membership, even if the input or an earlier fit in DIR has positions.")
    private boolean newLayout;

    @Option(
            names = "--continue-from",
            paramLabel = "FIT",
            description =
                    "Start from the fit in this folder, and keep its snapshots, numbers, names, colours and positions.")
    private @Nullable Path earlier;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Settings settings() {
        return holdOut.applyTo(model.applyTo(input.settings()));
    }

    @Override
    public void run() {
        Settings settings = settings();
        Dataset.requireWritable(out);
        Analysis analysis;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            progress.report("Reading", 0);
            Optional<Analysis> before = Optional.ofNullable(earlier).map(Analysis::open);
            Dataset files = tablesOnly ? input.readForTables(settings) : input.read(settings);
            Dataset read = before.map(files::continuing).orElse(files);
            Dataset data = holdOut.file().map(read::holdingOut).orElse(read);
            progress.warn(data.warnings());
            progress.warn(data.longRunNotice().stream().collect(Collectors.toList()));
            analysis = (newLayout ? data.withNewLayout() : data).fitInto(out, progress);
            progress.warn(analysis.notes());
        }
        analysis.findings().forEach(terminal::result);
        terminal.result(
                tablesOnly
                        ? "Wrote the tables to " + out
                        : "Wrote the results; start with " + out.resolve("report.html") + " or "
                                + out.resolve("explore.html"));
    }
}
