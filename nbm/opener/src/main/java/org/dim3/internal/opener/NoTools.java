package org.dim3.internal.opener;

import javax.swing.JComponent;
import org.gephi.tools.api.ToolController;
import org.gephi.tools.spi.Tool;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** The graph view shows its own buttons, such as Center On Graph, only if there is a controller for drawing tools. */
@ServiceProvider(service = ToolController.class)
public final class NoTools implements ToolController {
    @Override
    public void select(@Nullable Tool tool) {
        // The cut-down Gephi has no drawing tools.
    }

    @Override
    public @Nullable JComponent getToolbar() {
        return null;
    }

    @Override
    public @Nullable JComponent getPropertiesBar() {
        return null;
    }
}
