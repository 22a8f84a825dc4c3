package org.dim3.internal.output.narrative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.model.story.SnapshotFigures;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Association;
import org.dim3.internal.output.names.Contradiction;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.TieKind;

/** What a fit found, in the order in which a reader wants it. Making it takes a pass over the ties. */
public final class Narrative {
    private static final String INCOMPLETE =
            "An earlier release of DIM3 made this result. A new run would add turning points, every move with its dates, and the moves of whole groups.";

    private static final int NAMED = 7;
    private static final int MOST_TURNS = 6;
    private static final int MOST_INCIDENTS = 4;
    private static final int MOST_CONTRADICTIONS = 3;
    /** In assortativity, from the first quarter of the snapshots to the last. */
    private static final double LEAST_TREND = 0.1;

    private final Presentation shown;
    private final Legend legend;
    private final Network network;
    private final Story story;
    private final List<Finding> changes = new ArrayList<>();

    private Narrative(Presentation shown) {
        this.shown = shown;
        legend = shown.legend();
        network = shown.fit().network();
        story = shown.fit().story();
        if (network.snapshotCount() > 1
                && legend.majorCount() > 1
                && !shown.fit().run().has(Run.Trait.DESCRIPTIVE)) {
            tellChanges(SnapshotFigures.of(shown.fit()), Incidents.of(shown));
        }
    }

    public static Narrative of(Presentation shown) {
        return new Narrative(shown);
    }

    /** A finding for each of these moves. */
    public static List<Finding> ofGroups(Presentation shown, List<GroupMove> groups) {
        return Incidents.of(shown, groups).stream()
                .map(incident -> incident.told(shown.fit().network()))
                .collect(Collectors.toList());
    }

    /** The communities, then the changes, then the kinds of tie and the attributes. It is empty if there is only one community. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        if (shown.fit().memberships().communityCount() > 1) {
            all.add(new Finding(communities()));
            contradictions().ifPresent(all::add);
            all.addAll(changes);
            if (legend.majorCount() > 1) {
                shown.hostility().ifPresent(hostility -> all.add(new Finding(hostility.finding(legend))));
                kinds().map(Finding::new).ifPresent(all::add);
            }
            attributes().map(Finding::new).ifPresent(all::add);
        }
        network.knowledge().earlier().ifPresent(earlier -> all.addAll(new Revision(shown, earlier).findings()));
        return all;
    }

    private String communities() {
        int count = legend.majorCount();
        List<String> names = IntStream.range(0, count > NAMED ? NAMED - 2 : count)
                .mapToObj(legend::quoted)
                .collect(Collectors.toList());
        boolean named = count > 1
                && IntStream.range(0, names.size())
                        .anyMatch(each -> !legend.name(each).equals(Legend.unnamed(each)));
        Run run = shown.fit().run();
        return (run.has(Run.Trait.DESCRIPTIVE)
                        ? "For description only, the nodes are divided into "
                        : "The nodes form ")
                + (count == 0 ? legend.minorLine() : Figures.count(count, "community"))
                + (run.structure() == Structure.ROLES && count > 1 ? " (roles, alike in whom they tie to)" : "")
                + (named ? (count > NAMED ? ". The largest are " : ": ") + Figures.series(names) : "") + "."
                + (count == 0 || legend.minorCount() == 0
                        ? ""
                        : " Apart from them " + (legend.minorCount() == 1 ? "is " : "are ") + legend.minorLine() + ".")
                + unaligned();
    }

    private String unaligned() {
        Slots slots = network.slots();
        long nodes = IntStream.range(0, network.nodeCount())
                .filter(node -> slots.first(node) < slots.first(node + 1)
                        && IntStream.range(slots.first(node), slots.first(node + 1))
                                .allMatch(shown.fit().memberships()::isUnaligned))
                .count();
        return nodes == 0
                ? ""
                : " " + Figures.count(nodes, "node") + (nodes == 1 ? " prefers" : " prefer") + " no community.";
    }

    private Optional<Finding> contradictions() {
        List<Contradiction> all = shown.contradictions();
        String clauses = all.stream()
                .limit(MOST_CONTRADICTIONS)
                .map(each -> Figures.node(network, each.node()) + " is fixed in " + legend.quoted(each.fixedIn())
                        + ", but ties like a member of " + legend.quoted(each.pointsTo())
                        + (network.snapshotCount() == 1 ? "" : " in " + stretch(each.first(), each.last())))
                .collect(Collectors.joining("; "));
        return all.stream()
                .findFirst()
                .map(first -> new Finding(
                        "The ties strongly contradict " + Figures.count(all.size(), "fixed node") + ": " + clauses
                                + (all.size() > MOST_CONTRADICTIONS ? "; and the others in contradictions.csv." : "."),
                        first.first(),
                        all.stream().mapToInt(Contradiction::node).toArray()));
    }

    /** Roles need not keep their ties inside, so that is no measure of them. */
    private Optional<String> kinds() {
        List<TieKind> friendly =
                shown.kinds().stream().filter(kind -> !kind.layer().hostile()).collect(Collectors.toList());
        if (friendly.size() < 2 || shown.fit().run().structure() == Structure.ROLES) {
            return Optional.empty();
        }
        Map<String, List<String>> byAmount = new LinkedHashMap<>();
        for (TieKind kind : friendly) {
            String name = kind.layer().kind();
            byAmount.computeIfAbsent(kind.amount(), amount -> new ArrayList<>())
                    .add(name.isEmpty() ? "no stated kind" : '"' + Figures.label(name) + '"');
        }
        List<String> parts = new ArrayList<>();
        byAmount.forEach((amount, names) ->
                parts.add((names.size() > NAMED ? Figures.count(names.size(), "kind") : Figures.series(names))
                        + (parts.isEmpty() ? " follow the communities " : " ")
                        + amount));
        return Optional.of("Ties of " + String.join("; those of ", parts) + ".");
    }

