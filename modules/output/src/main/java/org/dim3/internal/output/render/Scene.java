package org.dim3.internal.output.render;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.tables.Drawing;

/** All that the figures of one fit are drawn from. */
public final class Scene {
    /** Up to this many nodes are all labelled unless the user says otherwise. */
    public static final int FEW_NODES = 40;

    final Network network;
    final Memberships memberships;
    final Legend legend;
    final List<Move> moves;
    final List<TurningPoint> turns;
    final Drawing ties;
    final Places places;
    private final Set<Option> options;

    /** The places have y upwards. */
    public Scene(
            Network network,
            Memberships memberships,
            Legend legend,
            List<Move> moves,
            List<TurningPoint> turns,
            Drawing ties,
            Places places,
            Set<Option> options) {
        this.network = network;
        this.memberships = memberships;
        this.legend = legend;
        this.moves = List.copyOf(moves);
        this.turns = List.copyOf(turns);
        this.ties = ties;
        this.places = places;
        this.options = Set.copyOf(options);
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    IntStream slotsIn(int snapshot) {
        Slots slots = network.slots();
        return IntStream.range(0, slots.countIn(snapshot)).map(rank -> slots.in(snapshot, rank));
    }

    List<Move> movesInto(int snapshot) {
        return moves.stream().filter(move -> move.snapshot() == snapshot).collect(Collectors.toList());
    }

    List<LegendRow> legendOf(IntStream slots) {
        return LegendRow.of(legend, memberships, slots, has(Option.SUBCOMMUNITIES));
    }

    /** Every row that any snapshot has. */
    List<LegendRow> wholeLegend() {
        return legendOf(IntStream.range(0, network.slots().size()));
    }

    /** The snapshot's label, or its number if that is all it has. */
    String time(int snapshot) {
        String label = Markup.clean(network.snapshot(snapshot).label());
        String number = Integer.toString(snapshot + 1);
        return label.isBlank() || label.equals(number) ? "Snapshot " + number : label;
    }

    String span() {
        int count = network.snapshotCount();
        return time(count - 1).equals("Snapshot " + count) ? count + " snapshots" : time(0) + " to " + time(count - 1);
    }

    boolean turnsAt(int snapshot) {
        return turns.stream().anyMatch(turn -> turn.snapshot() == snapshot);
    }

    /** A sentence to end a remark with, or nothing. */
    String caveat() {
        return has(Option.DESCRIPTIVE) ? " The division only describes the ties: it is no evidence of groups." : "";
    }

    /** What a figure shows besides the pies and the names of the communities. */
    public enum Option {
        MOVERS_LABELLED,
        ALL_LABELLED,
        /** Shades of each community's colour. */
        SUBCOMMUNITIES,
        /** The figure says that the division is only descriptive. */
        DESCRIPTIVE
    }
}
