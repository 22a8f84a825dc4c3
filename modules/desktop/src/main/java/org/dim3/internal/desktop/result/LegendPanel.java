package org.dim3.internal.desktop.result;

import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashSet;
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
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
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
    private int[] sizes;

    LegendPanel(Display display, Changes changes) {
        this.display = display;
        this.changes = changes;
        sizes = display.sizes();
    }

    JScrollPane component() {
        JTable table = new JTable(this);
        table.getAccessibleContext().setAccessibleName(Messages.of("legend"));
        table.setRowSelectionAllowed(false);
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
        sizes = next.sizes();
        fireTableRowsUpdated(0, getRowCount() - 1);
    }

    @Override
    public int getRowCount() {
        return display.communityCount();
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
    public boolean isCellEditable(int community, int column) {
        return column == NAME || column == HIGHLIGHT;
    }

    @Override
    public Object getValueAt(int community, int column) {
        switch (column) {
            case COLOUR:
                return new Color(display.rgb(community));
            case NAME:
                return display.name(community);
            case SIZE:
                return sizes[community];
            default:
                return display.highlighted().contains(community);
        }
    }

    @Override
    public void setValueAt(Object value, int community, int column) {
        if (column == COLOUR) {
            changes.submit(current -> current.withRgb(community, ((Color) value).getRGB()));
        } else if (column == NAME) {
            changes.submit(current -> current.withName(community, value.toString()));
        } else {
            changes.submit(current -> withHighlight(current, community, (Boolean) value));
        }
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

    private void chooseColour(JTable table, int community, int column) {
        if (community >= 0 && column == COLOUR) {
            Color chosen = JColorChooser.showDialog(
                    table.getTopLevelAncestor(), display.name(community), new Color(display.rgb(community)), false);
            if (chosen != null) {
                setValueAt(chosen, community, COLOUR);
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
