package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.junit.jupiter.api.Test;

/** Above 150,000 ties the search and the sweeps take short cuts. */
class LargeNetworkTest {
    @Test
    void theShortCutsFindTheCommunitiesOnAnyNumberOfThreads() {
        Generated truth = Planted.LARGE.generate(4000, 10, 1);
        assertThat(truth.network().ties().size()).isGreaterThan(150_000);
        Fit alone = Fits.of(truth.network(), Settings.defaults().withThreads(1));
        Fit shared = Fits.of(truth.network(), Settings.defaults().withThreads(3));
        assertThat(alone.memberships().communityCount()).isEqualTo(truth.communityCount());
        assertThat(Fits.accuracy(truth, alone.memberships(), slot -> true)).isGreaterThan(0.99);
        assertThat(alone.trace().series(1, 2)).isEqualTo(shared.trace().series(1, 2));
        assertThat(alone.compatibility().probability(0, 1))
                .isEqualTo(shared.compatibility().probability(0, 1));
    }
}
