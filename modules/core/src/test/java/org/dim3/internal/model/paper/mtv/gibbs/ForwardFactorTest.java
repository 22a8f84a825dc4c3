package org.dim3.internal.model.paper.mtv.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ForwardFactorTest {
    @Test
    void theForwardFactorEqualsItsProduct() {
        for (double weight : new double[] {1e-40, 0.003, 0.7, 40}) {
            for (double step : new double[] {0, 1e-4, 0.05, 0.6, 1, 3}) {
                double product = 1;
                for (int later = 0; later < 2000; later++) {
                    double error = ForwardFactor.exact(weight, step, later) / product - 1;
                    assertThat(error).isCloseTo(0, within(1e-10));
                    product *= (weight + step + later) / (weight + later);
                }
            }
        }
    }
}
