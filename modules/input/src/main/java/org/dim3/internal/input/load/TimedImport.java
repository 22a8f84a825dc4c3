package org.dim3.internal.input.load;

import java.nio.file.Path;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.graphs.Formats;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.network.Network;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Imports files as a new dynamic workspace, keeping every row's time. It needs no dialog and no display. Bad input
 * throws {@link InputException} and leaves no workspace; an interrupt cancels the reading of a table.
 */
public final class TimedImport {
    private final Network network;
    private final Workspace workspace;

    private TimedImport(Input input) {
        network = input.network();
        workspace = input.workspace();
    }

    /**
     * Opens the workspace in the current project, or in a new one. A node table among the files is recognised. The time
     * column becomes the timeline, so read the workspace afterwards with no time column set.
     */
    public static TimedImport run(List<Path> files, @Nullable Path nodeTable, Settings settings) {
        for (Path path : files) {
            InputFile file = InputFile.of(path);
            if (file.extension().equals(Formats.PROJECT)) {
                throw new InputException(file.name() + " is a project. Open it with File > Open.");
            }
        }
        return new TimedImport(Inputs.load(files, nodeTable, settings));
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The snapshots that these settings give, for a summary. */
    public Network network() {
        return network;
    }

    /** What was guessed, repaired or left out. */
    public List<String> warnings() {
        return network.provenance().warnings();
    }
}
