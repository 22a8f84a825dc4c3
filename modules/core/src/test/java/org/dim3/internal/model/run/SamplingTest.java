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

    @Test
    void aRunWhoseMoversStillChangeEndsAtTheLimit() {
        // Three nodes of 400 move, which is too few to unsettle the colours, and they are others after each doubling.
        Network network = Fits.network(400, 4, (one, other, snapshot) -> one / 2 == other / 2 ? 1 : 0);
        Effort effort = Effort.of(network, Settings.defaults());
        IntBinaryOperator labelOf = (slot, sweep) -> {
            int doublings = Integer.SIZE - Integer.numberOfLeadingZeros((sweep - 1) / (effort.discarded() / 2));
            return slot >= 800 || (slot / 12 == doublings && slot % 4 >= 2) ? 1 : 0;
        };
        assertThat(run(network, labelOf, sweep -> -100).stop()).isEqualTo(Run.Stop.LIMIT);
    }

    private static Sampling run(IntBinaryOperator labelOf, IntToDoubleFunction likelihood) {
        return run(NETWORK, labelOf, likelihood);
    }

    private static Sampling run(Network network, IntBinaryOperator labelOf, IntToDoubleFunction likelihood) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Sampling sampling = new Sampling(
                    network,
                    List.of(new ScriptedChain(labelOf, likelihood)),
                    Effort.of(network, Settings.defaults()),
                    workers,
                    Progress.NONE);
            sampling.run(false);
            return sampling;
        }
    }
}
