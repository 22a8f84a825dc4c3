package org.dim3.internal.desktop.result;

import java.util.Comparator;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;

/** Finds one node, and shows its membership over time. The list starts with the nodes that moved most. */
final class NodeHistory extends FormRows {
    private static final int MOST_LISTED = 200;
    private static final double LEAST_NAMED_WEIGHT = 0.05;

    private final Network network;
    private final JTextField search = new JTextField();
    private final JComboBox<Integer> nodes = Widgets.comboBox(Integer.class, this::describe);
    private final MembershipChart chart;
    private final Note shares = new Note();
    private Display display;

    private boolean listing;

    /** The listener hears of a node that the user chose from the list. */
    NodeHistory(Display display, IntConsumer onChoice) {
        this.display = display;
        network = display.fit().network();
        chart = new MembershipChart(display);
        Widgets.placeholder(search, Messages.of("node.find.empty"));
        // A long name is given whole under the chart, and must not widen the menu.
        nodes.setPrototypeDisplayValue(-1);
        nodes.setToolTipText(Messages.tip("node.tip"));
        addRow(Messages.of("node.find"), search);
        addRow(Messages.of("node"), nodes);
        addRow(chart);
        addRow(shares);
        Widgets.onEdit(search, this::listMatches);
        nodes.addActionListener(event -> {
            show(this.display);
            if (!listing && nodes.getSelectedItem() != null) {
                onChoice.accept((Integer) nodes.getSelectedItem());
            }
        });
        search.addActionListener(event -> nodes.setSelectedItem(nodes.getSelectedItem()));
        listMatches();
    }

    /** Shows a node that was chosen elsewhere. */
    void choose(int node) {
        listing = true;
        nodes.getModel().setSelectedItem(node);
        listing = false;
        show(display);
    }

    void show(Display next) {
        display = next;
        Integer node = (Integer) nodes.getSelectedItem();
        chart.setVisible(node != null);
        if (node == null) {
            shares.showHint(Messages.of("node.none"));
        } else {
            chart.show(next, node);
            shares.showPlain(describe(node) + ". " + inWords(next.shownSlotOf(node)) + moveOf(node));
        }
    }

    private void listMatches() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        IntStream exact = IntStream.range(0, network.nodeCount())
                .filter(node ->
                        wanted.equalsIgnoreCase(network.id(node)) || wanted.equalsIgnoreCase(network.label(node)));
        IntStream movers = display.moves().stream()
                .sorted(Comparator.comparingDouble(move -> -move.probability()))
                .mapToInt(Move::node);
        IntStream others = IntStream.concat(movers, IntStream.range(0, network.nodeCount()))
                .filter(node -> contains(network.label(node), wanted) || contains(network.id(node), wanted));
        listing = true;
        nodes.removeAllItems();
        IntStream.concat(exact, others).distinct().limit(MOST_LISTED).forEach(nodes::addItem);
        listing = false;
        show(display);
    }

    private static boolean contains(String text, String wanted) {
        return text.toLowerCase(Locale.ROOT).contains(wanted);
    }

    private String describe(int node) {
        return node < 0 ? " " : Figures.node(network, node);
    }

    private String moveOf(int node) {
        String moves = display.moves().stream()
                .filter(move -> move.node() == node)
                .map(move -> "\n" + MoveList.describe(move, display))
                .collect(Collectors.joining());
        return moves.isEmpty() && display.fit().memberships().switches(node) > 0
                ? "\n" + Messages.of("node.doubtful")
                : moves;
    }

    private String inWords(int slot) {
        if (slot < 0) {
            return Messages.of("node.absent");
        }
        Memberships memberships = display.memberships();
        if (memberships.isUnaligned(slot)) {
            return Messages.of("node.unaligned");
        }
        StringJoiner words = new StringJoiner("; ");
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            if (entry == memberships.first(slot) || memberships.weight(entry) >= LEAST_NAMED_WEIGHT) {
                words.add(Messages.of(
                        "node.share", memberships.weight(entry), display.name(memberships.community(entry))));
            }
        }
        if (memberships.remainder(slot) >= LEAST_NAMED_WEIGHT) {
            words.add(Messages.of("node.remainder", memberships.remainder(slot)));
        }
        return Messages.of(display.allTime() ? "node.allTime" : "node.now", words);
    }
}
