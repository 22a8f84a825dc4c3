package org.dim3.internal.benchmarks.experiments;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.run.Fitter;

/** The four synthetic cases, fitted as a user would fit them, and held against their truth. */
final class SyntheticCases {
    private static final int DATA_SETS = 20;
    private static final int LARGER = 100;
    // The cases can be read as three roles that the nodes mix, or as four groups of like nodes.
    private static final int ROLES = 3;
    private static final int GROUPS = 4;

    private SyntheticCases() {}

    static String distances(int sweeps) {
        String method = " to the truth: median (least to most) over " + DATA_SETS + " data sets of " + PaperCase.NODES
                + " nodes, one chain of " + sweeps + " sweeps each.";
        MarkdownTable matrix = new MarkdownTable("Distance of the matrix" + method, Variant.header("Case"));
        MarkdownTable members = new MarkdownTable("Distance of the memberships" + method, Variant.header("Case"));
        for (PaperCase kind : PaperCase.values()) {
            matrix.text(number(kind));
            members.text(number(kind));
            for (Variant variant : Variant.ALL) {
                List<Recovery> fits = Parallel.times(
                        DATA_SETS, index -> recover(kind, PaperCase.NODES, index + 1, variant.settings(ROLES, sweeps)));
                addSpread(matrix, fits, Recovery::matrixDistance);
                addSpread(members, fits, Recovery::membershipDistance);
            }
        }
        return matrix.toString() + members;
    }

    static String tieErrors(int sweeps) {
        List<Variant> finite = List.of(Variant.FINITE_MTV, Variant.FINITE_MTI);
        List<String> header = Variant.header("Case");
        finite.forEach(variant -> header.add(variant + ", K = " + GROUPS));
        MarkdownTable table = new MarkdownTable(
                "RMSE of the tie probabilities at " + LARGER + " nodes: averaged over time / in each snapshot. One data"
                        + " set, one chain of " + sweeps + " sweeps.",
                header);
        for (PaperCase kind : PaperCase.values()) {
            table.text(number(kind));
            List<Settings> columns = Stream.concat(
                            Variant.ALL.stream().map(variant -> variant.settings(ROLES, sweeps)),
                            finite.stream().map(variant -> variant.settings(GROUPS, sweeps)))
                    .collect(Collectors.toList());
            Parallel.times(
                            columns.size(),
                            column -> recover(kind, LARGER, 1, columns.get(column))
                                    .tieErrors())
                    .forEach(errors -> table.numbers("%.3f / %.3f", errors[1], errors[0]));
        }
        return table.toString();
    }

    private static Recovery recover(PaperCase kind, int nodes, int seed, Settings settings) {
        Generated truth = kind.generate(nodes, PaperCase.SNAPSHOTS, seed);
        return new Recovery(truth, Fitter.fit(truth.network(), settings, Progress.NONE));
    }

    private static void addSpread(MarkdownTable table, List<Recovery> fits, ToDoubleFunction<Recovery> distance) {
        DescriptiveStatistics values =
                new DescriptiveStatistics(fits.stream().mapToDouble(distance).toArray());
        table.numbers("%.2f (%.2f to %.2f)", values.getPercentile(50), values.getMin(), values.getMax());
    }

    private static String number(PaperCase kind) {
        return kind.name().substring("CASE".length());
    }
}
