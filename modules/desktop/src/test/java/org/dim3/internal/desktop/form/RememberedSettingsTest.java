package org.dim3.internal.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Properties;
import java.util.prefs.BackingStoreException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.settings.SettingsText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RememberedSettingsTest {
    @BeforeEach
    void remember() {
        RememberedSettings.save(
                Settings.defaults().withSampler(Sampler.MTI).withSeed(8).withTimeColumn("none"));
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

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void whatAReleaseStoredIsReadUnlessItDescribesAGraph(String release) throws IOException {
        Properties released = new Properties();
        released.load(
                new StringReader(Files.readString(Path.of("../../src/released", release, "settings.properties"))));
        released.forEach((name, value) -> RememberedSettings.store().put((String) name, (String) value));
        released.remove("version");
        SettingList.all().stream().filter(Setting::describesGraph).forEach(setting -> released.remove(setting.name()));

        assertThat(RememberedSettings.load().timeColumn()).isEmpty();
        assertThat(new HashMap<Object, Object>(SettingsText.writeForScripts(RememberedSettings.load())))
                .containsAllEntriesOf(released)
                .containsEntry("seed", "7");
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
