package org.dim3.internal.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.Section;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns settings' declarations into a command's options, and what was typed into settings. */
final class SettingOptions {
    /** These decide how files become snapshots, so inspect has them too. */
    static final Predicate<Setting<?>> READING = setting -> setting.section() == Section.TIME
            || setting.section() == Section.READING
            || setting == SettingList.DIRECTION;

    private final Map<OptionSpec, Setting<?>> options = new LinkedHashMap<>();

    void declare(CommandSpec command, Predicate<Setting<?>> wanted) {
        SettingList.all().stream().filter(wanted).forEach(this::add);
        options.keySet().forEach(command::addOption);
    }

    Settings applyTo(Settings settings) {
        Map<Setting<?>, String> given = new HashMap<>();
        Settings chosen = settings;
        for (Map.Entry<OptionSpec, Setting<?>> entry : options.entrySet()) {
            Object value = entry.getKey().getValue();
            if (value == null || value.equals(false)) {
                continue;
            }
            String flag = entry.getKey().longestName();
            Setting<?> setting = entry.getValue();
            String rival = given.put(setting, flag);
            if (rival != null) {
                throw new InputException("Give " + rival + " or " + flag + ", not both.");
            }
            String text = setting.switches()
                    .getOrDefault(
                            flag, value instanceof String[] ? String.join(",", (String[]) value) : value.toString());
            try {
                chosen = setting.apply(chosen, text);
            } catch (NumberFormatException e) {
                throw new InputException(flag + ": '" + text + "' is not " + setting.expected() + ".", e);
            } catch (InputException e) {
                throw new InputException(flag + ": " + e.getMessage(), e);
            }
        }
        return chosen;
    }

    private void add(Setting<?> setting) {
        boolean explained = !setting.flag().isEmpty();
        if (explained) {
            Set<String> choices = setting.choices().keySet();
            String values = choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".";
            String otherwise = " Default: " + setting.defaultWords().toLowerCase(Locale.ROOT) + ".";
            OptionSpec.Builder option = OptionSpec.builder(setting.flag())
                    .paramLabel(setting.parameter())
                    .type(setting.isRepeatable() ? String[].class : String.class)
                    .description(setting.help() + values + otherwise);
            options.put((choices.isEmpty() ? option : option.completionCandidates(choices)).build(), setting);
        }
        for (Map.Entry<String, String> flag : setting.switches().entrySet()) {
            String meaning = setting.choices().get(flag.getValue()) + ".";
            options.put(
                    OptionSpec.builder(flag.getKey())
                            .type(boolean.class)
                            .description(explained ? meaning : meaning + " " + setting.help())
                            .build(),
                    setting);
            explained = true;
        }
    }
}
