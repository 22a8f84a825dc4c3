package org.dim3.internal.desktop.form;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;

/** A button inside a text field, which drops a list of names to tick. The field holds them with commas between. */
final class TickList {
    private static final int TALLEST = 260;

    private final JTextField field;
    private final JButton button = new JButton(UIManager.getIcon("Tree.expandedIcon"));
    private List<String> names = List.of();

    TickList(JTextField field, String label) {
        this.field = field;
        button.getAccessibleContext().setAccessibleName(Messages.of("form.choose", label));
        button.addActionListener(event -> drop());
        button.setVisible(false);
        // Gephi's look and feel draws it there.
        field.putClientProperty("JTextField.trailingComponent", button);
    }

    void offer(List<String> next) {
        names = next;
        button.setVisible(!next.isEmpty());
    }

    /** Each tick changes the field at once. */
    JComponent boxes() {
        Box list = Box.createVerticalBox();
        List<JCheckBox> boxes = new ArrayList<>();
        for (String name : names) {
            JCheckBox box = Widgets.withoutHtml(new JCheckBox());
            box.setText(name);
            box.setSelected(listed(field.getText()).contains(listed(name)));
            box.addActionListener(event -> field.setText(boxes.stream()
                    .filter(JCheckBox::isSelected)
                    .map(JCheckBox::getText)
                    .collect(Collectors.joining(","))));
            boxes.add(box);
            list.add(box);
        }
        return list;
    }

    /** Between commas, so that a name which has commas of its own is found too. */
    private static String listed(String text) {
        return Stream.of(text.split(",", -1))
                .map(part -> part.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(",", ",", ","));
    }

    private void drop() {
        JScrollPane pane = new JScrollPane(boxes());
        pane.setBorder(null);
        pane.getVerticalScrollBar().setUnitIncrement(16);
        Dimension wanted = pane.getPreferredSize();
        pane.setPreferredSize(
                new Dimension(Math.max(field.getWidth(), wanted.width + 20), Math.min(TALLEST, wanted.height + 4)));
        JPopupMenu menu = new JPopupMenu();
        menu.add(pane);
        menu.show(field, 0, field.getHeight());
    }
}
