package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.network.Network;

/** The snapshot slider with the changes marked under it, and buttons that play it or jump from change to change. */
final class Player extends JPanel {
    private static final int STEP_MILLIS = 1200;

    private final Network network;
    private final Changes changes;
    private final JSlider slider;
    private final ChangeMarks marks;
    private final JButton earlier = Widgets.button("player.earlier", () -> jump(-1));
    private final JButton later = Widgets.button("player.later", () -> jump(1));
    private final Note caption = new Note();
    private final JCheckBox allTime = new JCheckBox(Messages.of("player.allTime"));
    private final JToggleButton play = new JToggleButton(Messages.of("player.play"));
    private final Timer timer = new Timer(STEP_MILLIS, event -> step());
    private int shown;

    Player(Display display, Changes changes) {
        super(new BorderLayout(6, 2));
        network = display.fit().network();
        marks = new ChangeMarks(display);
        this.changes = changes;
        slider = new JSlider(0, network.snapshotCount() - 1, 0);
        slider.getAccessibleContext().setAccessibleName(Messages.of("table.snapshot"));
        marks.putUnder(slider);
        slider.addChangeListener(event -> moved());
        play.addItemListener(event -> playOrPause());
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
                play.setSelected(false);
            }
        });
        add(caption, BorderLayout.NORTH);
        add(slider);
        earlier.getAccessibleContext().setAccessibleName(Messages.of("player.earlier.name"));
        later.getAccessibleContext().setAccessibleName(Messages.of("player.later.name"));
        add(Widgets.beside(earlier, play, later, allTime), BorderLayout.SOUTH);
        allTime.setToolTipText(Messages.tip("player.allTime.tip"));
        allTime.addActionListener(event -> {
            boolean all = allTime.isSelected();
            play.setSelected(false);
            changes.submit(current -> current.withAllTime(all));
        });
    }

    void show(Display display) {
        // Setting the value that it has would still move a knob that is being dragged.
        if (display.snapshot() != shown) {
            shown = display.snapshot();
            slider.setValue(shown);
        }
        allTime.setSelected(display.allTime());
        allTime.setEnabled(!display.sight().timeline());
        earlier.setEnabled(marks.next(shown, -1).isPresent());
        later.setEnabled(marks.next(shown, 1).isPresent());
        if (display.allTime()) {
            caption.showPlain(Messages.of("player.all", network.snapshotCount()));
        } else if (display.lastSnapshot() > shown) {
            caption.showPlain(Messages.of("player.window", shown + 1, display.lastSnapshot() + 1));
        } else {
            name(shown);
        }
    }

    private void name(int snapshot) {
        String number = Integer.toString(snapshot + 1);
        String label = network.snapshot(snapshot).label();
        caption.showPlain(Messages.of(
                label.equals(number) ? "player.numbered" : "player.named",
                number,
                network.snapshotCount(),
                label,
                marks.moves(snapshot)));
    }

    private void moved() {
        if (slider.getValue() != shown) {
            choose(slider.getValue());
        }
    }

    private void choose(int snapshot) {
        shown = snapshot;
        slider.setValue(snapshot);
        allTime.setSelected(false);
        name(snapshot);
        changes.showSnapshot(snapshot);
    }

    private void jump(int direction) {
        play.setSelected(false);
        marks.next(shown, direction).ifPresent(this::choose);
    }

    private void playOrPause() {
        if (play.isSelected()) {
            choose(allTime.isSelected() || shown == slider.getMaximum() ? 0 : shown + 1);
            timer.start();
        } else {
            timer.stop();
        }
    }

    private void step() {
        if (slider.getValue() == slider.getMaximum()) {
            play.setSelected(false);
        } else if (!changes.isBusy()) {
            slider.setValue(slider.getValue() + 1);
        }
    }
}
