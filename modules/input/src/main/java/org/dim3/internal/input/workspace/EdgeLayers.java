package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Layer;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;

/** Tells which of a network's layers each of a workspace's edges can have given ties to, by its kind and its signs. */
public final class EdgeLayers {
    private final String[] kinds;
    private final BitSet friendly = new BitSet();
    private final BitSet hostile = new BitSet();
    private final boolean hasKinds;
    private boolean known;

    /** Takes the settings that the layers were read with. Needs the read lock. */
    public EdgeLayers(GraphModel model, Edge[] edges, List<Layer> layers, Settings settings) {
        kinds = new String[edges.length];
        hasKinds = layers.stream().anyMatch(layer -> !layer.kind().isEmpty());
        if (!hasKinds && layers.stream().noneMatch(Layer::hostile)) {
            return;
        }
        try {
            EdgeKinds edgeKinds = new EdgeKinds(model, settings.kindColumn());
            EdgeWeights weights = new EdgeWeights(model.getEdgeTable(), settings.weightColumn());
            for (int at = 0; at < edges.length; at++) {
                kinds[at] = edgeKinds.of(edges[at]);
                double[] changing = weights.values(edges[at]);
                double[] values = changing.length > 0 ? changing : new double[] {weights.steady(edges[at])};
                friendly.set(at, Arrays.stream(values).anyMatch(value -> !(value < 0)));
                hostile.set(at, Arrays.stream(values).anyMatch(value -> value < 0));
            }
            known = true;
        } catch (InputException e) {
            Logger.getLogger(EdgeLayers.class.getName()).log(Level.FINE, "A column has changed since the run", e);
        }
    }

    /** Tests an edge's position in the array. Where the columns can no longer be read, every edge passes. */
    public IntPredicate in(Layer layer) {
        BitSet signed = layer.hostile() ? hostile : friendly;
        return edge -> !known || (signed.get(edge) && (!hasKinds || kinds[edge].equals(layer.kind())));
    }
}
