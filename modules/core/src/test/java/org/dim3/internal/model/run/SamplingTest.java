package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.ScriptedChain;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;

/** The rule that stops a run, on chains that follow a script. */
class SamplingTest {
    private static final Network NETWORK =
            Fits.network(20, 1, (one, other, snapshot) -> one / 10 == other / 10 ? 1 : 0);
    private static final Effort EFFORT = Effort.of(NETWORK, Settings.defaults());

    @Test
    void aStillChainSettlesAtTheFirstChance() {
        Sampling sampling = run((slot, sweep) -> slot / 10, sweep -> -100);

        assertThat(sampling.stop()).isEqualTo(Run.Stop.SETTLED);
        assertThat(sampling.sweeps()).isEqualTo(2 * EFFORT.discarded());
    }

    @Test
    void aRunWhoseLikelihoodStillClimbsEndsAtTheLimit() {
        assertThat(run((slot, sweep) -> slot / 10, sweep -> sweep - 1e6).stop()).isEqualTo(Run.Stop.LIMIT);
    }

    @Test
    void aRunWhoseColoursStillChangeEndsAtTheLimit() {
        IntBinaryOperator oneMoreAtEachDoubling =
                (slot, sweep) -> slot < 10 && 1 << slot > (sweep - 1) / (EFFORT.discarded() / 2) ? 0 : 1;

        assertThat(run(oneMoreAtEachDoubling, sweep -> -100).stop()).isEqualTo(Run.Stop.LIMIT);
    }

    private static Sampling run(IntBinaryOperator labelOf, IntToDoubleFunction likelihood) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Sampling sampling = new Sampling(
                    NETWORK, List.of(new ScriptedChain(labelOf, likelihood)), false, EFFORT, workers, Progress.NONE);
            sampling.run(false);
            return sampling;
        }
    }
}
