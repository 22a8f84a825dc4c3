package org.dim3.internal.desktop.result;

import java.awt.EventQueue;
import java.beans.PropertyChangeListener;
import javax.swing.JToggleButton;
import org.dim3.internal.desktop.widget.Text;
import org.dim3.internal.layout.MembershipLayout;
import org.dim3.internal.layout.MembershipLayoutBuilder;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.WeakListeners;

/** Starts and stops the DIM3 layout, as Gephi's Layout panel would, and stays down while it runs. */
final class LayoutSwitch extends JToggleButton {
    private static final RequestProcessor WORKER = new RequestProcessor(LayoutSwitch.class);
    private static final int STOP_POLL_MILLIS = 50;

    private final LayoutController controller = Lookup.getDefault().lookup(LayoutController.class);
    private final LayoutModel layouts;
    private final PropertyChangeListener follower = event -> EventQueue.invokeLater(this::follow);

    LayoutSwitch(Workspace workspace) {
        super(Text.of("result.layout"));
        setToolTipText(Text.tip("result.layout.tip"));
        layouts = controller.getModel(workspace);
        layouts.addPropertyChangeListener(WeakListeners.propertyChange(follower, layouts));
        addActionListener(event -> {
            boolean start = isSelected();
            WORKER.execute(() -> request(start));
        });
        follow();
    }

    private void follow() {
        setSelected(layouts.isRunning() && layouts.getSelectedLayout() instanceof MembershipLayout);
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
