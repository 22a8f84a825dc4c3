package org.dim3.internal.output.narrative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;

/** Gathers a story's group moves, events and moves into incidents. No move is in two. */
final class Incidents {
    private static final int NAMED = 3;
    /** So few nodes are all named, rather than counted. */
    private static final int FEW = 6;

    static final String EITHER_SIDE = " The ties cannot say which side moved.";

    private final Presentation shown;
    private final Legend legend;
    private final Network network;
    private final Memberships memberships;
    private final int[] degrees;
    /** By snapshot, origin and destination: the flows that a group move or an event tells of. */
    private final Set<List<Integer>> told = new HashSet<>();

    private Incidents(Presentation shown) {
        this.shown = shown;
        legend = shown.legend();
        network = shown.fit().network();
        memberships = shown.fit().memberships();
        degrees = new int[network.slots().size()];
        for (int tie = 0; tie < network.ties().size(); tie++) {
            degrees[network.ties().source(tie)]++;
            degrees[network.ties().target(tie)]++;
        }
    }

    /** The weightiest first. */
    static List<Incident> of(Presentation shown) {
        Story story = shown.fit().story();
        Incidents maker = new Incidents(shown);
        List<Incident> all = new ArrayList<>();
        story.groupMoves().forEach(group -> all.add(maker.of(group)));
        // A group's move says who left whom, which a birth or a death at one of its ends does not.
        Set<List<Integer>> ends = story.groupMoves().stream()
                .flatMap(group ->
                        Stream.of(List.of(group.snapshot(), group.from()), List.of(group.snapshot(), group.to())))
                .collect(Collectors.toSet());
        story.events().stream()
                .filter(event -> !ends.contains(List.of(event.snapshot(), event.community())))
                .forEach(event -> all.add(maker.of(event)));
        Map<List<Integer>, List<Move>> ways = new LinkedHashMap<>();
        for (Move move : story.knownMoves()) {
            ways.computeIfAbsent(List.of(move.snapshot(), move.from(), move.to()), way -> new ArrayList<>())
                    .add(move);
        }
        ways.keySet().removeAll(maker.told);
        ways.values().forEach(moves -> all.add(maker.of(moves)));
        all.sort(Comparator.comparingDouble(incident -> -incident.weight));
        return all;
    }

    static List<Incident> of(Presentation shown, List<GroupMove> groups) {
        return groups.stream().map(new Incidents(shown)::of).collect(Collectors.toList());
    }

    private Incident of(GroupMove group) {
        int snapshot = group.snapshot();
        int[] moved = slots(group.nodes(), snapshot);
        int[] left = slots(group.left(), snapshot);
        int[] joined = slots(group.joined(), snapshot);
        for (int[] part : List.of(moved, left, joined)) {
            told.add(List.of(snapshot, memberships.main(part[0] - 1), memberships.main(part[0])));
        }
        Supplier<String> clause =
                () -> subject(moved, both(left, joined)) + " left " + side(left, both(moved, joined), group.from())
                        + " and joined " + side(joined, both(moved, left), group.to());
        return new Incident(
                snapshot,
                group.nodes(),
                group.size() * sureness(group.probability()) * distance(group.from(), group.to()),
                clause,
                Incident.likely(group.probability()),
                group.eitherSide() ? EITHER_SIDE : "");
    }

    private Incident of(Event event) {
        boolean begins = event.kind() == Event.Kind.BIRTH || event.kind() == Event.Kind.SPLIT;
        told.add(List.of(
                event.snapshot(),
                begins ? event.other() : event.community(),
                begins ? event.community() : event.other()));
        Slots slots = network.slots();
        int when = event.snapshot();
        while (!begins
                && when > 0
                && (when == event.snapshot()
                        || shown.community(event.community()).size(when) == 0)) {
            when--;
        }
        int seen = when;
        int[] nodes = IntStream.range(0, slots.countIn(seen))
                .map(rank -> slots.in(seen, rank))
                .filter(slot -> memberships.isMember(slot) && memberships.main(slot) == event.community())
                .map(slots::node)
                .toArray();
        // The coming and going of a community that hardly lasts, or is hardly a group, is little news.
        double lifetime = shown.community(event.community()).lifetime();
        double weight = (event.nodes() - 1) * sureness(event.probability()) * lifetime / (lifetime + 2);
        return new Incident(
                event.snapshot(), nodes, weight, () -> words(event), Incident.likely(event.probability()), "");
    }

    /** A bare name such as Democrat would seem to speak of the attribute, and not of the ties. */
    private String introduced(int community) {
        String quoted = legend.quoted(community);
        return quoted.equals(Legend.unnamed(community)) ? quoted : "the community " + quoted;
    }

