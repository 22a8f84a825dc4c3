package org.dim3.internal.desktop.widget;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.table.TableCellRenderer;
import org.dim3.internal.output.canvas.LineBreaks;
import org.jspecify.annotations.Nullable;

/** A table's cell that breaks its text into lines and makes its row tall enough. The text is never read as HTML. */
public final class WrappingCell extends JComponent implements TableCellRenderer {
    private static final int PADDING = 2;

    private List<String> lines = List.of();

    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
        setFont(table.getFont());
        setForeground(selected ? table.getSelectionForeground() : table.getForeground());
        setBackground(selected ? table.getSelectionBackground() : table.getBackground());
        FontMetrics font = table.getFontMetrics(table.getFont());
        int room = table.getColumnModel().getColumn(column).getWidth() - 2 * PADDING;
        lines = Objects.toString(value, "")
                .lines()
                .flatMap(line -> LineBreaks.wrap(line, room, font::stringWidth).stream())
                .collect(Collectors.toList());
        int height = Math.max(1, lines.size()) * font.getHeight() + 2 * PADDING;
        if (table.getRowHeight(row) != height) {
            table.setRowHeight(row, height);
        }
        return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(getBackground());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        graphics.setColor(getForeground());
        ((Graphics2D) graphics)
                .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        FontMetrics font = graphics.getFontMetrics();
        for (int line = 0; line < lines.size(); line++) {
            graphics.drawString(lines.get(line), PADDING, PADDING + font.getAscent() + line * font.getHeight());
        }
    }
}
