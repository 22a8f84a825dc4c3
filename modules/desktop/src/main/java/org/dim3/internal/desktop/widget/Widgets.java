package org.dim3.internal.desktop.widget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.TableModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Swing's own components, set up alike. Users' text in them stays text, even if it starts with an HTML tag. */
public final class Widgets {
    private static final String PLACEHOLDER = "JTextField.placeholderText";

    private Widgets() {}

    public static JButton button(String key, Runnable action) {
        JButton button = new JButton(Messages.of(key));
        if (Messages.has(key + ".tip")) {
            button.setToolTipText(Messages.tip(key + ".tip"));
        }
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Keeps the component at its own width in a row. */
    public static JPanel leading(JComponent component) {
        JPanel row = new JPanel(new BorderLayout());
        row.add(component, BorderLayout.LINE_START);
        return row;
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
        JScrollPane pane = new JScrollPane(table);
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
        return field.getFontMetrics(field.getFont()).stringWidth(placeholder.toString()) + margin.left + margin.right;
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

    private static <C extends JComponent> C withoutHtml(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }
}
