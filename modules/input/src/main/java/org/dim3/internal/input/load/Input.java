package org.dim3.internal.input.load;

import java.util.function.Supplier;
import org.dim3.internal.model.network.Network;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Files that have been read. */
public final class Input {
    private final Network network;
    private final boolean hasPositions;
    private final Supplier<Workspace> builder;
    private @Nullable Workspace workspace;

    Input(Network network, boolean hasPositions, Supplier<Workspace> builder) {
        this.network = network;
        this.hasPositions = hasPositions;
        this.builder = builder;
    }

    /** Its provenance has the warnings. */
    public Network network() {
        return network;
    }

    /** Whether the files place their nodes. Those of other workspaces stand at random or on a spiral. */
    public boolean hasPositions() {
        return hasPositions;
    }

    /** The same graph with its attributes. For an edge list, Gephi starts and builds it on the first call. */
    public Workspace workspace() {
        if (workspace == null) {
            workspace = builder.get();
        }
        return workspace;
    }
}
