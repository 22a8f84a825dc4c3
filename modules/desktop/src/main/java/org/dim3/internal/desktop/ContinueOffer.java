package org.dim3.internal.desktop;

import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Offers to continue another workspace's result for the same nodes, since a longer spreadsheet opens in a new workspace. */
final class ContinueOffer extends FormRows {
    private static final RequestProcessor WORKER = new RequestProcessor(ContinueOffer.class);

    private final Note note = new Note();
    private @Nullable Workspace workspace;
    private Optional<Workspace> earlier = Optional.empty();

    /** The action takes the other workspace and the settings of its run. */
    ContinueOffer(BiConsumer<Workspace, Settings> action) {
        addRow(note);
        addRow(Widgets.button(
                "continue",
                () -> earlier.ifPresent(other -> fitOf(other).ifPresent(fit -> action.accept(other, fit.settings())))));
        setVisible(false);
    }

    /** Takes a workspace that has no result yet, or none. */
    void setWorkspace(@Nullable Workspace next) {
        workspace = next;
        offer(Optional.empty());
        if (next != null) {
            WORKER.execute(() -> {
                Optional<Workspace> found = latestRelatedTo(next);
                EventQueue.invokeLater(() -> {
                    if (next.equals(workspace)) {
                        offer(found);
                    }
                });
            });
        }
    }

    private void offer(Optional<Workspace> found) {
        earlier = found;
        note.showHint(
                found.map(other -> Messages.of("continue.why", other.getName())).orElse(""));
        setVisible(found.isPresent());
    }

    private static Optional<Workspace> latestRelatedTo(Workspace workspace) {
        GraphModel model = workspace.getLookup().lookup(GraphModel.class);
        return List.copyOf(workspace.getProject().getWorkspaces()).stream()
                .filter(other -> fitOf(other)
                        .filter(fit -> fit.settings().sampler() == Sampler.SPARSE && hasMostOf(model, fit.network()))
                        .isPresent())
                .reduce((first, later) -> later);
    }

    private static Optional<Fit> fitOf(Workspace workspace) {
        return WorkspaceResult.of(workspace).display().map(Display::fit);
    }

    private static boolean hasMostOf(GraphModel model, Network network) {
        return GraphLocks.read(
                model,
                () -> 2
                                * IntStream.range(0, network.nodeCount())
                                        .filter(node -> model.getGraph().hasNode(network.id(node)))
                                        .count()
                        > network.nodeCount());
    }
}
