package org.dim3.internal.desktop.form;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.input.plan.Part;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, under a menu for each column that says what it is read as. */
final class ColumnMenus extends JScrollPane {
    private static final int COLUMN_WIDTH = 120;
    private static final int MOST_COLUMNS = 200;

    private final List<JComboBox<Part>> menus = new ArrayList<>();
    private final Consumer<UnaryOperator<Settings>> listener;
    private List<String> names = List.of();
    private List<List<String>> rows = List.of();
    private List<Part> parts = new ArrayList<>();
    private boolean quiet;

    /** The listener gets the change that the user's choice makes to the settings. */
    ColumnMenus(Consumer<UnaryOperator<Settings>> listener) {
        this.listener = listener;
        setVisible(false);
        getHorizontalScrollBar().setUnitIncrement(COLUMN_WIDTH / 4);
    }

    void show(TablePlan plan) {
        List<String> columns =
                plan.columns().subList(0, Math.min(MOST_COLUMNS, plan.columns().size()));
        if (!columns.equals(names) || !plan.rows().equals(rows)) {
            names = columns;
            rows = plan.rows();
            parts = new ArrayList<>(Collections.nCopies(names.size(), Part.UNDECIDED));
            build();
        }
        // While a question is open, the columns that it leaves undecided keep what the user chose.
        for (int column = 0; column < names.size(); column++) {
            Part part = plan.parts().get(column);
            parts.set(column, part == Part.UNDECIDED ? parts.get(column) : part);
        }
        showParts();
        setVisible(true);
    }

    private void build() {
        JPanel menuRow = new JPanel(new GridLayout(1, 0));
        menus.clear();
        for (String name : names) {
            int column = menus.size();
            JComboBox<Part> menu = Widgets.comboBox(Part.class, part -> Messages.of("import.part." + part.key()));
            List.of(
                            Part.SOURCE,
                            Part.TARGET,
                            Part.TIME,
                            Part.START,
                            Part.END,
                            Part.WEIGHT,
                            Part.KIND,
                            Part.TOGETHER,
                            Part.ATTRIBUTE)
                    .forEach(menu::addItem);
            menu.getAccessibleContext().setAccessibleName(Messages.of("import.column", name));
            menu.setPreferredSize(new Dimension(COLUMN_WIDTH, menu.getPreferredSize().height));
            menu.addActionListener(event -> chosen(column, (Part) menu.getSelectedItem()));
            menus.add(menu);
            menuRow.add(menu);
        }
        JPanel sheet = new JPanel(new BorderLayout());
        sheet.add(menuRow, BorderLayout.PAGE_START);
        sheet.add(table());
        setViewportView(sheet);
    }

    /** The names are its first row, because a table's own header would read them as HTML. */
    private JTable table() {
        DefaultTableModel model = new DefaultTableModel(0, names.size());
        model.addRow(names.toArray());
        rows.forEach(row -> model.addRow(
                row.stream().limit(names.size()).map(Words::shortened).toArray()));
        JTable table = new JTable(model);
        DefaultTableCellRenderer cells = new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
                Component cell = super.getTableCellRendererComponent(owner, value, false, false, row, column);
                cell.setFont(owner.getFont().deriveFont(row == 0 ? Font.BOLD : Font.PLAIN));
                return cell;
            }
        };
        cells.putClientProperty("html.disable", true);
        table.setDefaultRenderer(Object.class, cells);
        table.setDefaultEditor(Object.class, null);
        table.setFocusable(false);
        table.setShowGrid(true);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_ALL_COLUMNS);
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
        table.getAccessibleContext().setAccessibleName(Messages.of("import.rows"));
        return table;
    }

    private void showParts() {
        quiet = true;
        for (int column = 0; column < menus.size(); column++) {
            // The model also takes the parts that can be shown but not chosen.
            menus.get(column).getModel().setSelectedItem(parts.get(column));
        }
        quiet = false;
    }

    /** A part moves to the column that is given it. Parts that the user has not touched stay as they were found. */
    private void chosen(int column, @Nullable Part part) {
        Part before = parts.get(column);
        if (quiet || part == null || part == before) {
            return;
        }
        Set<Part> displaced = part == Part.TIME
                ? Set.of(Part.TIME, Part.START, Part.END)
                : part == Part.END
                        ? Set.of(Part.END)
                        : part == Part.START ? Set.of(Part.START, Part.TIME) : Set.of(part);
        boolean swap = Set.of(Part.SOURCE, Part.TARGET).containsAll(List.of(before, part));
        parts.replaceAll(other -> !displaced.contains(other) ? other : swap ? before : Part.ATTRIBUTE);
        parts.set(column, part);
        if (part == Part.END) {
            parts.replaceAll(other -> other == Part.TIME ? Part.START : other);
        }
        showParts();
        listener.accept(settings -> applied(applied(settings, before), part));
    }

    private Settings applied(Settings settings, Part changed) {
        switch (changed) {
            case SOURCE:
            case TARGET:
                return settings.withTogether("")
                        .withSourceColumn(name(Part.SOURCE, ""))
                        .withTargetColumn(name(Part.TARGET, ""));
            case TOGETHER:
                return parts.contains(Part.TOGETHER)
                        ? settings.withSourceColumn("").withTargetColumn("").withTogether(name(Part.TOGETHER, ""))
                        : settings.withTogether("");
            case KIND:
                return settings.withKindColumn(name(Part.KIND, "none"));
            case WEIGHT:
                return settings.withWeightColumn(name(Part.WEIGHT, "none"));
            case TIME:
            case START:
            case END:
                return settings.withTimeColumn(
                        parts.contains(Part.START)
                                ? name(Part.START, "") + "," + name(Part.END, "")
                                : name(Part.TIME, "none"));
            default:
                return settings;
        }
    }

    private String name(Part part, String otherwise) {
        return parts.contains(part) ? names.get(parts.indexOf(part)) : otherwise;
    }
}
