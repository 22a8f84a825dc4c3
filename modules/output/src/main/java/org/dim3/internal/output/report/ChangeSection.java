package org.dim3.internal.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.story.SnapshotFigures;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.narrative.Finding;
import org.dim3.internal.output.narrative.Narrative;

/** When the network changed: its strength through time, its turning points, and what became of whole groups. */
final class ChangeSection {
    private static final int MOST_GROUPS = 15;

    private final Presentation shown;
    private final Fit fit;
    private final Story story;
    private final Legend legend;
    private final Page page;

    ChangeSection(Presentation shown, Page page) {
        this.shown = shown;
        fit = shown.fit();
        legend = shown.legend();
        this.page = page;
        story = fit.story();
    }

    void write() {
        page.section("When it changed");
        SnapshotFigures figures = SnapshotFigures.of(fit);
        page.figure(
                width -> new ChangeChart(fit, figures, width),
                "the strength of the communities, and the change at each snapshot");
        if (!story.turningPoints().isEmpty()) {
            writeTurningPoints();
        }
        if (!story.groupMoves().isEmpty()) {
            writeGroupMoves();
        }
        if (!story.events().isEmpty()) {
            writeEvents();
        }
    }

    private void writeTurningPoints() {
        page.subsection("Turning points");
        ReportTable table = new ReportTable("Snapshot", "What happened", "Nodes", "Probability").wholeIn("turns.csv");
        for (TurningPoint turn : story.turningPoints()) {
            time(table, turn.snapshot()).text(words(turn.kind()));
            table.number(Figures.count(turn.nodes())).number(Figures.probability(turn.probability()));
        }
        page.table(table);
    }

    private void writeGroupMoves() {
        page.subsection("Moves of whole groups");
        List<GroupMove> largest = story.groupMoves().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MOST_GROUPS)
                .sorted(Comparator.comparingInt(GroupMove::snapshot))
                .collect(Collectors.toList());
        page.list(
                Narrative.ofGroups(shown, largest).stream().map(Finding::text).collect(Collectors.toList()),
                largest.stream().map(group -> Link.toSnapshot(group.snapshot())).collect(Collectors.toList()));
        page.caption(
                (largest.size() < story.groupMoves().size()
                                ? "The " + MOST_GROUPS + " largest of "
                                        + Figures.count(story.groupMoves().size()) + ". "
                                : "")
                        + "A group can keep its colour as it moves, if those that it leaves and joins change theirs. Where the ties cannot say which side moved, the two other groups may as well have changed places. group-moves.csv lists the nodes of every such move.");
    }

    private void writeEvents() {
        page.subsection("Births, deaths, splits and merges");
        ReportTable table =
                new ReportTable("Snapshot", "Community", "Event", "", "Nodes", "Probability").wholeIn("events.csv");
        for (Event event : story.events()) {
            time(table, event.snapshot()).community(legend, event.community());
            table.text(verb(event.kind())).community(legend, event.other()).number(Figures.count(event.nodes()));
            table.number(Figures.probability(event.probability()));
        }
        page.table(table);
    }

    private ReportTable time(ReportTable table, int snapshot) {
        return table.text(Figures.time(fit.network(), snapshot)).linked(Link.toSnapshot(snapshot));
    }

    private static String words(TurningPoint.Kind kind) {
        if (kind == TurningPoint.Kind.REGROUP) {
            return "Many nodes regroup";
        }
        return kind == TurningPoint.Kind.WEAKEN ? "The communities weaken" : "The communities grow stronger";
    }

    private static String verb(Event.Kind kind) {
        switch (kind) {
            case BIRTH:
                return "appears";
            case DEATH:
                return "has ended";
            case SPLIT:
                return "splits from";
            default:
                return "merges into";
        }
    }
}
