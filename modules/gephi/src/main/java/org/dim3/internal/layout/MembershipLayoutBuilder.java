package org.dim3.internal.layout;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.jspecify.annotations.Nullable;

/** Lists the layout in Gephi's Layout panel. Projects store this class's name. */
public final class MembershipLayoutBuilder implements LayoutBuilder {
    @Override
    public String getName() {
        return "DIM3 Membership";
    }

    @Override
    public MembershipLayout buildLayout() {
        return new MembershipLayout(this);
    }

    @Override
    public LayoutUI getUI() {
        return new Description();
    }

    private static final class Description implements LayoutUI {
        @Override
        public String getDescription() {
            return "Run DIM3 first. Each community gets a place, near those that it is compatible with, and each node"
                    + " sits between its communities. Leave it running, and the nodes glide as time moves.";
        }

        @Override
        public @Nullable Icon getIcon() {
            return null;
        }

        @Override
        public @Nullable JPanel getSimplePanel(Layout layout) {
            return null;
        }

        @Override
        public int getQualityRank() {
            return -1;
        }

        @Override
        public int getSpeedRank() {
            return -1;
        }
    }
}
