package org.dim3.internal.benchmarks.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.dim3.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Redoes the paper's experiments. Every figure but the running times is the same on each run. */
@Command(name = "paper", showDefaultValues = true, description = "Redoes the paper's experiments.")
public final class PaperCommand implements Callable<Integer> {
    private static final int PAPERS_SWEEPS = 130_000;

    @Parameters(
            paramLabel = "DATA",
            showDefaultValue = Visibility.NEVER,
            description = "Has a folder with edges.csv and nodes.csv for each of kapferer, sampson, stu-net, enron,"
                    + " newcomb, freeman and coleman. Only the parts real and sampson read it.")
    Path data = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Gets a Markdown file for each part, and sampson.svg.")
    Path out = Path.of("out", "paper");

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of the parts.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--scale", description = "Multiplies every run length.")
    double scale = 1;

    @Override
    public Integer call() throws IOException {
        if (!(scale > 0 && scale <= 1000)) {
            throw new InputException("--scale must be above 0 and at most 1000.");
        }
        if (parts.contains(Part.REAL)) {
            // A missing file should stop the run now, not minutes into it.
            RealNetworks.NAMES.forEach(name -> RealNetworks.load(data, name));
        }
        Files.createDirectories(out);
        for (Part part : parts) {
            String tables = run(part);
            System.out.print(tables);
            Files.writeString(out.resolve(part + ".md"), tables);
        }
        return 0;
    }

    private String run(Part part) throws IOException {
        switch (part) {
            case CONVERGENCE:
                return new Mixing(scaled(PAPERS_SWEEPS)).convergence();
            case AUTOCORRELATION:
                return new Mixing(scaled(PAPERS_SWEEPS)).autocorrelation();
            case STARTS:
                return new Mixing(scaled(40_000)).starts();
            case DISTANCES:
                return SyntheticCases.distances(scale);
            case REAL:
                return RealNetworks.likelihoods(data, scale);
            case SAMPSON:
                Monastery monastery = new Monastery(data, scaled(6000));
                Files.writeString(out.resolve("sampson.svg"), monastery.simplex());
                return monastery.matrices();
            default:
                return RunningTime.table(scaled(5_000_000));
        }
    }

    private int scaled(int length) {
        return (int) Math.max(2, length * scale);
    }

    enum Part {
        CONVERGENCE,
        AUTOCORRELATION,
        STARTS,
        DISTANCES,
        REAL,
        SAMPSON,
        TIME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
