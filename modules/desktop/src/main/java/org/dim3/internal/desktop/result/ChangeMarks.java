package org.dim3.internal.desktop.result;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Display;

/** The marks under the slider: a triangle at each turning point, and elsewhere a bar as tall as there are moves. */
final class ChangeMarks {
    private static final int WIDTH = 9;
    private static final int HEIGHT = 10;

    private final int[] moves;
    private final BitSet turns = new BitSet();

    ChangeMarks(Display display) {
        moves = new int[display.fit().network().snapshotCount()];
        display.moves().forEach(move -> moves[move.snapshot()]++);
        display.fit().story().turningPoints().forEach(turn -> turns.set(turn.snapshot()));
    }

    int moves(int snapshot) {
        return moves[snapshot];
    }

    /** The nearest turning point in that direction, or the nearest move if there are no turning points at all. */
    OptionalInt next(int snapshot, int direction) {
        return IntStream.iterate(snapshot + direction, at -> at >= 0 && at < moves.length, at -> at + direction)
                .filter(at -> turns.isEmpty() ? moves[at] > 0 : turns.get(at))
                .findFirst();
    }

    /** JSlider takes its labels only in a Dictionary. */
    @SuppressWarnings("JdkObsolete")
    void putUnder(JSlider slider) {
        int most = Arrays.stream(moves).max().orElse(0);
        Dictionary<Integer, JLabel> labels = new Hashtable<>();
        for (int snapshot = 0; snapshot < moves.length; snapshot++) {
            if (turns.get(snapshot) || moves[snapshot] > 0) {
                labels.put(snapshot, new JLabel(new ImageIcon(picture(snapshot, most))));
            }
        }
        if (!labels.isEmpty()) {
            slider.setLabelTable(labels);
            slider.setPaintLabels(true);
            slider.setToolTipText(Messages.tip("player.marks.tip"));
        }
    }

    private BufferedImage picture(int snapshot, int most) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        if (turns.get(snapshot)) {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setColor(new Color(0xD55E00));
            graphics.fillPolygon(new int[] {0, WIDTH / 2, WIDTH / 2 + 1, WIDTH}, new int[] {HEIGHT, 0, 0, HEIGHT}, 4);
        } else {
            graphics.setColor(Color.GRAY);
            graphics.fillRect(WIDTH / 2 - 1, 0, 3, 2 + (HEIGHT - 2) * moves[snapshot] / most);
        }
        graphics.dispose();
        return image;
    }
}
