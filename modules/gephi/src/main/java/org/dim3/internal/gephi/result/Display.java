package org.dim3.internal.gephi.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.render.LegendBox;
import org.dim3.internal.output.render.MarkedMoves;
import org.jspecify.annotations.Nullable;

/**
 * A fit, and the user's choices about how to show it. Immutable: pass a {@code with} call to
 * {@link WorkspaceResult#update}. Snapshots and communities count from 0, and colours are 0xRRGGBB.
 */
public final class Display implements Cloneable {
    /** The colour of a node that is absent, or that the fit does not know. */
    public static final int ABSENT = 0xEBEBEB;

    private static final int FADED = 0xD9D9D9;

    private final Fit fit;
    private final List<Move> moves;
    private Presentation presentation;
    private int snapshot;
    private int lastSnapshot;
    private @Nullable Memberships allTime;
    private boolean recoloured;
    private Sight sight = Sight.WHOLE;
    private boolean moversShown;
    private int chosenNode = -1;
    private Colouring colouring = Colouring.MAIN;
    private boolean snapshotOnly;
    private Set<Integer> highlighted = Set.of();

    /** The first snapshot, in the palette's main colours. */
    public Display(Presentation presentation) {
        this.presentation = presentation;
        fit = presentation.fit();
        moves = MarkedMoves.of(fit.story());
    }

    public Presentation presentation() {
        return presentation;
    }

    public Legend legend() {
        return presentation.legend();
    }

    /** Takes another presentation of the same fit. */
    public Display withPresentation(Presentation value) {
        return copy(next -> next.presentation = value);
    }

    /** The memberships, compatibility, settings and all else that the run found. */
    public Fit fit() {
        return fit;
    }

    public int communityCount() {
        return fit.memberships().communityCount();
    }

    public int snapshot() {
        return snapshot;
    }

    public Display withSnapshot(int value) {
        return withSnapshots(value, value);
    }

    /** Later than {@link #snapshot()} if a window of the timeline takes in several. */
    public int lastSnapshot() {
        return lastSnapshot;
    }

    /** Each node is shown as it is in the first of these that it is present in. */
    public Display withSnapshots(int first, int last) {
        Objects.checkFromToIndex(first, last, fit.network().snapshotCount() - 1);
        return copy(next -> {
            next.snapshot = first;
            next.lastSnapshot = last;
            next.allTime = null;
        });
    }

    /** Whether each node is shown by its mean over time, and not as it is in a snapshot. */
    public boolean allTime() {
        return allTime != null;
    }

    public Display withAllTime(boolean value) {
        return copy(next -> {
            next.allTime = value ? AllTime.of(fit) : null;
            next.snapshotOnly = snapshotOnly && !value;
        });
    }

    /** The fit's memberships, or those of all time as a single snapshot. */
    public Memberships memberships() {
        return allTime != null ? allTime : fit.memberships();
    }

    /** The snapshot of {@link #memberships()} that is shown. */
    public int shownSnapshot() {
        return allTime() ? 0 : snapshot;
    }

    /** The node's slot in {@link #memberships()} as it is shown, or a negative number if it is absent or unknown. */
    public int shownSlot(Object nodeId) {
        int node = fit.network().node(nodeId.toString());
        return node < 0 ? -1 : shownSlotOf(node);
    }

    public int shownSlotOf(int node) {
        Slots slots = memberships().slots();
        int slot = slots.of(node, shownSnapshot());
        for (int later = snapshot + 1; slot < 0 && !allTime() && later <= lastSnapshot; later++) {
            slot = slots.of(node, later);
        }
        return slot;
    }

    /** The legend of what is shown, counting the nodes that the graph still has and the user's filter leaves. */
    public List<LegendRow> legendRows() {
        return legendRows(IntStream.range(0, fit.network().nodeCount())
                .filter(sight::shows)
                .map(this::shownSlotOf));
    }