    private Optional<String> attributes() {
        List<String> parts = new ArrayList<>();
        for (Association each : shown.associations()
                .subList(0, Math.min(NAMED, shown.associations().size()))) {
            parts.add(
                    '"' + Figures.label(each.attribute()) + (parts.isEmpty() ? "\" explains " : "\" ") + each.amount());
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Of this division, the attribute " + Figures.series(parts) + ".");
    }

    private void tellChanges(SnapshotFigures figures, List<Incident> incidents) {
        List<TurningPoint> turns = story.turningPoints().stream()
                .sorted(Comparator.comparingDouble(turn -> -turn.probability() * turn.nodes()))
                .limit(MOST_TURNS)
                .sorted(Comparator.comparingInt(TurningPoint::snapshot))
                .collect(Collectors.toList());
        for (TurningPoint turn : turns) {
            changes.add(turn.kind() == TurningPoint.Kind.REGROUP ? regrouping(turn, incidents) : step(turn, figures));
        }
        if (turns.size() < story.turningPoints().size()) {
            changes.add(new Finding(
                    "These are the largest of " + story.turningPoints().size() + " turning points."));
        }
        trend(figures).ifPresent(changes::add);
        incidents.stream()
                .filter(incident -> !story.unstructured().contains(incident.snapshot))
                .limit(Math.max(2, MOST_INCIDENTS - turns.size()))
                .forEach(incident -> changes.add(incident.told(network)));
        changes.add(new Finding(totals()));
        if (!story.unstructured().isEmpty()) {
            changes.add(new Finding(
                    "The ties follow no communities in " + stretches(story.unstructured())
                            + ", so the colours mean nothing there.",
                    story.unstructured().get(0),
                    new int[0]));
        }
        List<Integer> lapses = new ArrayList<>(figures.lapses());
        lapses.removeAll(story.unstructured());
        if (!lapses.isEmpty()) {
            changes.add(new Finding(
                    "The communities were much weaker in " + stretches(lapses) + ", and then recovered.",
                    lapses.get(0),
                    new int[0]));
        }
        if (!story.isComplete()) {
            changes.add(new Finding(INCOMPLETE));
        }
    }

    /** Takes the incidents of its snapshot out of the list, and tells the largest two. */
    private Finding regrouping(TurningPoint turn, List<Incident> incidents) {
        List<Incident> then = incidents.stream()
                .filter(incident -> incident.snapshot == turn.snapshot())
                .collect(Collectors.toList());
        incidents.removeIf(incident -> incident.snapshot == turn.snapshot());
        List<Incident> largest = then.stream()
                .limit(2)
                .filter(incident -> incident.weight >= then.get(0).weight / 3)
                .collect(Collectors.toList());
        boolean most =
                2 * largest.stream().mapToInt(incident -> incident.nodes.length).sum() >= turn.nodes();
        String clauses = largest.stream().map(Incident::clause).collect(Collectors.joining(", and "));
        String caveats = largest.stream()
                .map(Incident::caveat)
                .filter(Incidents.EITHER_SIDE::equals)
                .findFirst()
                .orElse("");
        String count = "about " + Figures.count(turn.nodes(), "node") + " changed company";
        return new Finding(
                opening(turn) + (largest.isEmpty() ? count : most ? clauses : count + ". Among other moves, " + clauses)
                        + "." + caveats,
                turn.snapshot(),
                (most ? largest : then)
                        .stream()
                                .flatMapToInt(incident -> Arrays.stream(incident.nodes))
                                .distinct()
                                .toArray());
    }

    private Finding step(TurningPoint turn, SnapshotFigures figures) {
        int now = turn.snapshot();
        int before = Math.max(0, now - 1);
        while (before > 0 && network.tieCount(before) == 0) {
            before--;
        }
        boolean weakens = turn.kind() == TurningPoint.Kind.WEAKEN;
        boolean wholly = story.unstructured().contains(weakens ? now : before);
        String verb = weakens ? (wholly ? "dissolved" : "weakened") : (wholly ? "formed" : "grew stronger");
        return new Finding(
                opening(turn) + "the communities " + verb + ". The share of ties inside them went from "
                        + Figures.percent(figures.inside(before))
                        + " to " + Figures.percent(figures.inside(now)) + ", where chance would give "
                        + (Math.abs(figures.expected(now) - figures.expected(before)) < 0.05
                                ? ""
                                : Figures.percent(figures.expected(before)) + " and then ")
                        + Figures.percent(figures.expected(now)) + ".",
                now,
                new int[0]);
    }

    private String opening(TurningPoint turn) {
        return "Turning point in " + Figures.when(network, turn.snapshot()) + Incident.likely(turn.probability())
                + ": ";
    }

    /** A gradual change in strength, if every one of the last snapshots is beyond every one of the first. */
    private Optional<Finding> trend(SnapshotFigures figures) {
        int[] tied = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> Double.isFinite(figures.strength(snapshot)))
                .toArray();
        if (tied.length < 6
                || story.turningPoints().stream().anyMatch(turn -> turn.kind() != TurningPoint.Kind.REGROUP)) {
            return Optional.empty();
        }
        int[] first = Arrays.copyOf(tied, Math.max(3, tied.length / 4));
        int[] last = Arrays.copyOfRange(tied, tied.length - first.length, tied.length);
        DoubleSummaryStatistics early =
                Arrays.stream(first).mapToDouble(figures::strength).summaryStatistics();
        DoubleSummaryStatistics late =
                Arrays.stream(last).mapToDouble(figures::strength).summaryStatistics();
        double rise = late.getAverage() - early.getAverage();
        double from =
                Arrays.stream(first).mapToDouble(figures::inside).average().orElse(0);
        double to = Arrays.stream(last).mapToDouble(figures::inside).average().orElse(0);
        boolean apart = late.getMin() > early.getMax() || late.getMax() < early.getMin();
        return Math.abs(rise) < LEAST_TREND || !apart || rise * (to - from) <= 0
                ? Optional.empty()
                : Optional.of(
                        new Finding("Over time the communities grew " + (rise > 0 ? "more" : "less") + " distinct: "
                                + Figures.percent(from) + " of the ties ran inside them in the first " + first.length
                                + " snapshots, and " + Figures.percent(to) + " in the last " + last.length + "."));
    }

