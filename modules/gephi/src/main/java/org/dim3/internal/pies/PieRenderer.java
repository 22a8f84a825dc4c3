package org.dim3.internal.pies;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/**
 * Draws each node's membership in the snapshot that is shown as a pie, inside the border that Gephi draws. It is on by
 * default, but only for nodes in the colour that we gave them, so it never hides a colouring of the user's. Projects
 * store this class's name.
 */
public final class PieRenderer implements Renderer {
    /** The Preview property that turns pies on and off. */
    public static final String SHOW = "dim3.pies";

    private static final String PIE = "dim3.pie";
    // The keys of a node item. Their constants are in a module that we need for nothing else.
    private static final String X = "x";
    private static final String Y = "y";
    private static final String SIZE = "size";
    /** Of a node's radius, when Preview's border has no fixed width. */
    private static final double RELATIVE_BORDER = 0.16;

    /** A project saved without the plugin opens with this renderer last and off. This puts it above the nodes. */
    public static void install(Workspace workspace) {
        PreviewModel preview = preview(workspace);
        if (preview.getProperties().getProperty(SHOW) != null) {
            return;
        }
        List<ManagedRenderer> renderers = new ArrayList<>(List.of(preview.getManagedRenderers()));
        renderers.removeIf(managed -> managed.getRenderer() instanceof PieRenderer);
        int position = renderers.size();
        for (int index = 0; index < renderers.size(); index++) {
            for (PreviewProperty property : renderers.get(index).getRenderer().getProperties()) {
                position = property.getName().equals(PreviewProperty.NODE_OPACITY) ? index + 1 : position;
            }
        }
        renderers.add(position, new ManagedRenderer(new PieRenderer(), true));
        preview.setManagedRenderers(renderers.toArray(new ManagedRenderer[0]));
    }

    public static void setShown(Workspace workspace, boolean shown) {
        install(workspace);
        preview(workspace).getProperties().putValue(SHOW, shown);
    }

    private static PreviewModel preview(Workspace workspace) {
        return Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);
    }

    @Override
    public String getDisplayName() {
        return "DIM3 membership pies";
    }

    @Override
    public PreviewProperty[] getProperties() {
        String description = "Draw each node that DIM3 has coloured as a pie of its communities.";
        return new PreviewProperty[] {
            PreviewProperty.createProperty(
                            this, SHOW, Boolean.class, getDisplayName(), description, PreviewProperty.CATEGORY_NODES)
                    .setValue(true)
        };
    }

    @Override
    public void preProcess(PreviewModel preview) {
        WorkspaceResult.of(preview.getWorkspace()).display().ifPresent(display -> {
            for (Item item : preview.getItems(Item.NODE)) {
                attachPie(item, display);
            }
        });
    }

    private static void attachPie(Item item, Display display) {
        Node node = (Node) item.getSource();
        int slot = display.slot(node.getId(), display.snapshot());
        if (slot >= 0 && (node.getRGBA() & 0xFFFFFF) == display.slotRgb(slot)) {
            Pie pie = new Pie(display, slot);
            if (pie.isMixed()) {
                item.setData(PIE, pie);
            }
        }
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return item.getData(PIE) != null && properties.getBooleanValue(SHOW) && opacity(item, properties) > 0;
    }

    @Override
    public void render(Item item, RenderTarget target, PreviewProperties properties) {
        double radius = number(item, SIZE) / 2;
        double border = properties.getBooleanValue(PreviewProperty.NODE_BORDER_FIXED)
                ? properties.getFloatValue(PreviewProperty.NODE_BORDER_WIDTH)
                : RELATIVE_BORDER * radius;
        Color background = properties.getValue(PreviewProperty.BACKGROUND_COLOR, Color.WHITE);
        double opacity = opacity(item, properties);
        if (radius > border) {
            item.<Pie>getData(PIE)
                    .draw(
                            number(item, X),
                            number(item, Y),
                            radius - border,
                            (shape, colour) -> Fills.fill(target, shape, over(background, colour, opacity)));
        }
    }

    @Override
    public void postProcess(PreviewModel preview, RenderTarget target, PreviewProperties properties) {}

    @Override
    public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
        // Pies go on the nodes that Gephi's own renderer asks for.
        return false;
    }

    @Override
    public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
        float size = number(item, SIZE);
        return new CanvasSize(number(item, X) - size / 2, number(item, Y) - size / 2, size, size);
    }

    private static float number(Item item, String key) {
        return item.<Float>getData(key);
    }

    private static double opacity(Item item, PreviewProperties properties) {
        return properties.getBooleanValue(PreviewProperty.NODE_PER_NODE_OPACITY)
                ? ((Node) item.getSource()).alpha()
                : Math.min(1, properties.getFloatValue(PreviewProperty.NODE_OPACITY) / 100);
    }

    /** A slice that was really translucent would let the node's main colour through, and so show the wrong one. */
    private static Color over(Color background, Color colour, double opacity) {
        float[] mixed = colour.getRGBColorComponents(null);
        float[] behind = background.getRGBColorComponents(null);
        for (int channel = 0; channel < mixed.length; channel++) {
            mixed[channel] = (float) (opacity * mixed[channel] + (1 - opacity) * behind[channel]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }
}
