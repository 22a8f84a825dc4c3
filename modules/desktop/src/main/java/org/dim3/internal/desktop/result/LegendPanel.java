package org.dim3.internal.desktop.result;

import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JColorChooser;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;
import org.jspecify.annotations.Nullable;

/** The communities with their sizes in the snapshot. Here they are renamed, recoloured and highlighted. */
final class LegendPanel extends AbstractTableModel {
    private static final int COLOUR = 0;
    private static final int NAME = 1;
    private static final int SIZE = 2;
    private static final int HIGHLIGHT = 3;
    private static final String[] HEADINGS = {"legend.colour", "legend.name", "legend.size", "legend.highlight"};
    private static final Class<?>[] TYPES = {Color.class, String.class, Integer.class, Boolean.class};

    private final Changes changes;
    private Display display;
    private List<LegendRow> rows;
    private final Note about = new Note();

    LegendPanel(Display display, Changes changes) {
        this.display = display;
        this.changes = changes;
        rows = display.legendRows();
    }

    /** Says what the community in the row that was last clicked is like. */
    Note about() {
        return about;
    }

    JScrollPane component() {
        JTable table = new JTable(this);
        table.getAccessibleContext().setAccessibleName(Messages.of("legend"));
        table.setRowSelectionAllowed(false);
        table.getSelectionModel()
                .addListSelectionListener(
                        event -> describe(table.getSelectionModel().getLeadSelectionIndex()));
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setDefaultRenderer(Color.class, new Swatch());
        Widgets.fixWidth(table, COLOUR, 20);
        // The dock is narrow, so the names get all the room that the rest can spare.
        FontMetrics font = table.getFontMetrics(table.getFont());
        int widest = font.stringWidth(Integer.toString(display.fit().network().nodeCount()));
        Widgets.fixWidth(table, SIZE, Math.max(widest, font.stringWidth(getColumnName(SIZE))) + 8);
        Widgets.fixWidth(table, HIGHLIGHT, 22);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                chooseColour(table, table.rowAtPoint(event.getPoint()), table.columnAtPoint(event.getPoint()));
            }
        });
        table.getInputMap().put(KeyStroke.getKeyStroke("released SPACE"), "chooseColour");
        table.getActionMap().put("chooseColour", new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                chooseColour(table, table.getSelectedRow(), table.getSelectedColumn());
            }
        });
        return Widgets.growing(table, 10);
    }

    void show(Display next) {
        display = next;
        int before = rows.size();
        rows = next.legendRows();
        if (rows.size() == before) {
            fireTableRowsUpdated(0, before - 1);
        } else {
            about.clear();
            fireTableDataChanged();
        }
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return HEADINGS.length;
    }

    @Override
    public String getColumnName(int column) {
        return Messages.of(HEADINGS[column]);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return TYPES[column];
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return !rows.get(row).isPart()
                && (column == HIGHLIGHT || (column == NAME && !rows.get(row).isMinor()));
    }

    @Override
    public Object getValueAt(int index, int column) {
        LegendRow row = rows.get(index);
        switch (column) {
            case COLOUR:
                return new Color(row.rgb);
            case NAME:
                return row.isPart() ? "   " + row.name : row.name;
            case SIZE:
                return row.size;
            default:
                return display.highlighted().contains(row.community);
        }
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        int community = rows.get(row).community;
        if (column == COLOUR) {
            changes.submit(current -> current.withRgb(community, ((Color) value).getRGB()));
        } else if (column == NAME) {
            // Leaving the editor with no change must not turn a default name into the user's own.
            changes.submit(current ->
                    value.equals(current.name(community)) ? current : current.withName(community, value.toString()));
        } else {
            changes.submit(current -> withHighlight(current, community, (Boolean) value));
        }
    }

    private void describe(int index) {
        if (index < 0 || index >= rows.size() || rows.get(index).isMinor()) {
            about.clear();
            return;
        }
        LegendRow row = rows.get(index);
        Presentation shown = display.presentation();
        Portrait portrait = row.isPart() ? shown.part(row.part) : shown.community(row.community);
        about.showPlain(row.name + ": "
                + String.join(".\n", portrait.sentences(display.fit().network())) + ".");
    }

    private static Display withHighlight(Display current, int community, boolean on) {
        Set<Integer> highlighted = new HashSet<>(current.highlighted());
        if (on) {
            highlighted.add(community);
        } else {
            highlighted.remove(community);
        }
        return current.withHighlighted(highlighted);
    }

    private void chooseColour(JTable table, int row, int column) {
        if (row >= 0 && column == COLOUR && isCellEditable(row, NAME)) {
            Color chosen = JColorChooser.showDialog(
                    table.getTopLevelAncestor(), rows.get(row).name, new Color(rows.get(row).rgb), false);
            if (chosen != null) {
                setValueAt(chosen, row, COLOUR);
            }
        }
    }

    private static final class Swatch extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, @Nullable Object colour, boolean selected, boolean focused, int row, int column) {
            setBackground((Color) colour);
            setBorder(BorderFactory.createLineBorder(focused ? Color.GRAY : table.getBackground(), 3));
            return this;
        }
    }
}
