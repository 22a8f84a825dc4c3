package org.dim3.internal.desktop.result;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.desktop.widget.WrappingCell;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.canvas.Figures;

/** Every probable move, in the order that the user chooses. */
final class MoveList extends AbstractTableModel {
    private static final int HEIGHT = 190;

    private final List<Move> moves;
    private Display display;

    MoveList(Display display) {
        this.display = display;
        moves = new ArrayList<>(display.moves());
    }

    FormRows component(Consumer<Move> onChoice) {
        JTable table = new JTable(this);
        table.getAccessibleContext().setAccessibleName(Messages.of("moves.list"));
        table.setTableHeader(null);
        table.setShowHorizontalLines(true);
        table.setDefaultRenderer(Object.class, new WrappingCell());
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setPreferredScrollableViewportSize(new Dimension(1, Math.min(HEIGHT, 50 * moves.size())));
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting() && table.getSelectedRow() >= 0) {
                onChoice.accept(moves.get(table.getSelectedRow()));
            }
        });
        JComboBox<Order> order =
                Widgets.comboBox(Order.class, value -> Messages.of("moves." + SettingsText.name(value)));
        Stream.of(Order.values()).forEach(order::addItem);
        order.addActionListener(event -> {
            moves.sort(comparator(order.getItemAt(order.getSelectedIndex())));
            fireTableDataChanged();
            table.scrollRectToVisible(new Rectangle());
        });
        JScrollPane pane = Widgets.nested(table);
        pane.setMinimumSize(pane.getPreferredSize());
        FormRows rows = new FormRows();
        rows.addRow(Messages.of("moves.order"), order);
        rows.addRow(pane);
        return rows;
    }

    /** Takes up new names. */
    void show(Display next) {
        boolean renamed = !next.legend().equals(display.legend());
        display = next;
        if (renamed) {
            fireTableDataChanged();
        }
    }

    /** As in "Left to Right, 1995 (97%)". */
    static String describe(Move move, Display display) {
        Network network = display.fit().network();
        String when = move.earliest() == move.latest()
                ? display.time(move.snapshot())
                : Messages.of(
                        "moves.range",
                        display.time(move.earliest()),
                        network.snapshot(move.latest()).label());
        return Messages.of(
                "moves.move",
                display.name(move.from()),
                display.name(move.to()),
                when,
                Figures.probability(move.probability()));
    }

    @Override
    public int getRowCount() {
        return moves.size();
    }

    @Override
    public int getColumnCount() {
        return 1;
    }

    @Override
    public Object getValueAt(int row, int column) {
        return name(moves.get(row)) + "\n" + describe(moves.get(row), display);
    }

    private String name(Move move) {
        return Figures.node(display.fit().network(), move.node());
    }

    private Comparator<Move> comparator(Order order) {
        switch (order) {
            case PROBABILITY:
                return Comparator.comparingDouble(move -> -move.probability());
            case NODE:
                return Comparator.comparing(this::name, String.CASE_INSENSITIVE_ORDER);
            case FROM:
                return Comparator.comparingInt(Move::from);
            case TO:
                return Comparator.comparingInt(Move::to);
            default:
                return Comparator.comparingInt(Move::snapshot);
        }
    }

    enum Order {
        TIME,
        PROBABILITY,
        NODE,
        FROM,
        TO
    }
}
