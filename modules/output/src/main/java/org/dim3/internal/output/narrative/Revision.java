package org.dim3.internal.output.narrative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Succession;

/** What a continued fit adds to the earlier one, and what it revised in the past that both have. */
public final class Revision {
    private static final int NAMED = 3;

    private final Presentation shown;
    private final Network network;
    private final Slots slots;
    private final Earlier earlier;
    /** From a community to the earlier one that it continues. */
    private final Map<Integer, Integer> continued;

    private final int[] revised;

    public Revision(Presentation shown, Earlier earlier) {
        this.shown = shown;
        this.earlier = earlier;
        network = shown.fit().network();
        slots = network.slots();
        continued = new TreeMap<>(Succession.continued(shown.fit()));
        revised = IntStream.range(0, slots.size())
                .filter(slot -> earlier.had(slot) && inEarlierTerms(slot) != earlier.community(slot))
                .toArray();
    }

    private int inEarlierTerms(int slot) {
        Memberships now = shown.fit().memberships();
        return now.isUnaligned(slot) || now.isMinor(now.main(slot))
                ? Earlier.UNPLACED
                : continued.getOrDefault(now.main(slot), Earlier.NEW);
    }

    public int[] newSnapshots() {
        return IntStream.range(0, network.snapshotCount())
                .filter(at -> !earlier.hadSnapshot(at))
                .toArray();
    }

    public int[] newNodes() {
        return IntStream.range(0, network.nodeCount())
                .filter(node -> slots.first(node) < slots.first(node + 1) && !earlier.hadNode(slots, node))
                .toArray();
    }

    public int[] revisedSlots() {
        return revised.clone();
    }

    public long pastSlots() {
        return IntStream.range(0, slots.size()).filter(earlier::had).count();
    }

    List<Finding> findings() {
        return List.of(additions(), revisions());
    }

    private Finding additions() {
        int[] snapshots = newSnapshots();
        int[] nodes = newNodes();
        List<String> added = new ArrayList<>();
        if (snapshots.length > 0) {
            added.add(
                    snapshots.length == 1
                            ? Figures.when(network, snapshots[0])
                            : Figures.count(snapshots.length, "snapshot"));
        }
        if (nodes.length > 0) {
            added.add(Figures.count(nodes.length, "node"));
        }
        List<String> born = IntStream.range(0, shown.legend().majorCount())
                .filter(community -> !continued.containsKey(community))
                .mapToObj(shown.legend()::quoted)
                .collect(Collectors.toList());
        if (!born.isEmpty()) {
            added.add(
                    born.size() == 1 ? "one community (" + born.get(0) + ")" : Figures.count(born.size(), "community"));
        }
        String opening = "This continues the earlier fit"
                + (earlier.name().isEmpty() ? "" : " \"" + Figures.label(earlier.name()) + '"');
        return new Finding(
                opening
                        + (added.isEmpty()
                                ? ", with no new snapshot or node."
                                : ", and adds " + Figures.series(added) + "."),
                snapshots.length == 0 ? -1 : snapshots[0],
                nodes);
    }

    private Finding revisions() {
        if (revised.length == 0) {
            return new Finding("Nothing in the past was revised." + lostAndRenumbered());
        }
        Map<Integer, Integer> counts = new HashMap<>();
        IntStream.of(revised).forEach(slot -> counts.merge(slots.node(slot), 1, Integer::sum));
        int[] nodes = counts.keySet().stream()
                .sorted(Comparator.<Integer>comparingInt(node -> -counts.getOrDefault(node, 0))
                        .thenComparingInt(node -> node))
                .mapToInt(node -> node)
                .toArray();
        return new Finding(
                "In the past, " + Figures.count(revised.length) + " of " + Figures.count(pastSlots())
                        + " placements of a node in a snapshot " + (revised.length == 1 ? "was" : "were")
                        + " revised, for "
                        + some(nodes) + "." + lostAndRenumbered(),
                IntStream.of(revised).map(slots::snapshot).max().orElse(-1),
                nodes);
    }

    /** As in "Ada and Bram", or "40 nodes, above all Ada, Bram and Cleo". */
    private String some(int[] nodes) {
        return (nodes.length > NAMED ? Figures.count(nodes.length, "node") + ", above all " : "")
                + Figures.series(IntStream.of(nodes)
                        .limit(NAMED)
                        .mapToObj(node -> Figures.node(network, node))
                        .collect(Collectors.toList()));
    }

    private String lostAndRenumbered() {
        List<String> lost = IntStream.range(0, earlier.communityCount())
                .filter(community -> !continued.containsValue(community))
                .mapToObj(community -> Integer.toString(community + 1))
                .collect(Collectors.toList());
        List<String> renumbered = continued.entrySet().stream()
                .filter(match -> !match.getKey().equals(match.getValue()))
                .map(match -> (match.getValue() + 1) + " is now " + (match.getKey() + 1))
                .collect(Collectors.toList());
        return (lost.isEmpty()
                        ? ""
                        : lost.size() == 1
                                ? " The earlier community " + lost.get(0) + " is no longer found."
                                : " " + Figures.count(lost.size()) + " of the earlier communities are no longer found.")
                + (renumbered.isEmpty()
                        ? ""
                        : renumbered.size() > NAMED
                                ? " " + Figures.count(renumbered.size(), "community") + " have new numbers."
                                : " Community " + Figures.series(renumbered) + ".");
    }
}
