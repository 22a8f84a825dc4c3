package org.dim3.internal.desktop.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** A column of rows that is as wide as its window, however narrow that is. */
public class FormRows extends JPanel implements Scrollable {
    private static final int GAP = 4;
    private int rows;

    public FormRows() {
        super(new GridBagLayout());
    }

    public final void addRow(Component component) {
        add(component, cell(0, 2, GAP));
        rows++;
    }

    public final void addRow(String label, JComponent editor) {
        JLabel name = new JLabel(label);
        name.setLabelFor(editor);
        name.setToolTipText(editor.getToolTipText());
        name.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 2 * GAP));
        Dimension narrow = new Dimension(40, editor.getPreferredSize().height);
        editor.setPreferredSize(narrow);
        editor.setMinimumSize(narrow);
        add(name, cell(0, 1, GAP));
        add(editor, cell(1, 1, GAP));
        rows++;
    }

    public final void addHeading(String text) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        add(heading, cell(0, 2, rows == 0 ? GAP : 3 * GAP));
        rows++;
    }

    public final JScrollPane scrolling() {
        setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, 2 * GAP, 2 * GAP));
        JScrollPane pane = new JScrollPane(this);
        pane.getViewport().setBackground(getBackground());
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private GridBagConstraints cell(int column, int span, int above) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = rows;
        cell.gridwidth = span;
        cell.weightx = column + span == 2 ? 1 : 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(above, 0, 0, 0);
        return cell;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 16;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
