package org.dim3.internal.model.start;

import org.dim3.core.Structure;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.likelihood.Strengths;

/** The ties' strengths, summed by their two labels. Each cell's mean has a normal prior that is worth one tie. */
final class StrengthCells {
    /** Both are indexed [from][to]. An undirected tie counts half in each order. */
    final double[][] sums;

    final double[][] worths;
    final double variance;
    /** The log marginal likelihood of the strengths, over that of one mean for all. */
    final double evidence;

    private final Strengths strengths;
    private final double[][] means;

    StrengthCells(Observations data, Strengths strengths, int[] labels, int count, Structure structure) {
        this.strengths = strengths;
        sums = new double[count][count];
        worths = new double[count][count];

        for (int tie = 0; tie < data.ties.size(); tie++) {
            int from = labels[data.ties.source(tie)];
            int to = labels[data.ties.target(tie)];
            sums[from][to] += strengths.worth(tie) * strengths.value(tie);
            worths[from][to] += strengths.worth(tie);
        }
        boolean directed = data.network.directed();
        if (!directed) {
            Blocks.symmetrise(sums);
            Blocks.symmetrise(worths);
        }
        double worth = Blocks.total(worths);
        double sum = Blocks.total(sums);
        double worthBetween = Math.max(0, worth - Blocks.inside(worths));
        double between = (sum - Blocks.inside(sums)) / (worthBetween + 1);
        boolean roles = structure == Structure.ROLES;
        means = new double[count][count];
        // The strengths had a variance of 1 before they were clipped.
        double left = worth;
        double occam = 0.5 * Math.log1p(worth) - (roles ? 0 : 0.5 * Math.log1p(worthBetween));
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                double orders = directed || from == to ? 1 : 2;
                boolean own = roles || from == to;
                double mean = own ? orders * sums[from][to] / (orders * worths[from][to] + 1) : between;
                means[from][to] = roles ? mean : Math.max(between, mean);
                left -= means[from][to] * (2 * sums[from][to] - means[from][to] * worths[from][to]);
                left += own ? mean * mean / orders : 0;
                occam -= own ? 0.5 * Math.log1p(orders * worths[from][to]) / orders : 0;
            }
        }
        variance = (Math.max(0, left) + 1) / (worth + 1);
        evidence = count < 2
                ? 0
                : 0.5 * worth * Math.log((worth - sum * sum / (worth + 1) + 1) / (worth + 1) / variance) + occam;
    }

    StrengthModel model() {
        return new StrengthModel(strengths, means, variance);
    }

    /** One cell's part of the evidence, with the variance held still. */
    double cell(double sum, double worth) {
        return 0.5 * (sum * sum / (worth + 1) / variance - Math.log1p(Math.max(0, worth)));
    }
}
