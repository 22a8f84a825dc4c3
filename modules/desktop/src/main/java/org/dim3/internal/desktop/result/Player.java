package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.model.network.Network;

/** The snapshot slider, and a button that plays it to the end. */
final class Player extends JPanel {
    private static final int STEP_MILLIS = 1200;
    private static final int MOST_TICKS = 50;

    private final Network network;
    private final Changes changes;
    private final JSlider slider;
    private final JLabel caption = new JLabel();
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
        moved();
    }

    void showSnapshot(int snapshot) {
        // Setting the value that it has would still move a knob that is being dragged.
        if (snapshot != shown) {
            shown = snapshot;
            slider.setValue(snapshot);
        }
    }

    private void moved() {
        int snapshot = slider.getValue();
        String number = Integer.toString(snapshot + 1);
        String label = network.snapshot(snapshot).label();
        caption.setText(Messages.of(
                label.equals(number) ? "player.numbered" : "player.named", number, network.snapshotCount(), label));
        if (snapshot != shown) {
            shown = snapshot;
            changes.submit(display -> display.withSnapshot(snapshot));
        }
    }

    private void playOrPause() {
        if (play.isSelected()) {
            slider.setValue(slider.getValue() == slider.getMaximum() ? 0 : slider.getValue() + 1);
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
