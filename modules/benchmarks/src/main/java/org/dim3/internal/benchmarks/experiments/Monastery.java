package org.dim3.internal.benchmarks.experiments;

import java.nio.file.Path;
import java.util.List;
import org.dim3.core.Progress;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;

/** Sampson's monks in three communities, as the paper shows them. */
final class Monastery {
    private final Fit mtv;
    private final Fit mti;

    Monastery(Path data, int sweeps) {
        Network network = RealNetworks.load(data, "sampson");
        mtv = fit(network, Variant.FINITE_MTV, sweeps);
        mti = fit(network, Variant.FINITE_MTI, sweeps);
    }

    String matrices() {
        MarkdownTable table = new MarkdownTable(
                "Sampson's compatibility matrix with three communities: "
                        + mti.run().chains() + " chains of " + mti.run().sweeps() + " sweeps.",
                List.of("From", "f-MTV to A, B, C", "f-MTI to A, B, C"));
        for (int from = 0; from < Simplex.CORNERS.size(); from++) {
            table.text(Simplex.CORNERS.get(from));
            for (Fit fit : List.of(mtv, mti)) {
                table.numbers(
                        "%.2f, %.2f, %.2f",
                        fit.compatibility().probability(from, 0),
                        fit.compatibility().probability(from, 1),
                        fit.compatibility().probability(from, 2));
            }
        }
        return table.toString();
    }

    String simplex() {
        return Simplex.svg(mti);
    }

    private static Fit fit(Network network, Variant variant, int sweeps) {
        return Fitter.fit(
                network, variant.settings(Simplex.CORNERS.size(), sweeps).withChains(4), Progress.NONE);
    }
}
