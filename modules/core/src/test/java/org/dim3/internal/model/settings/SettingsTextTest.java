package org.dim3.internal.model.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.WeightUse;
import org.junit.jupiter.api.Test;

class SettingsTextTest {
    @Test
    void settingsSurviveTheirText() {
        Settings settings = Settings.defaults()
                .withSampler(Sampler.MTV_SLICE)
                .withWindow("3mo")
                .withSeed(Long.MIN_VALUE + 7)
                .withGamma(Hyperparameter.fixed(0.5))
                .withStickiness(Hyperparameter.prior(9, 1));

        Map<String, String> text = SettingsText.write(settings);

        assertThat(text).containsEntry("sampler", "mtv-slice").containsEntry("stickiness", "9.0,1.0");
        assertThat(SettingsText.write(SettingsText.read(text))).isEqualTo(text);
    }

    @Test
    void unknownNamesAreIgnoredAndBadValuesAreNamed() {
        assertThat(SettingsText.read(Map.of("fromALaterRelease", "1", "chains", "3"))
                        .chains())
                .isEqualTo(3);
        assertThatThrownBy(() -> SettingsText.read(Map.of("sweeps", "many")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sweeps");
        assertThatThrownBy(() -> SettingsText.read(Map.of("stickiness", "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("below 1");
    }

    @Test
    void theFirstReleasesNameForCountsIsStillReadAndWritten() {
        Settings settings = SettingsText.read(Map.of("weightsAsCounts", "true"));

        assertThat(settings.weights()).isEqualTo(WeightUse.COUNTS);
        assertThat(SettingsText.writeForScripts(settings)).containsEntry("weightsAsCounts", "true");
    }

    @Test
    void everySettingIsExplainedAndEveryChoiceHasWords() {
        for (Setting<?> setting : SettingList.all()) {
            assertThat(setting.label()).as(setting.name()).isNotEmpty();
            assertThat(setting.help()).as(setting.name()).endsWith(".");
            Object[] values = setting.defaultValue().getClass().getEnumConstants();
            if (values != null) {
                assertThat(setting.choices()).as(setting.name()).hasSameSizeAs(values);
            }
        }
    }
}
