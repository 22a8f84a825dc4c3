package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.gephi.Dataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that say which files to read and how their times become snapshots. */
final class InputOptions {
    private final SettingOptions options = new SettingOptions();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A timed edge list or a graph file (GEXF, GraphML, Gephi project, Excel), or one for each period.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "FILE", description = "Node table: labels, attributes, nodes with no tie.")
    private @Nullable Path nodes;

    @Spec
    void declare(CommandSpec command) {
        options.declare(command, SettingOptions.READING);
    }

    Settings settings() {
        Settings settings = options.applyTo(Settings.defaults());
        if (!settings.window().isEmpty() && settings.snapshots() != 0) {
            throw new InputException("Give --window or --snapshots, not both.");
        }
        return settings;
    }

    Dataset read(Settings settings) {
        return Dataset.read(files, nodes, settings);
    }

    Dataset readForTables(Settings settings) {
        return Dataset.readForTables(files, nodes, settings);
    }
}
