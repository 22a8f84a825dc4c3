package org.dim3.internal.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.prefs.BackingStoreException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RememberedSettingsTest {
    @BeforeEach
    void remember() {
        RememberedSettings.save(Settings.defaults().withSampler(Sampler.MTI).withSeed(8));
    }

    @AfterEach
    void forget() {
        RememberedSettings.save(Settings.defaults());
    }

    @Test
    void onlyChangesAreStoredAndTheyComeBack() throws BackingStoreException {
        assertThat(RememberedSettings.store().keys()).containsExactlyInAnyOrder("version", "sampler", "seed");
        assertThat(RememberedSettings.load().sampler()).isEqualTo(Sampler.MTI);
    }

    @Test
    void aDamagedValueCostsOnlyItself() {
        RememberedSettings.store().put("sampler", "from-a-later-release");
        assertThat(RememberedSettings.load().sampler()).isEqualTo(Sampler.SPARSE);
        assertThat(RememberedSettings.load().seed()).isEqualTo(8);
    }

    @Test
    void anUnknownVersionIsNotGuessedAt() {
        RememberedSettings.store().putInt("version", 2);
        assertThat(RememberedSettings.load().seed())
                .isEqualTo(Settings.defaults().seed());
    }
}
