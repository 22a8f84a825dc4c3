package org.dim3.internal.model.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DecayTest {
    @Test
    void agreesWithTheExponential() {
        for (double x = 0; x < Decay.LIMIT; x += 0.0137) {
            assertThat(Decay.of(x) / Math.exp(-x)).isCloseTo(1, within(1e-12));
        }
        assertThat(Decay.of(Decay.LIMIT)).isZero();
    }
}
