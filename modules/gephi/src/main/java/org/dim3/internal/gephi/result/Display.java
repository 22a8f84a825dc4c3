package org.dim3.internal.gephi.result;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.report.Palette;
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
    private int snapshot;
    private int lastSnapshot;
    private @Nullable Memberships allTime;
    private boolean recoloured;
    private BitSet deleted = new BitSet();
    private Colouring colouring = Colouring.MAIN;
    private boolean snapshotOnly;
    private Set<Integer> highlighted = Set.of();
    private Map<Integer, String> names = Map.of();
    private Map<Integer, Integer> colours = Map.of();

    /** The first snapshot, in the palette's main colours. */
    public Display(Fit fit) {
        this.fit = fit;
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

    /** How many nodes are shown in each community, of those that the graph still has. */
    public int[] sizes() {
        int[] sizes = new int[communityCount()];
        for (int node = 0; node < fit.network().nodeCount(); node++) {
            int slot = shownSlotOf(node);
            if (slot >= 0 && !deleted.get(node)) {
                sizes[memberships().main(slot)]++;
            }
        }
        return sizes;
    }

    /** Takes the fit's numbers of the nodes that have left the graph. */
    Display withDeleted(BitSet nodes) {
        return nodes.equals(deleted) ? this : copy(next -> next.deleted = nodes);
    }

    /** Whether the user has coloured the nodes since we did. We leave them alone until a colour is asked of us. */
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

    /** Unless this is empty, all other communities fade to grey. */
    public Set<Integer> highlighted() {
        return highlighted;
    }

    public Display withHighlighted(Set<Integer> communities) {
        communities.forEach(community -> Objects.checkIndex(community, communityCount()));
        return repaint(next -> next.highlighted = Set.copyOf(communities));
    }

    /** The user's text, or "Community 3". */
    public String name(int community) {
        return names.getOrDefault(community, "Community " + (community + 1));
    }

    public List<String> names() {
        return IntStream.range(0, communityCount()).mapToObj(this::name).collect(Collectors.toList());
    }

    /** A blank name brings back the default one. */
    public Display withName(int community, String name) {
        Map<Integer, String> changed = new TreeMap<>(names);
        changed.compute(
                Objects.checkIndex(community, communityCount()), (key, old) -> name.isBlank() ? null : name.strip());
        return copy(next -> next.names = changed);
    }

    /** The community's colour in a legend, whatever is highlighted. */
    public int rgb(int community) {
        Integer chosen = colours.get(community);
        return chosen != null ? chosen : Palette.rgb(community) & 0xFFFFFF;
    }

    public Display withRgb(int community, int rgb) {
        Map<Integer, Integer> changed = new TreeMap<>(colours);
        changed.put(Objects.checkIndex(community, communityCount()), rgb & 0xFFFFFF);
        return repaint(next -> next.colours = changed);
    }

    /** The community's colour on a node: grey if only others are highlighted. */
    public int shade(int community) {
        return highlighted.isEmpty() || highlighted.contains(community) ? rgb(community) : FADED;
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
        return colouring == Colouring.BLEND ? blend(slot) : shade(memberships().main(slot));
    }

    /** Carries the user's choices over to a new fit, and their names and colours too if it has the same communities. */
    Display withFit(Fit other) {
        Display next = new Display(other);
        next.colouring = colouring == Colouring.OFF ? Colouring.MAIN : colouring;
        next.snapshotOnly = snapshotOnly;
        if (sameCommunities(fit.memberships(), other.memberships())) {
            next.names = names;
            next.colours = colours;
        }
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

    private static boolean sameCommunities(Memberships before, Memberships after) {
        return before.communityCount() == after.communityCount()
                && before.slots().size() == after.slots().size()
                && IntStream.range(0, before.slots().size()).allMatch(slot -> before.main(slot) == after.main(slot));
    }

    /** Mixes the squares of each channel, as light mixes. A plain mean comes out dark and muddy. */
    private int blend(int slot) {
        Memberships memberships = memberships();
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double light = 0;
            double total = 0;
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
