package org.dim3.internal.output.names;

import java.util.List;
import java.util.Optional;
import org.dim3.internal.model.fit.Fit;

/** What the ties say of a fit, whatever its communities are called. */
final class TieFigures {
    final List<TieKind> kinds;
    final Optional<Hostility> hostility;
    final List<Contradiction> contradictions;

    TieFigures(Fit fit) {
        kinds = TieKind.of(fit);
        hostility = Hostility.of(fit);
        contradictions = Contradictions.of(fit);
    }
}
