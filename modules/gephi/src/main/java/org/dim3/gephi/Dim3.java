package org.dim3.gephi;

import java.awt.Color;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Result;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.columns.ColumnNames;
import org.dim3.internal.gephi.files.Fitted;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.input.workspace.UsersAttributes;
import org.dim3.internal.layout.MembershipLayout;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.api.FitResult;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.pies.PieRenderer;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;

/**
 * DIM3 on one Gephi graph.
 *
 * <pre>{@code
 * Dim3 dim3 = Dim3.of(graphModel);
 * Result result = dim3.run();      // writes the node columns and colours the nodes
 * dim3.showSnapshot(2).layOut();
 * int community = result.membership("a", 2).orElseThrow().community();
 * }</pre>
 *
 * <p>The result belongs to the graph's workspace and is saved with its project, so every {@code Dim3} of one graph,
 * and the DIM3 window, see the same one. The methods that show it throw {@link IllegalStateException} while there is
 * none. Snapshots and communities are numbered from 1. Call nothing here while you hold the graph's read lock, as you
 * do inside a loop over {@code graph.getNodes()}; reading a {@link Result} is safe anywhere.
 */
public final class Dim3 {
    private final GraphModel model;
    private final WorkspaceResult shown;

    private Dim3(GraphModel model) {
        this.model = model;
        shown = WorkspaceResult.of(model);
    }

    /** Returns DIM3 for a graph, which need not belong to a project. */
    public static Dim3 of(GraphModel model) {
        return new Dim3(model);
    }

    /** Runs with the default settings. */
    public Result run() {
        return run(Settings.defaults());
    }

    /** Runs with no progress. */
    public Result run(Settings settings) {
        return run(settings, Progress.NONE);
    }

    /**
     * Fits the model, writes the node columns and colours the nodes, in place of an earlier run. No lock is held while
     * it samples. A run that throws has changed nothing.
     *
     * @throws InputException if the graph or the settings cannot be used, or a column of yours is in the way
     * @throws CancellationException if the progress cancels the run or the workspace is closed
     */
    public Result run(Settings settings, Progress progress) {
        boolean person = shown.isAttended();
        return run(
                settings,
                progress,
                shown.display().map(Display::presentation),
                () -> person ? shown.readForPerson(settings) : shown.read(settings));
    }

    /**
     * As {@link #run(Settings, Progress)}, but starts from an earlier fit, such as this graph's own {@link #analysis()},
     * and keeps its snapshots, numbers, names and colours. No node is moved.
     *
     * @throws InputException also if that is a fit of another network
     */
    public Result continueFrom(Analysis earlier, Settings settings, Progress progress) {
        Fitted before = earlier.fitted;
        return run(
                settings,
                progress,
                Optional.of(before.shown()),
                () -> before.continuedBy(settings, kept -> shown.read(settings, kept)));
    }

