package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.network.Network;

/** The snapshot slider, a button that plays it to the end, and a box for all time together. */
final class Player extends JPanel {
    private static final int STEP_MILLIS = 1200;
    private static final int MOST_TICKS = 50;

    private final Network network;
    private final Changes changes;
    private final JSlider slider;
    private final Note caption = new Note();
    private final JCheckBox allTime = new JCheckBox(Messages.of("player.allTime"));
    private final JToggleButton play = new JToggleButton(Messages.of("player.play"));
    private final Timer timer = new Timer(STEP_MILLIS, event -> step());
    private int shown;

    Player(Network network, Changes changes) {
        super(new BorderLayout(6, 2));
        this.network = network;
        this.changes = changes;
        slider = new JSlider(0, network.snapshotCount() - 1, 0);
        slider.getAccessibleContext().setAccessibleName(Messages.of("table.snapshot"));
        slider.setMajorTickSpacing(1);
        slider.setPaintTicks(network.snapshotCount() <= MOST_TICKS);
        slider.setSnapToTicks(true);
        slider.addChangeListener(event -> moved());
        play.addItemListener(event -> playOrPause());
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
                play.setSelected(false);
            }
        });
        add(caption, BorderLayout.NORTH);
        add(play, BorderLayout.LINE_START);
        add(slider);
        add(allTime, BorderLayout.SOUTH);
        allTime.setToolTipText(Messages.tip("player.allTime.tip"));
        allTime.addActionListener(event -> {
            boolean all = allTime.isSelected();
            play.setSelected(false);
            changes.submit(display -> display.withAllTime(all));
        });
    }

    void show(Display display) {
        // Setting the value that it has would still move a knob that is being dragged.
        if (display.snapshot() != shown) {
            shown = display.snapshot();
            slider.setValue(shown);
        }
        allTime.setSelected(display.allTime());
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
                label.equals(number) ? "player.numbered" : "player.named", number, network.snapshotCount(), label));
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
        changes.submit(display -> display.withSnapshot(snapshot));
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
