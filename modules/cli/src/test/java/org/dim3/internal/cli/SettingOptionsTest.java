package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SettingOptionsTest {
    @Test
    void everySettingCanBeGivenOnTheCommandLine() {
        for (Setting<?> setting : SettingList.all()) {
            // Only a desktop has a visible graph.
            if (setting != SettingList.VISIBLE_ONLY) {
                assertThat(setting.flag() + String.join("", setting.switches().keySet()))
                        .as(setting.name())
                        .isNotEmpty();
            }
            setting.switches()
                    .forEach((flag, value) ->
                            assertThat(setting.textIn(parse(flag))).isEqualTo(value));
            if (!setting.flag().isEmpty()) {
                String value = otherValue(setting);
                assertThat(setting.textIn(parse(setting.flag(), value)))
                        .isEqualTo(value)
                        .isNotEqualTo(setting.defaultText());
            }
        }
    }

    private static String otherValue(Setting<?> setting) {
        String typed = setting.defaultValue() instanceof String
                ? "other"
                : setting.defaultText().contains(".") ? "0.5" : "7";
        return setting.choices().keySet().stream().reduce(typed, (earlier, later) -> later);
    }

    private static Settings parse(String... options) {
        FitCommand fit = new FitCommand(new Terminal(
                new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, () -> false));
        Converters.register(new CommandLine(fit))
                .parseArgs(Stream.concat(Stream.of("a.csv", "--out", "o"), Stream.of(options))
                        .toArray(String[]::new));
        return fit.settings();
    }
}