    /** Negative slots are skipped. */
    public List<LegendRow> legendRows(IntStream slots) {
        return LegendRow.of(
                legend(), memberships(), slots.filter(slot -> slot >= 0), colouring == Colouring.SUBCOMMUNITY);
    }

    /** The ids of the nodes that the row counts. */
    public Set<String> members(LegendRow row) {
        return IntStream.range(0, fit.network().nodeCount())
                .filter(node ->
                        sight.shows(node) && shownSlotOf(node) >= 0 && row.counts(memberships(), shownSlotOf(node)))
                .mapToObj(fit.network()::id)
                .collect(Collectors.toSet());
    }

    public List<Move> moves() {
        return moves;
    }

    /** Whether the movers are enlarged, and only they are labelled. */
    public boolean moversShown() {
        return moversShown;
    }

    public Display withMoversShown(boolean value) {
        return copy(next -> next.moversShown = value && !moves.isEmpty());
    }

    /** The node whose history is being read, or -1. It is labelled among the movers. */
    public int chosenNode() {
        return chosenNode;
    }

    public Display withChosenNode(int node) {
        return copy(next -> next.chosenNode = node);
    }

    /** Shows the surest and largest turning point, or else the snapshot with the most moves. */
    public Display atGreatestChange() {
        Optional<Integer> turn = fit.story().turningPoints().stream()
                .max(Comparator.comparingDouble(each -> each.probability() * each.nodes()))
                .map(TurningPoint::snapshot);
        return turn.or(() -> moves.stream()
                        .collect(Collectors.groupingBy(
                                Move::snapshot, TreeMap::new, Collectors.summingDouble(Move::probability)))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .filter(at -> !allTime()
                        || 2L * fit.network().slots().countIn(at)
                                >= memberships().slots().size())
                .map(this::withSnapshot)
                .orElse(this);
    }

    /** The snapshot's label, or its number if that is all it has. */
    public String time(int at) {
        String label = fit.network().snapshot(at).label();
        return label.equals(Integer.toString(at + 1)) ? "Snapshot " + label : label;
    }

    /** The time that is shown, as the heading of a legend. */
    public String when() {
        Network network = fit.network();
        boolean descriptive = fit.run().has(Run.Trait.DESCRIPTIVE);
        if (network.snapshotCount() == 1) {
            return descriptive ? LegendBox.DESCRIPTIVE : legend().heading();
        }
        String first = time(snapshot);
        String span = lastSnapshot > snapshot
                ? first + " to " + network.snapshot(lastSnapshot).label()
                : first;
        return (descriptive ? "Descriptive: " : "") + (allTime() ? "All time" : span);
    }

    /** What Gephi has, and shows, of the graph that was run on. */
    public Sight sight() {
        return sight;
    }

    Display withSight(Sight value) {
        return copy(next -> next.sight = value);
    }

    /** Whether the user has coloured nodes since we did. We leave those alone until a colour is asked of us. */
    public boolean recoloured() {
        return recoloured;
    }

    Display asRecoloured() {
        return copy(next -> next.recoloured = true);
    }

    public Colouring colouring() {
        return colouring;
    }

    /** {@link Colouring#OFF} restores the user's earlier colours. */
    public Display withColouring(Colouring value) {
        return repaint(next -> next.colouring = value);
    }

    /** Whether the nodes and edges of other snapshots are hidden. Gephi's own timeline, when it is on, goes first. */
    public boolean snapshotOnly() {
        return snapshotOnly;
    }

    public Display withSnapshotOnly(boolean value) {
        return copy(next -> {
            next.snapshotOnly = value;
            next.allTime = value ? null : allTime;
        });
    }

    /** Unless this is empty, all other communities fade to grey. The first minor one stands for them all. */
    public Set<Integer> highlighted() {
        return highlighted;
    }

    public Display withHighlighted(Set<Integer> communities) {
        communities.forEach(community -> Objects.checkIndex(community, communityCount()));
        return repaint(next -> next.highlighted = Set.copyOf(communities));
    }

    public String name(int community) {
        return legend().name(community);
    }

    /** A blank name brings back the default one. */
    public Display withName(int community, String name) {
        return withPresentation(presentation.withName(Objects.checkIndex(community, communityCount()), name));
    }

    /** The community's colour in a legend, whatever is highlighted. */
    public int rgb(int community) {
        return legend().rgb(community);
    }

    public Display withRgb(int community, int rgb) {
        Presentation changed = presentation.withRgb(Objects.checkIndex(community, communityCount()), rgb);
        return repaint(next -> next.presentation = changed);
    }

    /** The community's colour on a node: grey if only others are highlighted. */
    public int shade(int community) {
        return highlighted.isEmpty() || highlighted.contains(Math.min(community, legend().majorCount()))
                ? rgb(community)
                : FADED;
    }

    /** The colour of a community's slice in the pie of a slot of {@link #memberships()}. */
    public int shade(int slot, int community) {
        boolean finer = colouring == Colouring.SUBCOMMUNITY
                && community == memberships().main(slot)
                && shade(community) == rgb(community);
        return finer ? legend().partRgb(memberships().subcommunity(slot)) : shade(community);
    }

    /** The node's slot in {@link Fit#memberships()}, or a negative number if it is absent then or unknown. */
    public int slot(Object nodeId, int inSnapshot) {
        int node = fit.network().node(nodeId.toString());
        return node < 0 ? -1 : fit.network().slots().of(node, inSnapshot);
    }

    /** The colour of a slot of {@link #memberships()}, or {@link #ABSENT} for a negative one. */
    public int slotRgb(int slot) {
        if (slot < 0) {
            return ABSENT;
        }
        if (memberships().isUnaligned(slot)) {
            return shade(Legend.REMAINDER);
        }
        return colouring == Colouring.BLEND
                ? blend(slot)
                : shade(slot, memberships().main(slot));
    }

    /** Carries the user's choices over to a new fit, with the names and colours of the communities that match. */
    /** A fit that continues another comes with that one's names and colours. */
    Display succeededBy(Presentation shown) {
        Fit other = shown.fit();
        Display next =
                new Display(other.network().knowledge().earlier().isPresent() ? shown : shown.succeeding(presentation));
        boolean lost = colouring == Colouring.OFF
                || (colouring == Colouring.SUBCOMMUNITY && !shown.legend().hasParts());
        next.colouring = lost ? Colouring.MAIN : colouring;
        next.snapshotOnly = snapshotOnly;
        next.moversShown = moversShown && !next.moves.isEmpty();
        if (allTime() && other.network().snapshotCount() > 1) {
            return next.withAllTime(true);
        }
        return snapshot > 0 && snapshot < other.network().snapshotCount()
                ? next.withSnapshot(snapshot)
                : next.opening();
    }

    /** A run opens on the first snapshot, or on all time if most nodes would be pale grey in that. */
    Display opening() {
        long everPresent = IntStream.range(0, fit.network().nodeCount())
                .filter(node -> fit.memberships().overall(node) >= 0)
                .count();
        return withAllTime(!snapshotOnly && 2L * fit.network().slots().countIn(0) < everPresent);
    }

    /** Mixes the squares of each channel, as light mixes. A plain mean comes out dark and muddy. */
    private int blend(int slot) {
        Memberships memberships = memberships();
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double total = memberships.remainder(slot);
            double light = total * Math.pow(shade(Legend.REMAINDER) & 0xFF, 2);
            for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                int channel = (shade(memberships.community(entry)) >> shift) & 0xFF;
                light += memberships.weight(entry) * channel * channel;
                total += memberships.weight(entry);
            }
            rgb |= (int) Math.round(Math.sqrt(light / total)) << shift;
        }
        return rgb;
    }

    private Display repaint(Consumer<Display> change) {
        return copy(change.andThen(next -> next.recoloured = false));
    }

    private Display copy(Consumer<Display> change) {
        try {
            Display next = (Display) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
