package org.dim3.internal.desktop.result;

import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.layout.MembershipLayout;
import org.dim3.internal.layout.MembershipLayoutBuilder;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** Starts and stops the DIM3 layout, as Gephi's Layout panel would, and stays down while it runs. */
final class LayoutSwitch extends JToggleButton {
    private static final RequestProcessor WORKER = new RequestProcessor(LayoutSwitch.class);
    private static final int FOLLOW_MILLIS = 300;
    private static final int STOP_POLL_MILLIS = 50;

    private final LayoutController controller = Lookup.getDefault().lookup(LayoutController.class);
    private final LayoutModel layouts;

    LayoutSwitch(Workspace workspace) {
        super(Messages.of("result.layout"));
        setToolTipText(Messages.tip("result.layout.tip"));
        layouts = controller.getModel(workspace);
        // Gephi announces a start before isRunning() is true, so listening to it would not do.
        Timer follower = new Timer(FOLLOW_MILLIS, event -> setSelected(isRunning()));
        addHierarchyListener(event -> {
            if (isShowing()) {
                follower.start();
            } else {
                follower.stop();
            }
        });
        addActionListener(event -> {
            boolean start = !isRunning();
            WORKER.execute(() -> request(start));
        });
        setSelected(isRunning());
    }

    private boolean isRunning() {
        return layouts.isRunning() && layouts.getSelectedLayout() instanceof MembershipLayout;
    }

    private void request(boolean start) {
        if (!layouts.equals(controller.getModel())) {
            return;
        }
        if (layouts.isRunning()) {
            controller.stopLayout();
            if (start) {
                // Another layout has to finish its step first.
                WORKER.post(() -> request(true), STOP_POLL_MILLIS);
            }
        } else if (start) {
            if (!(layouts.getSelectedLayout() instanceof MembershipLayout)) {
                controller.setLayout(layouts.getLayout(Lookup.getDefault().lookup(MembershipLayoutBuilder.class)));
            }
            controller.executeLayout();
        }
    }
}
