package org.dim3.internal.desktop.widget;

import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** Rows under a heading that opens and closes them. A fold stays as it was left, through later runs. */
public final class Fold extends FormRows {
    private static final Set<String> OPEN = new HashSet<>();

    private final JCheckBox heading = new JCheckBox();

    /** The key names the fold, and is that of its heading, which takes the arguments. */
    public Fold(String key, JComponent content, Object... arguments) {
        heading.setText(Messages.of(key, arguments));
        heading.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        heading.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        heading.setBorder(BorderFactory.createEmptyBorder());
        heading.setSelected(OPEN.contains(key));
        content.setVisible(heading.isSelected());
        heading.addItemListener(event -> {
            content.setVisible(heading.isSelected());
            if (heading.isSelected()) {
                OPEN.add(key);
                reveal();
            } else {
                OPEN.remove(key);
            }
        });
        addRow(heading);
        addRow(content);
    }

    public void open() {
        heading.setSelected(true);
        reveal();
    }

    public void setWarning(boolean warning) {
        heading.setForeground(warning ? Note.warningColour() : UIManager.getColor("CheckBox.foreground"));
    }

    /** Paragraphs learn their height only in a second pass of the layout. */
    private void reveal() {
        EventQueue.invokeLater(() -> EventQueue.invokeLater(() -> scrollRectToVisible(new Rectangle(getSize()))));
    }
}
