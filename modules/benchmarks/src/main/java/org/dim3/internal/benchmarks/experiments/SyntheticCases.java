package org.dim3.internal.benchmarks.experiments;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.run.Fitter;

/** The four synthetic cases, fitted as a user would fit them, and held against their truth. */
final class SyntheticCases {
    private static final int DATA_SETS = 9;
    private static final int ROLES = 3;

    private SyntheticCases() {}

    static String distances(double scale) {
        String method = ": median (least) over " + DATA_SETS + " data sets of " + PaperCase.NODES
                + " nodes, each with one chain of " + scale + " times the default length.";
        List<String> header = Variant.header("Case", "Oracle");
        MarkdownTable members = new MarkdownTable("Distance of the memberships to the truth" + method, header);
        MarkdownTable matrix = new MarkdownTable("Distance of the matrix to the truth" + method, header);
        MarkdownTable ties = new MarkdownTable("RMSE of the tie probabilities" + method, Variant.header("Case"));
        for (PaperCase kind : PaperCase.values()) {
            List.of(members, matrix, ties).forEach(table -> table.text(number(kind)));
            List<Generated> sets =
                    Parallel.times(DATA_SETS, index -> kind.generate(PaperCase.NODES, PaperCase.SNAPSHOTS, index + 1));
            addSpread(members, sets, truth -> new Oracle(truth).membershipDistance());
            addSpread(matrix, sets, truth -> new Oracle(truth).matrixDistance());
            for (Variant variant : Variant.ALL) {
                List<Recovery> fits = Parallel.times(DATA_SETS, index -> recover(sets.get(index), variant, scale));
                addSpread(members, fits, Recovery::membershipDistance);
                addSpread(matrix, fits, Recovery::matrixDistance);
                addSpread(ties, fits, Recovery::tieError);
            }
        }
        return members.toString() + matrix + ties;
    }

    private static Recovery recover(Generated truth, Variant variant, double scale) {
        Settings settings = variant.settings(ROLES, truth.network(), scale);
        return new Recovery(truth, Fitter.fit(truth.network(), settings, Progress.NONE));
    }

    private static <T> void addSpread(MarkdownTable table, List<T> items, ToDoubleFunction<T> distance) {
        DescriptiveStatistics values =
                new DescriptiveStatistics(items.stream().mapToDouble(distance).toArray());
        table.numbers("%.2f (%.2f)", values.getPercentile(50), values.getMin());
    }

    static String number(PaperCase kind) {
        return kind.name().substring("CASE".length());
    }
}
