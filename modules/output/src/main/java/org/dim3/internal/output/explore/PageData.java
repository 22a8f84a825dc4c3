package org.dim3.internal.output.explore;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;
import org.dim3.internal.output.names.Slice;
import org.dim3.internal.output.narrative.Finding;
import org.dim3.internal.output.narrative.Narrative;

/** What the page's script reads. Long columns of whole numbers are packed, and shares are in hundredths. */
final class PageData {
    static final int MOST_NODES = 20_000;
    private static final int MOST_SLOTS = 1_000_000;
    private static final int MOST_TIES = 1_000_000;
    private static final double THINNEST_SLICE = 0.02;
    private static final int MOST_BRIDGES = 100;
    private static final int GRID = 0xFFFF;
    /** With more nodes, in more than a few communities, the page begins with each community in a place of its own. */
    private static final int MOST_MINGLING = 1000;

    private static final int FEW_COMMUNITIES = 4;

    private final Presentation shown;
    private final Fit fit;
    private final Network network;
    private final Slots slots;
    private final Legend legend;
    private final List<String> omissions = new ArrayList<>();
    /** The nodes on the page, those with the most ties first, and their slots in the same order. */
    private final int[] nodes;

    private final int[] kept;
    /** By node: its number on the page, or -1. */
    private final int[] numbers;

    PageData(Presentation shown) {
        this.shown = shown;
        fit = shown.fit();
        network = fit.network();
        slots = network.slots();
        legend = shown.legend();
        nodes = bestConnected();
        kept = Arrays.stream(nodes)
                .flatMap(node -> IntStream.range(slots.first(node), slots.first(node + 1)))
                .toArray();
        numbers = new int[network.nodeCount()];
        Arrays.fill(numbers, -1);
        IntStream.range(0, nodes.length).forEach(number -> numbers[nodes[number]] = number);
    }

    Map<String, Object> json(Places arranged, Optional<Places> own) {
        Verdict verdict = Verdict.of(fit);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("title", Remarks.title(shown));
        json.put("source", Remarks.source(fit));
        json.put(
                "findings",
                Narrative.of(shown).findings().stream().map(this::finding).collect(Collectors.toList()));
        json.put(
                "turns",
                fit.story().turningPoints().stream().map(TurningPoint::snapshot).collect(Collectors.toList()));
        json.put("unstructured", fit.story().unstructured());
        json.put(
                "warnings",
                network.provenance().warnings().stream().map(Markup::clean).collect(Collectors.toList()));
        json.put("verdict", verdict.headline());
        json.put("caution", verdict.status().needsCaution());
        json.put(
                "notes",
                Stream.of(List.of(verdict.reason(), verdict.advice()), verdict.notes(), Remarks.of(fit))
                        .flatMap(List::stream)
                        .collect(Collectors.toList()));
        json.put(
                "snapshots",
                IntStream.range(0, network.snapshotCount())
                        .mapToObj(snapshot -> Figures.time(network, snapshot))
                        .collect(Collectors.toList()));
        json.put("ids", Arrays.stream(nodes).mapToObj(network::id).collect(Collectors.toList()));
        json.put(
                "labels",
                Arrays.stream(nodes)
                        .mapToObj(node ->
                                Markup.clean(network.label(node).isBlank() ? network.id(node) : network.label(node)))
                        .collect(Collectors.toList()));
        json.put("communities", communities());
        json.put("remainder", legend.name(Legend.REMAINDER));
        json.put("remainderColour", Markup.hex(legend.rgb(Legend.REMAINDER)));
        json.put(
                "moves",
                fit.story().knownMoves().stream()
                        .filter(move -> numbers[move.node()] >= 0)
                        .map(this::move)
                        .collect(Collectors.toList()));
        addSlots(json);
        json.put("ties", ties(network.ties(), "tie"));
        if (network.hostileTieCount() > 0) {
            json.put("hostile", ties(network.hostileTies(), "hostile tie"));
        }
        json.put(
                "layouts",
                Stream.concat(Stream.of(arranged), own.stream())
                        .map(this::layout)
                        .collect(Collectors.toList()));
        json.put(
                "firstLayout",
                nodes.length > MOST_MINGLING && legend.majorCount() > FEW_COMMUNITIES ? "apart" : "membership");
        json.put("omissions", omissions);
        return json;
    }