    private String words(Event event) {
        String name = introduced(event.community());
        String size = Figures.count(event.nodes(), "node");
        switch (event.kind()) {
            case BIRTH:
                return name + " appeared, with " + size;
            case DEATH:
                return name + ", of " + size + ", came to an end";
            case SPLIT:
                return name + " split from " + legend.quoted(event.other()) + ", taking " + size;
            default:
                return name + " merged into " + legend.quoted(event.other()) + ", bringing " + size;
        }
    }

    private Incident of(List<Move> moves) {
        Move first = moves.get(0);
        int[] nodes = moves.stream().mapToInt(Move::node).toArray();
        Supplier<String> clause = () -> {
            int[] moved = slots(nodes, first.snapshot());
            Set<Integer> movers = Arrays.stream(nodes).boxed().collect(Collectors.toSet());
            int[] others = IntStream.range(0, network.slots().countIn(first.snapshot()))
                    .map(rank -> network.slots().in(first.snapshot(), rank))
                    .filter(slot -> !movers.contains(network.slots().node(slot)))
                    .toArray();
            return subject(moved, others) + " moved from " + introduced(first.from()) + " to "
                    + legend.quoted(first.to());
        };
        int earliest = moves.stream().mapToInt(Move::earliest).sorted().toArray()[moves.size() / 2];
        int latest = moves.stream().mapToInt(Move::latest).sorted().toArray()[(moves.size() - 1) / 2];
        return new Incident(
                first.snapshot(),
                nodes,
                moves.stream().mapToDouble(this::weight).sum() * distance(first.from(), first.to()),
                clause,
                Incident.likely(moves.stream().mapToDouble(Move::probability).summaryStatistics()),
                earliest >= latest
                        ? ""
                        : " It may have been at any time from " + Figures.when(network, earliest) + " to "
                                + Figures.when(network, latest) + ".");
    }

    /** Squared, so that what is sure comes well before what is only probable. The first release stored no probabilities. */
    private static double sureness(double probability) {
        return Double.isNaN(probability) ? 1 : probability * probability;
    }

    /** From 1 for communities with no tie between them, to 0 if they tie to each other as much as to themselves. */
    private double distance(int from, int to) {
        Compatibility shares = shown.fit().compatibility();
        double between = (shares.observed(from, to) + shares.observed(to, from)) / 2;
        double within = Math.sqrt(shares.observed(from, from) * shares.observed(to, to));
        return between == 0 ? 1 : Math.abs(within - between) / (within + between);
    }

    /**
     * A move counts for up to one node: the more so, the surer it is, the better it is dated, and the more ties the node has
     * on both sides of it.
     */
    private double weight(Move move) {
        Slots slots = network.slots();
        int arrival = slots.of(move.node(), move.snapshot());
        double before = 0;
        double after = 0;
        for (int slot = slots.first(move.node()); slot < slots.first(move.node() + 1); slot++) {
            before += slot < arrival && memberships.main(slot) == move.from() ? degrees[slot] : 0;
            after += slot >= arrival && memberships.main(slot) == move.to() ? degrees[slot] : 0;
        }
        double ties = Math.min(before, after);
        double usual = 2.0 * network.ties().size() / network.nodeCount();
        return sureness(move.probability()) * ties / (ties + usual / 4) / (move.latest() - move.earliest() + 1);
    }

    /** As in "Australia", or "178 deputies, mostly PMDB and PP,". */
    private String subject(int[] slots, int[] others) {
        if (slots.length <= FEW) {
            return names(slots, FEW);
        }
        String mostly = slots.length > 2 * FEW ? shown.mostly(slots, others) : "";
        return Figures.count(slots.length, shown.noun(slots)) + ", "
                + (mostly.isEmpty() ? "among them " + names(slots, NAMED) : "mostly " + mostly) + ",";
    }

    /** A side goes by what its nodes are, since its community's name may come from the group that moves. */
    private String side(int[] slots, int[] others, int community) {
        String mostly = shown.mostly(slots, others);
        if (!mostly.isEmpty()) {
            return "the side of " + mostly;
        }
        boolean kept = memberships.main(slots[0]) == memberships.main(slots[0] - 1);
        return kept ? legend.quoted(community) : "the side of " + names(slots, 2);
    }

    /** Those with the most ties. */
    private String names(int[] slots, int most) {
        return Figures.series(Arrays.stream(slots)
                .boxed()
                .sorted(Comparator.comparingInt(slot -> -degrees[slot]))
                .limit(most)
                .map(slot -> Figures.node(network, network.slots().node(slot)))
                .map(name -> name.codePoints().anyMatch(Character::isLetter) ? name : "node " + name)
                .collect(Collectors.toList()));
    }

    private int[] slots(int[] nodes, int snapshot) {
        return Arrays.stream(nodes)
                .map(node -> network.slots().of(node, snapshot))
                .filter(slot -> slot >= 0)
                .toArray();
    }

    private static int[] both(int[] some, int[] more) {
        return IntStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray();
    }
}
