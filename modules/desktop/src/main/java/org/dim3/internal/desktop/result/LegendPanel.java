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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.dim3.internal.desktop.link.GephiCanvas;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.desktop.widget.WrappingCell;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.names.Presentation;
import org.jspecify.annotations.Nullable;

/** The communities with their sizes in the snapshot. Here they are renamed, recoloured, highlighted and picked out. */
final class LegendPanel extends AbstractTableModel {
    private static final int COLOUR = 0;
    private static final int NAME = 1;
    private static final int SIZE = 2;
    private static final int HIGHLIGHT = 3;
    private static final String[] HEADINGS = {"legend.colour", "legend.name", "legend.size", "legend.highlight"};
    private static final Class<?>[] TYPES = {Color.class, String.class, Integer.class, Boolean.class};

    static final int FEW = 10;

    private final Stage stage;
    private final Changes changes;
    private Display display;
    private List<LegendRow> rows;
    private final JTable table;
    private final Note about = new Note();
    private final JCheckBox all = Widgets.checkBox("legend.all", ticked -> show(display));
    private final JToggleButton select = new JToggleButton(Messages.of("legend.select"));
    private final JPanel actions = Widgets.beside(select, Widgets.button("legend.send", this::send));
    /** The row that was last clicked, which may have no line in this snapshot. */
    private @Nullable LegendRow chosen;

    LegendPanel(Stage stage, Display display, Changes changes) {
        this.stage = stage;
        this.display = display;
        this.changes = changes;
        rows = List.of();
        table = new JTable(this);
    }

    /** The table is in no scroll pane of its own, so the mouse wheel moves the page. */
    FormRows component() {
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
        table.setDefaultRenderer(String.class, new WrappingCell());
        table.setToolTipText(Messages.tip("legend.tip"));
        table.getAccessibleContext().setAccessibleName(Messages.of("legend"));
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getSelectionModel().addListSelectionListener(event -> choose(table.getSelectedRow()));
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setDefaultRenderer(Color.class, new Swatch());
        Widgets.fixWidth(table, COLOUR, 20);
        // The dock is narrow, so the names get all the room that the rest can spare.
        FontMetrics font = table.getFontMetrics(table.getFont());
        int widest = font.stringWidth(Integer.toString(display.fit().network().nodeCount()));
        Widgets.fixWidth(table, SIZE, widest + 8);
        Widgets.fixWidth(table, HIGHLIGHT, 22);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                chooseColour(table.rowAtPoint(event.getPoint()), table.columnAtPoint(event.getPoint()));
            }
        });
        table.getInputMap().put(KeyStroke.getKeyStroke("released SPACE"), "chooseColour");
        table.getActionMap().put("chooseColour", new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                chooseColour(table.getSelectedRow(), table.getSelectedColumn());
            }
        });
        select.setToolTipText(Messages.tip("legend.select.tip"));
        select.addActionListener(event -> selectChosen());
        actions.setVisible(false);
        FormRows panel = new FormRows();
        Stream.of(table, all, about, actions).forEach(panel::addRow);
        return panel;
    }

    void show(Display next) {
        display = next;
        List<LegendRow> every = next.legendRows();
        all.setVisible(every.size() > FEW + 1);
        all.setText(Messages.of("legend.all", every.size()));
        List<LegendRow> before = rows;
        rows = all.isVisible() && !all.isSelected() ? every.subList(0, FEW) : every;
        if (keys(rows).equals(keys(before))) {
            table.repaint();
        } else {
            // An edit in progress would otherwise rename whichever community takes the row.
            table.removeEditor();
            LegendRow kept = chosen;
            fireTableDataChanged();
            int index =
                    kept == null ? -1 : keys(rows).indexOf(keys(List.of(kept)).get(0));
            if (index >= 0) {
                table.setRowSelectionInterval(index, index);
            }
        }
    }

    /** Gives the mouse back to Gephi's canvas. */
    void endSelection() {
        if (select.isSelected()) {
            select.setSelected(false);
            GephiCanvas.deselect();
        }
    }

    private static List<List<Integer>> keys(List<LegendRow> lines) {
        return lines.stream().map(row -> List.of(row.community, row.part)).collect(Collectors.toList());
    }

    private void selectChosen() {
        LegendRow row = chosen;
        if (select.isSelected() && row != null) {
            Set<String> members = display.members(row);
            changes.then(() -> stage.select(members));
        } else {
            changes.then(GephiCanvas::deselect);
        }
    }

    private void send() {
        LegendRow row = chosen;
        if (row != null) {
            endSelection();
            Set<String> members = display.members(row);
            String name = row.isPart() || row.isMinor() ? row.name : display.name(row.community);
            // Gephi reads a tab's name as HTML if it starts with the tag.
            changes.then(() -> stage.sendToWorkspace(members, name.replaceFirst("^<", " <")));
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
                return row.isPart() ? "\u00b7\u00a0" + row.name : row.name;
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

    private void choose(int index) {
        LegendRow row = index < 0 || index >= rows.size() ? null : rows.get(index);
        chosen = row;
        actions.setVisible(row != null);
        if (row == null) {
            endSelection();
        } else if (select.isSelected()) {
            selectChosen();
        }
        if (row == null || row.isMinor()) {
            about.clear();
            return;
        }
        Presentation shown = display.presentation();
        List<String> lines =
                row.isPart() ? shown.part(row.part).sentences(display.fit().network()) : shown.sentences(row.community);
        about.showPlain(String.join(".\n", lines) + ".");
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

    private void chooseColour(int row, int column) {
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
