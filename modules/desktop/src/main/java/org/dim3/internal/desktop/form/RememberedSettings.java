package org.dim3.internal.desktop.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.settings.SettingsText;
import org.openide.util.NbPreferences;

/**
 * The settings last used, for the next graph. Only those that the user changed are stored, so a later release's defaults
 * reach them. Those that describe a graph are not: see {@link WorkspaceSettings}. Release 1.0.0 did store them.
 */
public final class RememberedSettings {
    private static final String VERSION_KEY = "version";
    private static final int VERSION = 1;

    private RememberedSettings() {}

    public static Settings load() {
        if (store().getInt(VERSION_KEY, 0) != VERSION) {
            return Settings.defaults();
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String name : SettingsText.writeForScripts(Settings.defaults()).keySet()) {
            String value = store().get(name, null);
            if (value != null && !describesGraph(name) && isValid(name, value)) {
                values.put(name, value);
            }
        }
        return SettingsText.read(values);
    }

    public static void save(Settings settings) {
        Map<String, String> defaults = SettingsText.writeForScripts(Settings.defaults());
        store().putInt(VERSION_KEY, VERSION);
        SettingsText.writeForScripts(settings).forEach((name, value) -> {
            if (describesGraph(name)
                    || value.equals(defaults.get(name))
                    || value.length() > Preferences.MAX_VALUE_LENGTH) {
                store().remove(name);
            } else {
                store().put(name, value);
            }
        });
    }

    static Preferences store() {
        return NbPreferences.forModule(RememberedSettings.class).node("settings");
    }

    private static boolean describesGraph(String name) {
        return SettingList.all().stream().anyMatch(setting -> setting.name().equals(name) && setting.describesGraph());
    }

    private static boolean isValid(String name, String value) {
        try {
            SettingsText.read(Map.of(name, value));
            return true;
        } catch (InputException e) {
            Logger.getLogger(RememberedSettings.class.getName())
                    .log(Level.INFO, "Ignored a stored setting: {0}", e.getMessage());
            return false;
        }
    }
}
