package org.dim3.internal.output.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.canvas.Figures;

/** A comparison in a few lines. */
final class ComparisonText {
    private static final int LISTED = 10;

    private final Matching compared;
    private final Side first;
    private final Side second;
    private final List<String> lines = new ArrayList<>();

    ComparisonText(Matching compared) {
        this.compared = compared;
        first = compared.first;
        second = compared.second;
    }

    List<String> lines() {
        lines.add("The fits have " + Figures.count(compared.nodes(), "node")
                + " in common, and put them in matching communities " + Figures.percent(compared.agreement())
                + " of the time (NMI " + Figures.decimals(compared.normalisedMutualInformation(), 2) + ").");
        section(
                "Communities",
                compared.communities,
                (one, other) -> first.legend.numbered(one) + " and " + second.legend.numbered(other) + ", with "
                        + Figures.percent(compared.overlap(one, other)) + " of their members in common",
                (side, community) -> side.legend.numbered(community));
        if (first.network.snapshotCount() > 1 || second.network.snapshotCount() > 1) {
            section(
                    "Turning points",
                    compared.turningPoints,
                    (one, other) -> turn(first, one) + " and " + turn(second, other),
                    ComparisonText::turn);
            section("Moves", compared.moves, (one, other) -> move(first, one), ComparisonText::move);
        }
        if (Stream.of(compared.communities, compared.turningPoints, compared.moves)
                .anyMatch(each -> each.onlyFirst.size() + each.onlySecond.size() > 0)) {
            lines.add("Rely on what both fits have. The rest depends on how the fit was made.");
        }
        return lines;
    }

    private <T> void section(
            String heading, Pairing<T> items, BiFunction<T, T, String> pair, BiFunction<Side, T, String> single) {
        lines.add(heading + ": " + Figures.count(items.shared.size()) + " in both, "
                + Figures.count(items.onlyFirst.size()) + " only in A, " + Figures.count(items.onlySecond.size())
                + " only in B.");
        list("both", items.shared, both -> pair.apply(both.getKey(), both.getValue()));
        list("only A", items.onlyFirst, item -> single.apply(first, item));
        list("only B", items.onlySecond, item -> single.apply(second, item));
    }

    private <T> void list(String which, List<T> items, Function<T, String> words) {
        items.stream().limit(LISTED).forEach(item -> lines.add("  " + which + ": " + words.apply(item)));
        if (items.size() > LISTED) {
            lines.add("  " + which + ": " + Figures.count(items.size() - LISTED) + " more, which --json lists");
        }
    }

    private static String turn(Side side, TurningPoint turn) {
        return SettingsText.name(turn.kind()) + " in " + Figures.when(side.network, turn.snapshot()) + " ("
                + Figures.probability(turn.probability()) + ")";
    }

    private static String move(Side side, Move move) {
        return Figures.node(side.network, move.node()) + ", from " + side.legend.quoted(move.from()) + " to "
                + side.legend.quoted(move.to()) + " in " + Figures.when(side.network, move.snapshot()) + " ("
                + Figures.probability(move.probability()) + ")";
    }
}
