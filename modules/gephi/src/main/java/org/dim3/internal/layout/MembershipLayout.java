package org.dim3.internal.layout;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/**
 * The DIM3 Membership layout. Each {@link #goAlgo()} is one frame of a glide towards the {@link MembershipGeometry} of
 * the snapshot that is shown. It runs until it is stopped, so that the nodes follow the slider or the timeline.
 * {@link #place} does the same at once, with no running layout.
 */
public final class MembershipLayout implements Layout, LongTask {
    static final String NO_RESULT =
            "There is no DIM3 result yet. Run DIM3 from the Statistics panel or the DIM3 window, then run this layout.";

    private static final double DEFAULT_GLIDE_SECONDS = 0.6;
    private static final double FRAMES_PER_SECOND = 60;

    private final LayoutBuilder builder;
    private volatile @Nullable GraphModel model;
    private volatile @Nullable WorkspaceResult result;
    private volatile double spacing = 1;
    private volatile double glideSeconds = DEFAULT_GLIDE_SECONDS;
    private volatile boolean keepRunning = true;
    private volatile boolean cancelled;
    private @Nullable ProgressTicket ticket;
    private @Nullable Destinations destinations;
    private boolean arrived;

    MembershipLayout(LayoutBuilder builder) {
        this.builder = builder;
    }

    /** Puts the nodes where the layout would leave them in the display's snapshot. */
    public static void place(GraphModel model, Display display) {
        new Destinations(
                        WorkspaceResult.of(model),
                        display,
                        model.getGraph().getNodes().toArray(),
                        1)
                .approach(1);
    }

    @Override
    public void setGraphModel(GraphModel graphModel) {
        model = graphModel;
        result = WorkspaceResult.of(graphModel);
    }

    @Override
    public void initAlgo() {
        cancelled = false;
        arrived = false;
        if (display().isEmpty()) {
            Logger.getLogger(MembershipLayout.class.getName()).warning(NO_RESULT);
            Progress.finish(ticket, NO_RESULT);
        }
    }

    @Override
    public boolean canAlgo() {
        return !cancelled && display().isPresent() && (keepRunning || !arrived);
    }

    @Override
    public void goAlgo() {
        long start = System.nanoTime();
        display().ifPresent(this::step);
        // An idle layout only has to notice the next change.
        long frame = (long) (TimeUnit.SECONDS.toNanos(arrived ? 4 : 1) / FRAMES_PER_SECOND);
        LockSupport.parkNanos(frame - (System.nanoTime() - start));
    }

    private void step(Display display) {
        Node[] nodes = Objects.requireNonNull(model).getGraph().getNodes().toArray();
        if (destinations == null || !destinations.isFor(display, nodes, spacing)) {
            destinations = new Destinations(Objects.requireNonNull(result), display, nodes, spacing);
        }
        // In the glide time, a node covers all but a hundredth of its way.
        arrived = destinations.approach(1 - Math.pow(0.01, 1 / Math.max(1e-3, glideSeconds * FRAMES_PER_SECOND)));
    }

    @Override
    public void endAlgo() {
        destinations = null;
    }

    @Override
    public boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public void setProgressTicket(@Nullable ProgressTicket progressTicket) {
        ticket = progressTicket;
    }

    @Override
    public LayoutBuilder getBuilder() {
        return builder;
    }

    @Override
    public LayoutProperty[] getProperties() {
        return new LayoutProperty[] {
            property("Spacing", Double.class, "Spacing", "The room around each node, from 1 (close) to 10."),
            property("GlideSeconds", Double.class, "Glide time", "Seconds that a move takes, from 0 to 10."),
            property(
                    "KeepRunning",
                    Boolean.class,
                    "Follow the snapshot",
                    "Keep running, and move the nodes whenever the snapshot changes.")
        };
    }

    @Override
    public void resetPropertiesValues() {
        spacing = 1;
        glideSeconds = DEFAULT_GLIDE_SECONDS;
        keepRunning = true;
    }

    public Double getSpacing() {
        return spacing;
    }

    public void setSpacing(Double value) {
        spacing = value >= 1 ? Math.min(value, 10) : 1;
    }

    public Double getGlideSeconds() {
        return glideSeconds;
    }

    public void setGlideSeconds(Double value) {
        glideSeconds = value >= 0 ? Math.min(value, 10) : 0;
    }

    public Boolean getKeepRunning() {
        return keepRunning;
    }

    /** If false, the layout ends when the nodes have arrived. */
    public void setKeepRunning(Boolean value) {
        keepRunning = value;
    }

    private Optional<Display> display() {
        return Optional.ofNullable(result).filter(shown -> !shown.isClosed()).flatMap(WorkspaceResult::display);
    }

    /** Projects store the key. */
    private LayoutProperty property(String key, Class<?> type, String name, String description) {
        try {
            return LayoutProperty.createProperty(
                    this, type, name, builder.getName(), "dim3.layout." + key, description, "get" + key, "set" + key);
        } catch (NoSuchMethodException e) {
            throw new LinkageError("No accessors for " + key, e);
        }
    }
}
