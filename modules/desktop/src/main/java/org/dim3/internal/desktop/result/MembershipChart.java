package org.dim3.internal.desktop.result;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import javax.swing.JPanel;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.Slice;

/** One node's membership as a stacked bar for each snapshot, with a mark under those that are shown. */
final class MembershipChart extends JPanel {
    private static final int BAR_HEIGHT = 56;
    private static final int MARK_HEIGHT = 6;

    private Display display;
    private int node;

    MembershipChart(Display display) {
        this.display = display;
        setPreferredSize(new Dimension(
                1, BAR_HEIGHT + MARK_HEIGHT + getFontMetrics(getFont()).getHeight()));
        setMinimumSize(getPreferredSize());
    }

    void show(Display next, int nextNode) {
        display = next;
        node = nextNode;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D canvas = (Graphics2D) graphics.create();
        Network network = display.fit().network();
        double step = (double) getWidth() / network.snapshotCount();
        double width = step > 6 ? step - 2 : step;
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            paintBar(canvas, network.slots().of(node, snapshot), snapshot * step, width);
        }
        canvas.setColor(getForeground());
        int from = display.allTime() ? 0 : display.snapshot();
        int to = display.allTime() ? network.snapshotCount() - 1 : display.lastSnapshot();
        canvas.fill(new Rectangle2D.Double(from * step, BAR_HEIGHT + 2, Math.max(2, (to - from) * step + width), 3));
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        FontMetrics font = canvas.getFontMetrics();
        int baseline = BAR_HEIGHT + MARK_HEIGHT + font.getAscent();
        String first = network.snapshot(0).label();
        String last = network.snapshot(network.snapshotCount() - 1).label();
        canvas.drawString(first, 0, baseline);
        if (network.snapshotCount() > 1 && font.stringWidth(first + "  " + last) < getWidth()) {
            canvas.drawString(last, getWidth() - font.stringWidth(last) - 2, baseline);
        }
        canvas.dispose();
    }

    private void paintBar(Graphics2D canvas, int slot, double left, double width) {
        if (slot < 0) {
            canvas.setColor(Color.LIGHT_GRAY);
            canvas.draw(new Rectangle2D.Double(left, 0, width - 1, BAR_HEIGHT - 1));
            return;
        }

        double bottom = BAR_HEIGHT;
        for (Slice slice : Slice.of(display.fit().memberships(), slot, 1.0 / BAR_HEIGHT)) {
            double height = BAR_HEIGHT * slice.share;
            bottom -= height;
            canvas.setColor(new Color(display.rgb(slice.community)));
            canvas.fill(new Rectangle2D.Double(left, bottom, width, height));
        }
    }
}