    private String totals() {
        List<Move> moves = story.knownMoves();
        long nodes = moves.stream().mapToInt(Move::node).distinct().count();
        long sure = moves.stream()
                .filter(move -> Double.isNaN(move.probability()) || move.probability() >= Story.LIKELY)
                .mapToInt(Move::node)
                .distinct()
                .count();
        String counted = Figures.count(nodes, "node") + (sure < nodes ? " probably" : "")
                + (nodes == 1 ? " changes" : " change") + " community";
        String sentence;
        if (nodes > 0) {
            sentence = "In all, " + counted
                    + (sure == nodes
                            ? ""
                            : ", " + (sure == 0 ? "none" : Figures.count(sure))
                                    + " of them with a probability of 80% or more")
                    + ".";
        } else if (story.doubtfulMovers() > 0
                || !story.groupMoves().isEmpty()
                || !story.turningPoints().isEmpty()) {
            sentence = "No single node's move is more likely than not.";
        } else {
            sentence = "No node changes community.";
        }
        String events = Arrays.stream(Event.Kind.values())
                .map(kind -> Map.entry(
                        kind,
                        story.events().stream()
                                .filter(event -> event.kind() == kind)
                                .count()))
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> Figures.count(entry.getValue(), SettingsText.name(entry.getKey())))
                .collect(Collectors.collectingAndThen(Collectors.toList(), Figures::series));
        return sentence
                + (story.events().size() > 1 ? " Among the communities there are " + events + "." : "")
                + (story.isComplete() && story.turningPoints().isEmpty() ? " No turning point was found." : "");
    }

    private String stretch(int first, int last) {
        return Figures.when(network, first) + (first == last ? "" : " to " + Figures.when(network, last));
    }

    /** As in "2001 to 2004 and 2009". */
    private String stretches(List<Integer> snapshots) {
        List<String> stretches = new ArrayList<>();
        for (int start = 0, end = 1; start < snapshots.size(); start = end++) {
            while (end < snapshots.size() && snapshots.get(end) == snapshots.get(end - 1) + 1) {
                end++;
            }
            stretches.add(stretch(snapshots.get(start), snapshots.get(end - 1)));
        }
        return stretches.size() > NAMED
                ? Figures.count(snapshots.size()) + " of the " + Figures.count(network.snapshotCount(), "snapshot")
                : Figures.series(stretches);
    }
}
