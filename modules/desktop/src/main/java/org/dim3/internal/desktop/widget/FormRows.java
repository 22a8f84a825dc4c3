package org.dim3.internal.desktop.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/**
 * A column of rows that is as wide as its window, however narrow that is. A field stands beside its label, or under it
 * where its words would otherwise be cut short.
 */
public class FormRows extends JPanel implements Scrollable {
    private static final int GAP = 4;
    private final GridBagLayout grid = new GridBagLayout();
    private final List<Labelled> labelled = new ArrayList<>();
    private int rows;

    public FormRows() {
        setLayout(grid);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                placeFields();
            }
        });
    }

    public final void addRow(Component component) {
        add(component, cell(rows, 0, 2, GAP));
        rows++;
    }

    public final void addRow(String label, JComponent editor) {
        JLabel name = new JLabel(label);
        name.setLabelFor(editor);
        name.setToolTipText(editor.getToolTipText());
        name.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 2 * GAP));
        labelled.add(new Labelled(name, editor, rows, Widgets.widthOfWords(editor)));
        Dimension narrow = new Dimension(40, editor.getPreferredSize().height);
        editor.setPreferredSize(narrow);
        editor.setMinimumSize(narrow);
        add(name, cell(rows, 0, 1, GAP));
        add(editor, cell(rows, 1, 1, GAP));
        rows += 2;
    }

    public final void addHeading(String text) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        add(heading, cell(rows, 0, 2, rows == 0 ? GAP : 3 * GAP));
        rows++;
    }

    public final JScrollPane scrolling() {
        setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, 2 * GAP, 2 * GAP));
        JScrollPane pane = new JScrollPane(this);
        pane.getViewport().setBackground(getBackground());
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private void placeFields() {
        int labels = labelled.stream()
                .mapToInt(field -> field.name.getPreferredSize().width)
                .max()
                .orElse(0);
        int room = getWidth() - getInsets().left - getInsets().right - labels;
        for (Labelled field : labelled) {
            boolean under = field.width > room;
            grid.setConstraints(field.name, cell(field.row, 0, under ? 2 : 1, GAP));
            grid.setConstraints(field.editor, under ? cell(field.row + 1, 0, 2, 1) : cell(field.row, 1, 1, GAP));
        }
        revalidate();
    }

    private static GridBagConstraints cell(int row, int column, int span, int above) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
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

    private static final class Labelled {
        final JLabel name;
        final JComponent editor;
        final int row;
        final int width;

        Labelled(JLabel name, JComponent editor, int row, int width) {
            this.name = name;
            this.editor = editor;
            this.row = row;
            this.width = width;
        }
    }
}
