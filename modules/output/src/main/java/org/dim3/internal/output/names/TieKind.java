package org.dim3.internal.output.names;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.story.Assortativity;

/** How far the ties of one kind and sign follow the communities. */
public final class TieKind {
    /** In standard errors. A smaller excess is put down to chance. */
    private static final double BEYOND_CHANCE = 2.58;

    private final Layer layer;
    private final double inside;
    private final double expected;

    private TieKind(Fit fit, Layer layer) {
        this.layer = layer;
        Assortativity assortativity = Assortativity.of(fit, layer.ties());
        inside = assortativity.inside();
        expected = assortativity.expected();
    }

    /** Friendly kinds first, and then those that follow most. It is empty if the ties are all alike. */
    static List<TieKind> of(Fit fit) {
        List<Layer> layers = fit.network().layers();
        return layers.stream()
                .filter(layer ->
                        (layers.size() > 1 || layer.hostile()) && layer.ties().size() > 0)
                .map(layer -> new TieKind(fit, layer))
                .sorted(Comparator.comparing((TieKind kind) -> kind.layer.hostile())
                        .thenComparingDouble(kind -> -kind.follows()))
                .collect(Collectors.toUnmodifiableList());
    }

    public Layer layer() {
        return layer;
    }

    /** The share of its ties that run inside a community. */
    public double inside() {
        return inside;
    }

    /** The share that its degrees alone would put inside. */
    public double expected() {
        return expected;
    }

    /** 0 at chance. 1 if all friendly ties run inside communities, or all hostile ones between them; -1 for the reverse. */
    public double follows() {
        double excess = inside - expected;
        return Math.abs(excess) < 1e-9 ? 0 : layer.sign() * excess / (excess > 0 ? 1 - expected : expected);
    }

    /** To come after "follows the communities". */
    public String amount() {
        double error = Math.sqrt(expected * (1 - expected) / layer.ties().size());
        if (Math.abs(inside - expected) <= BEYOND_CHANCE * error) {
            return "no more than chance";
        }
        if (follows() < 0) {
            return "less than chance";
        }
        return follows() >= 0.5 ? "closely" : follows() >= 0.2 ? "partly" : "a little";
    }
}
