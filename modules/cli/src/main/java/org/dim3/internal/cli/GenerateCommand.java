package org.dim3.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.dim3.core.InputException;
import org.dim3.internal.gephi.files.Wording;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.tables.GeneratedTables;
import org.dim3.internal.output.tables.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Makes a network whose communities are known: edges.csv, truth.csv and about.txt.",
        footer = {"  dim3 generate drift --out drift", "  dim3 generate case1 --nodes 100 --seed 7 --out case1"})
final class GenerateCommand implements Callable<Integer> {
    private static final String ABOUT = "about.txt";
    private static final String ORIGIN = "Made by: dim3 generate ";

    private final Terminal terminal;

    @Parameters(
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of the paper's four cases, or a planted network: ${COMPLETION-CANDIDATES}.")
    private String kind = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the files go.")
    private Path out = Path.of("");

    @Option(names = "--nodes", paramLabel = "N", description = "Default: usual for the kind.")
    private @Nullable Integer nodes;

    @Option(names = "--snapshots", paramLabel = "N", description = "Default: usual for the kind.")
    private @Nullable Integer snapshots;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        for (PaperCase paper : PaperCase.values()) {
            if (SettingsText.name(paper).equalsIgnoreCase(kind)) {
                return write(
                        "The paper's synthetic case: " + paper.description(),
                        () -> paper.generate(
                                Objects.requireNonNullElse(nodes, PaperCase.NODES),
                                Objects.requireNonNullElse(snapshots, PaperCase.SNAPSHOTS),
                                seed));
            }
        }
        for (Planted planted : Planted.values()) {
            if (SettingsText.name(planted).equalsIgnoreCase(kind)) {
                return write(
                        "Planted: " + planted.description(),
                        () -> planted.generate(
                                Objects.requireNonNullElse(nodes, planted.nodes()),
                                Objects.requireNonNullElse(snapshots, planted.snapshots()),
                                seed));
            }
        }
        throw new InputException("'" + kind + "' is not one of " + String.join(", ", new Kinds()) + ".");
    }

    private int write(String description, Supplier<Generated> generator) throws IOException {
        requireNoRealData();
        try (OutputFolder folder = OutputFolder.open(out, List.of())) {
            Generated generated = generator.get();
            GeneratedTables.write(generated, folder);
            folder.writeText(ABOUT, about(description, generated));
            terminal.stopIfInterrupted();
            folder.commit();
            terminal.result(Wording.size(generated.network()));
        }
        terminal.result("Wrote edges.csv, truth.csv and about.txt to " + out);
        return 0;
    }

    /** People call their own data edges.csv too. */
    private void requireNoRealData() throws IOException {
        Path about = out.resolve(ABOUT);
        boolean ours = Files.isRegularFile(about)
                && Files.readString(about, StandardCharsets.ISO_8859_1).contains(ORIGIN);
        for (String name : List.of(GeneratedTables.EDGES, GeneratedTables.TRUTH, ABOUT)) {
            if (!ours && Files.exists(out.resolve(name))) {
                throw new InputException(
                        out.resolve(name) + " was not made by dim3 generate. Give --out another folder.");
            }
        }
    }

    private String about(String description, Generated generated) {
        Network network = generated.network();
        List<String> lines = new ArrayList<>();
        lines.add(description);
        lines.add("Direction: " + Wording.direction(network));
        lines.add("Communities: " + generated.communityCount());
        generated.compatibility().ifPresent(rows -> lines.add("Compatibility: " + Arrays.deepToString(rows)));
        lines.add(ORIGIN + kind.toLowerCase(Locale.ROOT) + " --nodes " + network.nodeCount() + " --snapshots "
                + network.snapshotCount() + " --seed " + seed);
        return String.join("\n", lines) + "\n";
    }

    static final class Kinds extends Converters.Choices {
        Kinds() {
            super(PaperCase.values(), Planted.values());
        }
    }
}