    private Result run(Settings settings, Progress progress, Optional<Presentation> earlier, Supplier<Network> reader) {
        GraphLocks.requireWritable(model);
        new ColumnNames(settings).requireFree(model.getNodeTable());
        Progress untilClosed = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                progress.report(stage, fraction);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled() || shown.isClosed();
            }
        };
        progress.report("Reading the graph", 0);
        Network network = reader.get();
        if (!settings.nameBy().isEmpty()) {
            NodeAttribute.requireNamed(NodeAttribute.of(network.attributes(), settings), settings);
        }
        Fit fit = Fitter.fit(network, settings, untilClosed);
        progress.report("Waiting for another task in Gephi to let go of the graph", 1);
        GraphLocks.write(model, () -> progress.report("Writing the columns", 1));
        if (untilClosed.isCancelled()) {
            throw new CancellationException();
        }
        Presentation found = shown.present(fit);
        shown.show(network.knowledge()
                .earlier()
                .flatMap(any -> earlier)
                .map(found::succeeding)
                .orElse(found));
        shown.workspace().ifPresent(PieRenderer::install);
        return new FitResult(fit);
    }

    /** Returns the latest result, from a run or from the project that the graph was opened from. */
    public Optional<Result> result() {
        return shown.display().map(display -> new FitResult(display.fit()));
    }

    /**
     * Colours the nodes as they are in a snapshot, and pale grey those that are absent. A run shows the first, or all
     * time together if most nodes are absent from it.
     */
    public Dim3 showSnapshot(int snapshot) {
        return update(display -> display.withSnapshot(FitResult.index(
                        "snapshot", snapshot, display.fit().network().snapshotCount()))
                .withColouring(display.colouring() == Colouring.OFF ? Colouring.MAIN : display.colouring()));
    }

    /** Sets whether the visible graph has only the shown snapshot's nodes and ties. At first it has all. */
    public Dim3 hideOtherSnapshots(boolean hide) {
        return update(display -> display.withSnapshotOnly(hide));
    }

    /** Sets whether a node's colour is a blend of its communities. At first it is that of the main one. */
    public Dim3 blendColours(boolean blend) {
        return update(display -> display.withColouring(blend ? Colouring.BLEND : Colouring.MAIN));
    }

    /** Sets whether each sub-community has its own shade of its community's colour. At first it has not. */
    public Dim3 showSubcommunities(boolean show) {
        return update(display -> display.withColouring(show ? Colouring.SUBCOMMUNITY : Colouring.MAIN));
    }

    /** Gives the nodes back the colours that they had before DIM3's. */
    public Dim3 restoreColours() {
        return update(display -> display.withColouring(Colouring.OFF));
    }

    /** Returns a community's name: the one it was given, or else one from a node attribute or its best-known members. */
    public String name(int community) {
        return display().name(index(community));
    }

    /** Names a community, in the node columns, the legends and the report. A blank name brings back the default. */
    public Dim3 setName(int community, String name) {
        return update(display -> display.withName(index(community), name));
    }

    /** Returns a community's colour. */
    public Color colour(int community) {
        return new Color(display().rgb(index(community)));
    }

    /** Changes a community's colour, on the nodes and in the pies, the report and Partition. */
    public Dim3 setColour(int community, Color colour) {
        return update(display -> display.withRgb(index(community), colour.getRGB()));
    }

    /** Moves the nodes that are not fixed to their places in the DIM3 Membership layout of the shown snapshot. */
    public Dim3 layOut() {
        MembershipLayout.place(model, display());
        return this;
    }

    /**
     * Sets whether Preview and its exports draw the nodes that DIM3 has coloured as membership pies. At first they do.
     *
     * @throws IllegalStateException if the graph belongs to no project, and so has no Preview
     */
    public Dim3 drawPies(boolean draw) {
        PieRenderer.setShown(previewed(), PieRenderer.SHOW, draw);
        return this;
    }

    /**
     * Sets whether Preview and its exports have a legend, while the nodes have DIM3's colours. At first they do.
     *
     * @throws IllegalStateException if the graph belongs to no project, and so has no Preview
     */
    public Dim3 drawLegend(boolean draw) {
        PieRenderer.setShown(previewed(), PieRenderer.SHOW_LEGEND, draw);
        return this;
    }

    /** Returns the result as it is shown now, with the nodes' positions and attributes, to write, export or compare. */
    public Analysis analysis() {
        return analysis(display());
    }

    /** Returns the result that the latest run replaced, if there was one since the project was opened. */
    public Optional<Analysis> previousAnalysis() {
        return shown.previous().map(this::analysis);
    }

    private Analysis analysis(Display display) {
        Network network = display.fit().network();
        return new Analysis(new Fitted(display.presentation(), UsersAttributes.read(model, network))
                .placedAt(PagePlaces.current(model, network), false, false));
    }

    /** Returns the report as one HTML page that needs no other file. */
    public String report() {
        return Reports.html(display());
    }

    private Dim3 update(UnaryOperator<Display> change) {
        display();
        shown.update(change);
        return this;
    }

    private Workspace previewed() {
        return shown.workspace()
                .orElseThrow(() -> new IllegalStateException("Only a graph in a project has a Preview."));
    }

    private int index(int community) {
        return FitResult.index("community", community, display().communityCount());
    }

    private Display display() {
        return shown.display()
                .orElseThrow(() -> new IllegalStateException("This graph has no DIM3 result yet. Call run() first."));
    }
}
