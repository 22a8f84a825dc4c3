package org.dim3.internal.model.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Settings;

/** Settings as named text values. Preferences, projects and summary.json store these names, so they never change. */
public final class SettingsText {
    /** The first release's name for weights that are counts. Scripts read it in summary.json. */
    private static final String WEIGHTS_AS_COUNTS = "weightsAsCounts";

    private SettingsText() {}

    public static Map<String, String> write(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        SettingList.all().forEach(setting -> values.put(setting.name(), setting.textIn(settings)));
        return values;
    }

    /** As {@link #write}, with the names that earlier releases wrote as well. */
    public static Map<String, String> writeForScripts(Settings settings) {
        Map<String, String> values = write(settings);
        values.put(WEIGHTS_AS_COUNTS, Boolean.toString(settings.weightsAsCounts()));
        return values;
    }

    /** Missing names keep their defaults and unknown ones are ignored, so any release reads any other's settings. */
    public static Settings read(Map<String, String> values) {
        Settings settings =
                Settings.defaults().withWeightsAsCounts(Boolean.parseBoolean(values.get(WEIGHTS_AS_COUNTS)));
        for (Setting<?> setting : SettingList.all()) {
            String text = values.get(setting.name());
            try {
                settings = text == null ? settings : setting.apply(settings, text);
            } catch (NumberFormatException e) {
                throw new InputException("The setting " + setting.name() + " needs a number, not '" + text + "'.", e);
            }
        }
        return settings;
    }

    /** MTV_GIBBS is written mtv-gibbs. */
    public static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E choice(Class<E> type, String text) {
        E[] choices = type.getEnumConstants();
        for (E choice : choices) {
            if (name(choice).equalsIgnoreCase(text.trim())) {
                return choice;
            }
        }
        String names = Arrays.stream(choices).map(SettingsText::name).collect(Collectors.joining(", "));
        throw new InputException("'" + text + "' is not one of " + names + ".");
    }

    /** One number fixes the hyperparameter; two, with a comma between them, are its prior. */
    public static Hyperparameter hyperparameter(String text) {
        int comma = text.indexOf(',');
        return comma < 0
                ? Hyperparameter.fixed(Double.parseDouble(text))
                : Hyperparameter.prior(
                        Double.parseDouble(text.substring(0, comma)), Double.parseDouble(text.substring(comma + 1)));
    }
}
