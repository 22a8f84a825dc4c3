package org.dim3.internal.output.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.names.Presentation;

/** What two fits of the same nodes share. Nodes are matched by id and snapshots by time, so the windows may differ. */
public final class Matching {
    /** Two communities are the same one from this share of their members in common: the Jaccard index. */
    private static final double SAME = 0.5;

    final Side first;
    final Side second;
    final Pairing<Integer> communities = new Pairing<>();
    final Pairing<Move> moves = new Pairing<>();
    final Pairing<TurningPoint> turningPoints = new Pairing<>();

    /** By the first's community and the second's: how often a node is in both at one time. */
    private final Map<List<Integer>, Integer> together = new HashMap<>();

    private final double[] firstSizes;
    private final double[] secondSizes;
    /** The counterpart of each of the first's communities, however poor. */
    private final Map<Integer, Integer> counterparts = new TreeMap<>();

    private int nodes;
    private double cases;

    /** Throws {@link InputException} if the fits have no node in common at any time. */
    public Matching(Presentation firstFit, Presentation secondFit) {
        first = new Side(firstFit);
        second = new Side(secondFit);
        firstSizes = new double[first.memberships.communityCount()];
        secondSizes = new double[second.memberships.communityCount()];
        count();
        matchCommunities();
        matchMoves();
        turningPoints.add(
                first.story.turningPoints(),
                second.story.turningPoints(),
                (one, other) -> one.kind() == other.kind()
                        && Clock.meet(
                                first.clock.change(one.snapshot(), one.snapshot()),
                                second.clock.change(other.snapshot(), other.snapshot())));
    }

    /** For a person to read. They call the fits A and B. */
    public List<String> sentences() {
        return new ComparisonText(this).lines();
    }

    public String json() {
        return new ComparisonJson(this).text();
    }

    /** How many both fits have. */
    int nodes() {
        return nodes;
    }

    /** The share of those nodes' times that they spend in communities that match. */
    double agreement() {
        return counterparts.entrySet().stream()
                        .mapToDouble(pair -> together(pair.getKey(), pair.getValue()))
                        .sum()
                / cases;
    }

    /** The mutual information over the mean of the two entropies. */
    double normalisedMutualInformation() {
        double apart = entropy(Arrays.stream(firstSizes)) + entropy(Arrays.stream(secondSizes));
        return apart == 0
                ? 1
                : Math.max(0, 2 * (1 - entropy(together.values().stream().mapToDouble(count -> count)) / apart));
    }

    double overlap(int ofFirst, int ofSecond) {
        double both = together(ofFirst, ofSecond);
        return both / (firstSizes[ofFirst] + secondSizes[ofSecond] - both);
    }

    private double together(int ofFirst, int ofSecond) {
        return together.getOrDefault(List.of(ofFirst, ofSecond), 0);
    }

    private double entropy(DoubleStream counts) {
        return counts.filter(count -> count > 0)
                .map(count -> count / cases * Math.log(cases / count))
                .sum();
    }

    private void count() {
        int[][] atSameTime = new int[first.network.snapshotCount()][];
        Arrays.setAll(
                atSameTime,
                snapshot -> IntStream.range(0, second.network.snapshotCount())
                        .filter(its -> first.clock.overlaps(snapshot, second.clock, its))
                        .toArray());
        Slots slots = first.network.slots();
        for (int node = 0; node < first.network.nodeCount(); node++) {
            int twin = second.network.node(first.network.id(node));
            nodes += twin >= 0 ? 1 : 0;
            for (int slot = slots.first(node); twin >= 0 && slot < slots.first(node + 1); slot++) {
                for (int snapshot : atSameTime[slots.snapshot(slot)]) {
                    count(slot, second.network.slots().of(twin, snapshot));
                }
            }
        }
        if (cases == 0) {
            throw new InputException(
                    nodes == 0
                            ? "The two fits have no node id in common, so there is nothing to compare."
                            : "The two fits have no node in common at any one time, so there is nothing to compare. Check that both read the same times.");
        }
    }

    private void count(int slot, int other) {
        if (other >= 0 && !first.memberships.isUnaligned(slot) && !second.memberships.isUnaligned(other)) {
            together.merge(List.of(first.memberships.main(slot), second.memberships.main(other)), 1, Integer::sum);
            firstSizes[first.memberships.main(slot)]++;
            secondSizes[second.memberships.main(other)]++;
            cases++;
        }
    }

    private void matchCommunities() {
        Set<Integer> taken = new HashSet<>();
        together.keySet().stream()
                .sorted(Comparator.<List<Integer>>comparingDouble(pair -> -together(pair.get(0), pair.get(1)))
                        .thenComparing(pair -> pair.get(0))
                        .thenComparing(pair -> pair.get(1)))
                .forEachOrdered(pair -> {
                    if (!counterparts.containsKey(pair.get(0)) && taken.add(pair.get(1))) {
                        counterparts.put(pair.get(0), pair.get(1));
                    }
                });
        communities.add(
                majors(first), majors(second), (one, other) -> correspond(one, other) && overlap(one, other) >= SAME);
    }

    /** Two moves are the same if one node makes them at about one time, and they start or end in the same community. */
    private void matchMoves() {
        Map<String, List<Move>> ours = byNode(first);
        Map<String, List<Move>> theirs = byNode(second);
        Set<String> ids = new TreeSet<>(ours.keySet());
        ids.addAll(theirs.keySet());
        for (String id : ids) {
            moves.add(
                    ours.getOrDefault(id, List.of()),
                    theirs.getOrDefault(id, List.of()),
                    (one, other) -> (correspond(one.from(), other.from()) || correspond(one.to(), other.to()))
                            && Clock.meet(
                                    first.clock.change(one.earliest(), one.latest()),
                                    second.clock.change(other.earliest(), other.latest())));
        }
    }

    private boolean correspond(int ofFirst, int ofSecond) {
        return counterparts.getOrDefault(ofFirst, -1) == ofSecond;
    }

    private static List<Integer> majors(Side side) {
        return IntStream.range(0, side.memberships.majorCount()).boxed().collect(Collectors.toList());
    }

    private static Map<String, List<Move>> byNode(Side side) {
        return side.story.knownMoves().stream().collect(Collectors.groupingBy(move -> side.network.id(move.node())));
    }
}
