package org.dim3.internal.input.load;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.KeptWindows;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Files that have been read. */
public final class Input {
    private Network network;
    private final Function<KeptWindows, Network> slicer;
    private final boolean hasPositions;
    private final List<TablePlan> plans;
    private final List<List<String>> firstTies;
    private final Supplier<Workspace> builder;
    private @Nullable Workspace workspace;

    private @Nullable Supplier<ListedGraph> listed;

    Input(
            Network network,
            Function<KeptWindows, Network> slicer,
            boolean hasPositions,
            List<TablePlan> plans,
            List<List<String>> firstTies,
            Supplier<Workspace> builder) {
        this.plans = plans;
        this.firstTies = firstTies;
        this.network = network;
        this.slicer = slicer;
        this.hasPositions = hasPositions;
        this.builder = builder;
    }

    /** The node table may be null. */
    Input readFrom(List<InputFile> files, @Nullable InputFile nodes) {
        network = network.withFiles(Stream.concat(files.stream(), Stream.ofNullable(nodes))
                .map(InputFile::record)
                .collect(Collectors.toList()));
        return this;
    }

    /** Its provenance has the warnings. */
    public Network network() {
        return network;
    }

    /** The same ties, cut into the snapshots of an earlier fit. */
    public Network network(KeptWindows kept) {
        return slicer.apply(kept).withFiles(network.files());
    }

    /** How each edge list was read. Graph files have none. */
    public List<TablePlan> plans() {
        return plans;
    }

    /** The source, target, time and weight of an edge list's first few ties, as they were understood. */
    public List<List<String>> firstTies() {
        return firstTies;
    }

    /** Whether the files place their nodes. Those of other workspaces stand at random or on a spiral. */
    public boolean hasPositions() {
        return hasPositions;
    }

    /** An edge list's graph with its attributes. Empty for a graph file. */
    public Optional<ListedGraph> listedGraph() {
        return Optional.ofNullable(listed).map(Supplier::get);
    }

    Input ofEdgeList(Supplier<ListedGraph> graph) {
        listed = graph;
        return this;
    }

    /** The same graph with its attributes. For an edge list, Gephi starts and builds it on the first call. */
    public Workspace workspace() {
        if (workspace == null) {
            workspace = builder.get();
        }
        return workspace;
    }
}
