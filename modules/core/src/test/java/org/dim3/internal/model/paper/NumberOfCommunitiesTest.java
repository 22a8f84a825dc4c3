package org.dim3.internal.model.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.mtv.slice.MtvSliceScan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** K must come from the data, not from the start. */
class NumberOfCommunitiesTest {
    private static final int[] CLASSES = {1, 3, 10};
    private static final int MOST = 12;

    /** Sampled hyperparameters take ten times as long to average out. The benchmarks repeat this with them. */
    private static final Settings FIXED = Settings.defaults()
            .withGamma(Hyperparameter.fixed(0.5))
            .withConcentration(Hyperparameter.fixed(1))
            .withStickiness(Hyperparameter.fixed(0.9));

    @ParameterizedTest
    @CsvSource({
        "MTV_GIBBS, CASE1, 2000",
        "MTV_GIBBS, CASE2, 2000",
        "MTV_GIBBS, CASE3, 3000",
        "MTV_GIBBS, CASE4, 3000",
        "MTV_SLICE, CASE1, 4000",
        "MTI, CASE1, 10000"
    })
    void runsFromOneThreeAndTenClassesReachOnePosterior(Sampler sampler, PaperCase kind, int sweeps) {
        Network network = kind.generate(PaperCase.NODES, PaperCase.SNAPSHOTS, 1).network();
        double[][] atMost = new double[CLASSES.length][];
        try (Workers workers = new Workers(2, Progress.NONE)) {
            workers.forEach(
                    CLASSES.length,
                    run -> atMost[run] = distribution(network, FIXED.withSampler(sampler), run, sweeps, workers));
        }
        for (double[] run : atMost) {
            assertThat(run[2]).as("fewer communities than the three roles").isLessThan(0.05);
            for (double[] other : atMost) {
                assertThat(run).containsExactly(other, within(0.3));
            }
        }
    }

    /** The share of the second half of the sweeps in which K is at most 0, 1, 2 and so on. */
    private static double[] distribution(Network network, Settings settings, int run, int sweeps, Workers workers) {
        Partition start = RandomClasses.of(network.slots().size(), CLASSES[run], new Variates(1, run));
        PaperChain chain = PaperChains.create(network, settings, start, run, workers, MtvSliceScan.ROWS_PER_STRIPE);
        double[] atMost = new double[MOST];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            chain.sweep();
            for (int count = chain.communities(); sweep >= sweeps / 2 && count < MOST; count++) {
                atMost[count] += 2.0 / sweeps;
            }
        }
        return atMost;
    }
}
