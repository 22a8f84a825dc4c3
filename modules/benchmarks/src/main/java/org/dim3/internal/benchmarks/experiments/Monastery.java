package org.dim3.internal.benchmarks.experiments;

import java.nio.file.Path;
import java.util.List;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;

/** Sampson's monks in three communities, as the paper shows them. */
final class Monastery {
    private final Fit mti;

    Monastery(Path data, int sweeps) {
        Network network = RealNetworks.load(data, "sampson");
        Settings settings = Variant.FINITE_MTI.settings(Simplex.CORNERS.size(), sweeps);
        mti = Fitter.fit(network, settings.withChains(4), Progress.NONE);
    }

    String matrices() {
        MarkdownTable table = new MarkdownTable(
                "Sampson's compatibility matrix with three communities: "
                        + mti.run().chains() + " chains of " + mti.run().sweeps() + " sweeps.",
                List.of("From", "f-MTI to A, B, C"));
        for (int from = 0; from < Simplex.CORNERS.size(); from++) {
            table.text(Simplex.CORNERS.get(from));
            table.numbers(
                    "%.2f, %.2f, %.2f",
                    mti.compatibility().probability(from, 0),
                    mti.compatibility().probability(from, 1),
                    mti.compatibility().probability(from, 2));
        }
        return table.toString();
    }

    String simplex() {
        return Simplex.svg(mti);
    }
}
