package org.dim3.internal.pies;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 *
 * <p>Preview draws all nodes before any pie, so each pie leaves out what later nodes cover. Taking the place of Gephi's
 * node renderer would avoid that, but a project would then show no nodes where the plugin is missing.
 */
public final class PieRenderer implements Renderer {
    /** The Preview property that turns pies on and off. */
    public static final String SHOW = "dim3.pies";

    /** The one that turns the legend on and off. */
    public static final String SHOW_LEGEND = "dim3.legend";

    private static final String LEGEND = "dim3.key";
    private static final String PIE = "dim3.pie";
    // The keys of a node item. Their constants are in a module that we need for nothing else.
    private static final String X = "x";
    private static final String Y = "y";
    private static final String SIZE = "size";
    /** Of a node's radius, when Preview's border has no fixed width. */
    private static final double RELATIVE_BORDER = 0.16;

    /**
     * A project saved without the plugin opens with this renderer off, behind all that are on. This puts it above the
     * nodes. Anywhere else, it is off because the user turned it off.
     */
    public static void install(Workspace workspace) {
        PreviewModel preview = preview(workspace);
        boolean appended = Arrays.stream(preview.getManagedRenderers())
                .dropWhile(managed -> !(managed.getRenderer() instanceof PieRenderer))
                .noneMatch(ManagedRenderer::isEnabled);
        if (appended) {
            enable(preview);
        }
    }

    private static void enable(PreviewModel preview) {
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

    public static void setShown(Workspace workspace, String property, boolean shown) {
        PreviewModel preview = preview(workspace);
        if (preview.getProperties().getProperty(property) == null) {
            enable(preview);
        }
        preview.getProperties().putValue(property, shown);
    }

    private static PreviewModel preview(Workspace workspace) {
        return Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);
    }

    @Override
    public String getDisplayName() {
        return "DIM3 pies and legend";
    }

    @Override
    public PreviewProperty[] getProperties() {
        String description = "Draw each node that DIM3 has coloured as a pie of its communities.";
        return new PreviewProperty[] {
            PreviewProperty.createProperty(
                            this,
                            SHOW,
                            Boolean.class,
                            "DIM3 membership pies",
                            description,
                            PreviewProperty.CATEGORY_NODES)
                    .setValue(true),
            PreviewProperty.createProperty(
                            this,
                            SHOW_LEGEND,
                            Boolean.class,
                            "DIM3 legend",
                            "Name the communities and the snapshot beside the graph, while most nodes have DIM3's colours.",
                            PreviewProperty.CATEGORY_NODES)
                    .setValue(true)
        };
    }

    @Override
    public void preProcess(PreviewModel preview) {
        Display display = WorkspaceResult.of(preview.getWorkspace()).display().orElse(null);
        Item[] items = preview.getItems(Item.NODE);
        if (display == null || items.length == 0) {
            return;
        }
        int[] coloured = Arrays.stream(items)
                .map(item -> (Node) item.getSource())
                .filter(node -> hasOurColour(node, display))
                .mapToInt(node -> display.shownSlot(node.getId()))
                .toArray();
        if (preview.getProperties().getBooleanValue(SHOW_LEGEND) && 2 * coloured.length > items.length) {
            // The legend rides on a node, since an item of its own would need a builder that old projects lack.
            items[0].setData(
                    LEGEND,
                    new PreviewLegend(
                            display.when(),
                            display.legendRows(Arrays.stream(coloured)),
                            Arrays.stream(items)
                                    .map(PieRenderer::boundsOf)
                                    .reduce(Rectangle2D::createUnion)
                                    .orElseThrow()));
        }
        if (preview.getProperties().getBooleanValue(SHOW)) {
            preparePies(preview, display, items);
        }
    }

    private static boolean hasOurColour(Node node, Display display) {
        return (node.getRGBA() & 0xFFFFFF) == display.slotRgb(display.shownSlot(node.getId()));
    }

    private static Rectangle2D boundsOf(Item item) {
        float size = number(item, SIZE);
        return new Rectangle2D.Float(number(item, X) - size / 2, number(item, Y) - size / 2, size, size);
    }

    private static void preparePies(PreviewModel preview, Display display, Item[] items) {
        double[] xs = Arrays.stream(items).mapToDouble(item -> number(item, X)).toArray();
        double[] ys = Arrays.stream(items).mapToDouble(item -> number(item, Y)).toArray();
        double[] radii = Arrays.stream(items)
                .mapToDouble(item -> opacity(item, preview.getProperties()) > 0 ? number(item, SIZE) / 2 : 0)
                .toArray();
        Overlaps overlaps = new Overlaps(xs, ys, radii);
        for (int index = 0; index < items.length; index++) {
            double radius = insideBorder(radii[index], preview.getProperties());
            Optional<Pie> pie = pieOf((Node) items[index].getSource(), display);
            if (pie.isPresent() && radius > 0) {
                items[index].setData(
                        PIE, pie.get().slices(xs[index], ys[index], radius, overlaps.inSight(index, radius)));
            }
        }
    }

    private static Optional<Pie> pieOf(Node node, Display display) {
        int slot = display.shownSlot(node.getId());
        return slot >= 0 && !display.memberships().isUnaligned(slot) && hasOurColour(node, display)
                ? Optional.of(new Pie(display, slot)).filter(Pie::isMixed)
                : Optional.empty();
    }

    private static double insideBorder(double radius, PreviewProperties properties) {
        return properties.getBooleanValue(PreviewProperty.NODE_BORDER_FIXED)
                ? radius - properties.getFloatValue(PreviewProperty.NODE_BORDER_WIDTH)
                : radius - RELATIVE_BORDER * radius;
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return item.getData(PIE) != null || item.getData(LEGEND) != null;
    }

    @Override
    public void render(Item item, RenderTarget target, PreviewProperties properties) {
        Color background = properties.getValue(PreviewProperty.BACKGROUND_COLOR, Color.WHITE);
        double opacity = opacity(item, properties);
        List<Map.Entry<Shape, Color>> slices = item.getData(PIE);
        if (slices != null) {
            slices.forEach(slice ->
                    Fills.fill(target, slice.getKey(), over(background, slice.getValue(), opacity), "dim3-slice"));
        }
        PreviewLegend legend = item.getData(LEGEND);
        if (legend != null) {
            legend.draw(target, background);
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
        PreviewLegend legend = item.getData(LEGEND);
        Rectangle2D bounds = legend == null ? boundsOf(item) : boundsOf(item).createUnion(legend.bounds());
        return new CanvasSize(
                (float) bounds.getX(), (float) bounds.getY(), (float) bounds.getWidth(), (float) bounds.getHeight());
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
