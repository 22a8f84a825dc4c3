package org.dim3.internal.desktop.widget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.TableModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Swing's own components, set up alike. Users' text in them stays text, even if it starts with an HTML tag. */
public final class Widgets {
    private static final String PLACEHOLDER = "JTextField.placeholderText";
    /** Room for a short name, however short the placeholder is. */
    private static final int NARROWEST_FIELD = 100;

    private Widgets() {}

    public static JButton button(String key, Runnable action) {
        JButton button = new JButton(Messages.of(key));
        if (Messages.has(key + ".tip")) {
            button.setToolTipText(Messages.tip(key + ".tip"));
        }
        button.setMargin(new Insets(2, 8, 2, 8));
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Keeps the component at its own width in a row. */
    public static JPanel leading(JComponent component) {
        JPanel row = new JPanel(new BorderLayout());
        row.add(component, BorderLayout.LINE_START);
        return row;
    }

    /** Buttons side by side, which share the row by the length of their words. */
    public static JPanel beside(AbstractButton... buttons) {
        JPanel row = new JPanel(new GridBagLayout());
        for (AbstractButton button : buttons) {
            GridBagConstraints cell = new GridBagConstraints();
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.weightx = 1;
            cell.insets = new Insets(0, row.getComponentCount() == 0 ? 0 : 4, 0, 0);
            button.setMargin(new Insets(2, 3, 2, 3));
            // Gephi's look and feel would otherwise keep each 72 pixels wide.
            button.putClientProperty("JComponent.minimumWidth", 0);
            row.add(button, cell);
        }
        return row;
    }

    public static JCheckBox checkBox(String key, Consumer<Boolean> action) {
        JCheckBox box = new JCheckBox(Messages.of(key));
        box.setToolTipText(Messages.tip(key + ".tip"));
        box.addActionListener(event -> action.accept(box.isSelected()));
        return box;
    }

    /** A scroll pane that passes the mouse wheel on to the page once it can scroll no further. */
    public static JScrollPane nested(JComponent view) {
        JScrollPane pane = new JScrollPane(view);
        int[] before = {0};
        pane.addMouseWheelListener(event -> {
            int now = pane.getVerticalScrollBar().getValue();
            Container page = SwingUtilities.getAncestorOfClass(JScrollPane.class, pane);
            if (now == before[0] && page != null) {
                page.dispatchEvent(SwingUtilities.convertMouseEvent(pane, event, page));
            }
            before[0] = now;
        });
        return pane;
    }

    public static <T> JComboBox<T> comboBox(Class<T> type, Function<T, String> words) {
        JComboBox<T> box = new JComboBox<>();
        box.setRenderer(withoutHtml(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
                String text = value == null ? " " : words.apply(type.cast(value));
                return super.getListCellRendererComponent(list, text, index, selected, focused);
            }
        }));
        return box;
    }

    /** A table in its scroll pane, which grows with it up to so many rows. */
    public static JScrollPane growing(JTable table, int mostRows) {
        withoutHtml((JComponent) table.getDefaultRenderer(Object.class));
        table.getTableHeader().setReorderingAllowed(false);
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
        JScrollPane pane = nested(table);
        TableModel model = table.getModel();
        model.addTableModelListener(event -> {
            int rows = Math.min(mostRows, model.getRowCount());
            table.setPreferredScrollableViewportSize(new Dimension(1, rows * table.getRowHeight()));
            pane.setColumnHeaderView(table.getTableHeader());
            pane.setMinimumSize(pane.getPreferredSize());
            pane.setVisible(rows > 0);
            if (pane.getParent() != null) {
                pane.getParent().revalidate();
            }
        });
        pane.setVisible(false);
        return pane;
    }

    public static void fixWidth(JTable table, int column, int width) {
        table.getColumnModel().getColumn(column).setMinWidth(width);
        table.getColumnModel().getColumn(column).setMaxWidth(width);
    }

    /** Gephi's look and feel shows this in grey while the field is empty. */
    public static void placeholder(JComponent field, String text) {
        field.putClientProperty(PLACEHOLDER, text);
    }

    /** The width at which a field shows all of its longest choice, or of its placeholder. */
    static int widthOfWords(JComponent field) {
        Object placeholder = field.getClientProperty(PLACEHOLDER);
        if (placeholder == null) {
            return field.getPreferredSize().width;
        }
        Insets margin = field.getInsets();
        return Math.max(
                NARROWEST_FIELD,
                field.getFontMetrics(field.getFont()).stringWidth(placeholder.toString()) + margin.left + margin.right);
    }

    public static void onEdit(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                action.run();
            }
        });
    }

    public static <C extends JComponent> C withoutHtml(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }
}
