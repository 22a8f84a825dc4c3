package org.dim3.internal.desktop.form;

import java.util.Objects;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingList;
import org.jspecify.annotations.Nullable;

/** The snapshots that a run would use, with their counts. */
final class SnapshotTable extends AbstractTableModel {
    private static final String[] COLUMNS = {"table.snapshot", "table.nodes", "table.ties"};

    private @Nullable Network network;

    JScrollPane component() {
        JTable table = new JTable(this);
        table.getAccessibleContext().setAccessibleName(SettingList.SNAPSHOTS.label());
        table.setRowSelectionAllowed(false);
        table.setFocusable(false);
        Widgets.fixWidth(table, 1, 54);
        Widgets.fixWidth(table, 2, 60);
        return Widgets.growing(table, 10);
    }

    void show(@Nullable Network next) {
        network = next;
        fireTableDataChanged();
    }

    @Override
    public int getRowCount() {
        return network == null ? 0 : network.snapshotCount();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.length;
    }

    @Override
    public String getColumnName(int column) {
        return Messages.of(COLUMNS[column]);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == 0 ? String.class : Integer.class;
    }

    @Override
    public Object getValueAt(int snapshot, int column) {
        Network shown = Objects.requireNonNull(network);
        if (column == 0) {
            return shown.snapshot(snapshot).label();
        }
        return column == 1 ? shown.slots().countIn(snapshot) : shown.tieCount(snapshot);
    }
}
