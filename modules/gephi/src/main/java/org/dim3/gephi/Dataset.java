package org.dim3.gephi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.files.FitFolder;
import org.dim3.internal.gephi.files.Fitted;
import org.dim3.internal.gephi.files.Inspection;
import org.dim3.internal.input.edgelist.HoldOutFile;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.knowledge.NodeKnowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Effort;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.model.snapshots.Words;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Files that have been read, and cut into snapshots, just as the command line does it. The files are not read again.
 *
 * <pre>{@code
 * Analysis analysis = Dataset.read(Path.of("letters.xlsx")).fitInto(Path.of("out"));
 * analysis.result().moves().forEach(System.out::println);
 * }</pre>
 *
 * <p>Input that cannot be used throws {@link InputException}, and a cancelled fit {@link java.util.concurrent.CancellationException}. A dataset
 * is not safe to share between threads.
 */
public final class Dataset {
    private static final int LONG_MINUTES = 10;

    private final Input input;
    private final Settings settings;
    private final boolean tablesOnly;

    // These change only in a copy that nobody else has seen yet.
    private Network network;
    private List<Path> paths;
    private boolean newLayout;
    private @Nullable HoldOutFile heldOut;
    private @Nullable Fitted earlier;

    private Dataset(Input input, Settings settings, List<Path> paths, boolean tablesOnly) {
        this.input = input;
        this.settings = settings;
        this.paths = paths;
        this.tablesOnly = tablesOnly;
        network = NodeKnowledge.add(input.network(), settings);
    }

    private Dataset(Dataset other) {
        input = other.input;
        settings = other.settings;
        tablesOnly = other.tablesOnly;
        network = other.network;
        paths = other.paths;
        newLayout = other.newLayout;
        heldOut = other.heldOut;
        earlier = other.earlier;
    }

    /** Reads a table or a graph file with the default settings. */
    public static Dataset read(Path file) {
        return read(List.of(file), null, Settings.defaults());
    }

    /** Reads one file, or one for each period, and perhaps a node table. The settings are also those of the fit. */
    public static Dataset read(List<Path> files, @Nullable Path nodeTable, Settings settings) {
        return new Dataset(Inputs.load(files, nodeTable, settings), settings, and(files, nodeTable), false);
    }

    /** Reads only what the tables need, which is quicker for a large edge list. Its fit writes no graph and no pages. */
    public static Dataset readForTables(List<Path> files, @Nullable Path nodeTable, Settings settings) {
        return new Dataset(Inputs.loadNetwork(files, nodeTable, settings), settings, and(files, nodeTable), true);
    }

    /** Throws {@link InputException} if the folder cannot be written. A caller may want to know that before a long read. */
    public static void requireWritable(Path folder) {
        OutputFolder.open(folder, List.of()).close();
    }

    private static List<Path> and(List<Path> files, @Nullable Path another) {
        return Stream.concat(files.stream(), Stream.ofNullable(another)).collect(Collectors.toList());
    }

    /** Returns a copy whose fit hides and then predicts the pairs in a table of {@code source,target,snapshot}. */
    public Dataset holdingOut(Path pairs) {
        Dataset copy = new Dataset(this);
        copy.paths = and(paths, pairs);
        copy.heldOut = HoldOutFile.read(pairs, network);
        return copy;
    }

    /**
     * Returns a copy whose fit starts from an earlier one, and keeps its snapshots, numbers, names, colours and
     * positions. The files must hold the old ties as well as the new.
     *
     * @throws InputException if that is a fit of another network
     * @throws IllegalStateException after {@link #holdingOut}, whose pairs depend on the snapshots
     */
    public Dataset continuing(Analysis before) {
        if (heldOut != null) {
            throw new IllegalStateException("Call continuing before holdingOut.");
        }
        Dataset copy = new Dataset(this);
        copy.earlier = before.fitted;
        copy.network = before.fitted.continuedBy(settings, kept -> NodeKnowledge.add(input.network(kept), settings));
        return copy;
    }

    /** Returns a copy whose files place the nodes by membership, even if the input or an earlier fit has positions. */
    public Dataset withNewLayout() {
        Dataset copy = new Dataset(this);
        copy.newLayout = true;
        return copy;
    }

    /** Returns what was guessed, repaired or left out, in sentences. */
    public List<String> warnings() {
        return Stream.concat(
                        network.provenance().warnings().stream(),
                        heldOut == null ? Stream.empty() : heldOut.warnings().stream())
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the lines that {@code dim3 inspect} prints: the snapshots, and the part that each column plays. */
    public List<String> describe() {
        return Inspection.lines(input, network);
    }

    /** Returns what {@code dim3 inspect --json} prints. */
    public String describeAsJson() {
        return Inspection.json(input, network);
    }

    /** Returns the graph as a workspace in Gephi's current project, for {@link Dim3#of} and the rest of the Toolkit. */
    public Workspace workspace() {
        return input.workspace();
    }

    /** Returns a sentence on how long the fit may take, if that is ten minutes or more. */
    public Optional<String> longRunNotice() {
        Effort effort = Effort.of(network, settings);
        effort.requireFits();
        long minutes = Math.round(effort.seconds() / 60);
        if (minutes < LONG_MINUTES) {
            return Optional.empty();
        }
        String time = minutes < 120 ? minutes + " minutes" : Words.count(minutes / 60, "hour");
        return Optional.of("This may take about " + time + "."
                + (settings.sampler() == Sampler.SPARSE ? "" : " --sampler sparse is much faster."));
    }

    /** Fits the model, and writes nothing. */
    public Analysis fit() {
        return fit(Progress.NONE);
    }

    /** As {@link #fit()}, with progress. */
    public Analysis fit(Progress progress) {
        return new Analysis(sample(progress));
    }

    /** Fits the model and {@link Analysis#write writes} the results. A folder that cannot take them is refused before the fit. */
    public Analysis fitInto(Path folder) {
        return fitInto(folder, Progress.NONE);
    }

    /** As {@link #fitInto(Path)}, with progress. */
    public Analysis fitInto(Path folder, Progress progress) {
        double sampled = tablesOnly ? 0.95 : 0.8;
        try (FitFolder target = FitFolder.lock(folder, paths, tablesOnly)) {
            return new Analysis(target.write(sample(between(progress, 0.05, sampled)), between(progress, sampled, 1)));
        }
    }

    private Fitted sample(Progress progress) {
        NodeAttribute.requireNamed(NodeAttribute.of(network.attributes(), settings), settings);
        Fit fit = heldOut == null
                ? Fitter.fit(network, settings, progress)
                : Fitter.fit(network, settings, heldOut.sourceSlots(), heldOut.targetSlots(), progress);
        Fitted fitted = Fitted.of(fit, network.attributes()).from(input, paths, tablesOnly, newLayout);
        return earlier == null ? fitted : fitted.continuing(earlier);
    }

    private static Progress between(Progress whole, double start, double end) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                whole.report(stage, start + fraction * (end - start));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