    private Map<String, Object> finding(Finding finding) {
        int[] own = Arrays.stream(finding.nodes())
                .map(node -> numbers[node])
                .filter(number -> number >= 0)
                .sorted()
                .toArray();
        return new TreeMap<>(
                Map.of("text", Markup.clean(finding.text()), "snapshot", finding.snapshot(), "nodes", own));
    }

    /** The first release stored no probabilities, and only the moves that it thought likely. */
    private List<Object> move(Move move) {
        double probability = Double.isNaN(move.probability()) ? Story.LIKELY : move.probability();
        return List.of(
                numbers[move.node()],
                move.snapshot(),
                move.earliest(),
                move.latest(),
                Math.min(move.from(), legend.majorCount()),
                Math.min(move.to(), legend.majorCount()),
                Math.floor(1000 * probability) / 1000,
                Figures.probability(move.probability()));
    }

    /** Where not all fit, the movers and the report's bridges are kept first. */
    private int[] bestConnected() {
        BitSet notable = new BitSet();
        fit.story().knownMoves().forEach(move -> notable.set(move.node()));
        fit.story().bridges().stream().limit(MOST_BRIDGES).forEach(bridge -> notable.set(bridge.node()));
        int[] degrees = new int[network.nodeCount()];
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            degrees[slots.node(ties.source(tie))]++;
            degrees[slots.node(ties.target(tie))]++;
        }
        int[] present = IntStream.range(0, degrees.length)
                .filter(node -> appearances(node) > 0)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(node -> !notable.get(node))
                        .thenComparingInt(node -> -degrees[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = 0;
        for (int room = MOST_SLOTS; count < Math.min(MOST_NODES, present.length) && room > 0; count++) {
            room -= appearances(present[count]);
        }
        if (count < present.length) {
            omissions.add("This page has " + Figures.count(count) + " of the " + Figures.count(present.length)
                    + " nodes: " + (notable.get(present[count]) ? "the movers" : "the movers, and then those")
                    + " with the most ties. Its sizes, ribbons and lists count only these; the tables have them all.");
        }
        return Arrays.stream(present, 0, count)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -degrees[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int appearances(int node) {
        return slots.first(node + 1) - slots.first(node);
    }

    /** All minor communities are one entry, after the others, and the unaligned nodes are one more. */
    private List<Map<String, Object>> communities() {
        List<Map<String, Object>> all = new ArrayList<>();
        for (int community = 0; community < legend.majorCount(); community++) {
            Map<String, Object> entry = group(
                    legend.name(community),
                    legend.rgb(community),
                    about(shown.community(community), shown.sentences(community)));
            entry.put(
                    "parts",
                    legend.parts(community).stream()
                            .map(part -> {
                                Map<String, Object> inner = group(
                                        legend.partName(part),
                                        legend.partRgb(part),
                                        about(shown.part(part), shown.part(part).sentences(network)));
                                inner.put("number", part);
                                return inner;
                            })
                            .collect(Collectors.toList()));
            all.add(entry);
        }
        if (legend.minorCount() > 0) {
            Map<String, Object> entry = group(
                    legend.minorLine(),
                    Legend.MINOR,
                    List.of("Each is a piece of the graph with no tie to the rest, and too small to model."));
            entry.put("parts", List.of());
            entry.put("minor", true);
            all.add(entry);
        }
        if (Arrays.stream(kept).anyMatch(fit.memberships()::isUnaligned)) {
            Map<String, Object> entry = group(
                    "No community",
                    legend.rgb(Legend.REMAINDER),
                    List.of("These nodes tie to all communities alike, and prefer none."));
            entry.putAll(Map.of("parts", List.of(), "minor", true, "unaligned", true));
            all.add(entry);
        }
        return all;
    }

    private List<String> about(Portrait group, List<String> sentences) {
        Stream<String> sizes = network.modeCount() == 2 ? Stream.of(shown.modeSizes(group)) : Stream.empty();
        return Stream.concat(sizes, sentences.stream()).collect(Collectors.toList());
    }

    private static Map<String, Object> group(String name, int rgb, List<String> about) {
        return new TreeMap<>(Map.of("name", Markup.clean(name), "colour", Markup.hex(rgb), "about", about));
    }

    private void addSlots(Map<String, Object> json) {
        Memberships memberships = fit.memberships();
        int unaligned = legend.majorCount() + Math.min(1, legend.minorCount());
        json.put("appearances", pack(Arrays.stream(nodes).map(this::appearances).toArray()));
        json.put("snapshot", bySlot(slots::snapshot));
        json.put(
                "main",
                bySlot(slot -> memberships.isUnaligned(slot)
                        ? unaligned
                        : Math.min(memberships.main(slot), legend.majorCount())));
        json.put("part", bySlot(memberships::subcommunity));
        json.put("certainty", bySlot(slot -> (int) (100 * memberships.certainty(slot) + 1e-4)));
        // Each slice is its community counted from 1, or 0 for the remainder, and then its share.
        IntStream.Builder slices = IntStream.builder();
        int[] counts = new int[kept.length];
        for (int at = 0; at < kept.length; at++) {
            for (Slice slice : Slice.of(memberships, kept[at], THINNEST_SLICE)) {
                slices.add(Math.min(slice.community, legend.majorCount()) + 1).add((int) Math.round(100 * slice.share));
                counts[at]++;
            }
        }
        json.put("sliceCounts", pack(counts));
        json.put("slices", pack(slices.build().toArray()));
    }

    /** Where each snapshot's ties begin, and then the two ends of each. */
    private List<String> ties(Pairs ties, String noun) {
        int[] sources = new int[ties.size()];
        int[] targets = new int[ties.size()];
        int among = 0;
        for (int tie = 0; tie < ties.size(); tie++) {
            sources[among] = ties.source(tie);
            targets[among] = numbers[slots.node(ties.target(tie))];
            among += numbers[slots.node(sources[among])] >= 0 && targets[among] >= 0 ? 1 : 0;
        }
        int count = Math.min(MOST_TIES, among);
        if (count < among) {
            omissions.add("It has an even sample of " + Figures.count(count) + " of the " + Figures.count(among, noun)
                    + " between its nodes.");
        }
        double step = (double) among / Math.max(1, count);
        int[] first = new int[network.snapshotCount() + 1];
        for (int pick = 0; pick < count; pick++) {
            first[slots.snapshot(sources[(int) (pick * step)]) + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] next = first.clone();
        int[] ends = new int[2 * count];
        for (int pick = 0; pick < count; pick++) {
            int tie = (int) (pick * step);
            int at = 2 * next[slots.snapshot(sources[tie])]++;
            ends[at] = numbers[slots.node(sources[tie])];
            ends[at + 1] = targets[tie];
        }
        return List.of(pack(first), pack(ends));
    }

    /** The x and the y of each slot on a square grid, with y downwards. */
    private List<String> layout(Places places) {
        Point2D[] points = Arrays.stream(kept).mapToObj(places::of).toArray(Point2D[]::new);
        DoubleSummaryStatistics xs = Arrays.stream(points)
                .mapToDouble(Point2D::getX)
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(points)
                .mapToDouble(Point2D::getY)
                .filter(Double::isFinite)
                .summaryStatistics();
        double scale = GRID / Math.max(1e-9, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        return List.of(
                pack(Arrays.stream(points)
                        .mapToInt(point -> onGrid(scale * (point.getX() - xs.getMin())))
                        .toArray()),
                pack(Arrays.stream(points)
                        .mapToInt(point -> onGrid(scale * (ys.getMax() - point.getY())))
                        .toArray()));
    }

    private static int onGrid(double value) {
        return (int) Math.max(0, Math.min(GRID, value));
    }

    private String bySlot(IntUnaryOperator value) {
        int[] values = new int[kept.length];
        Arrays.setAll(values, at -> value.applyAsInt(kept[at]));
        return pack(values);
    }

    /** The bytes for each value as one digit, and then the values, little-endian, in Base64. */
    private static String pack(int[] values) {
        int largest = 0;
        for (int value : values) {
            largest |= value;
        }
        int width = largest > 0xFFFF ? 4 : largest > 0xFF ? 2 : 1;
        byte[] bytes = new byte[width * values.length];
        for (int place = 0; place < width; place++) {
            for (int at = 0; at < values.length; at++) {
                bytes[width * at + place] = (byte) (values[at] >> (8 * place));
            }
        }
        return width + Base64.getEncoder().withoutPadding().encodeToString(bytes);
    }
}
