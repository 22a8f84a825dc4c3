package org.dim3.internal.desktop.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.settings.SettingsText;

/** The fields of one form, read and written together as {@link Settings}. */
final class Fields {

    private final Map<Setting<?>, Field> fields = new LinkedHashMap<>();

    private final Runnable listener;
    private boolean quiet;

    /** The listener hears of the user's edits only. */
    Fields(Runnable listener) {
        this.listener = listener;
    }

    List<Field> add(FormRows rows, List<Setting<?>> settings) {
        List<Field> added = new ArrayList<>();
        for (Setting<?> setting : settings) {
            Field field = create(setting);
            field.addTo(rows);
            fields.put(setting, field);
            added.add(field);
        }
        return added;
    }

    Field get(Setting<?> setting) {
        return Objects.requireNonNull(fields.get(setting), setting.name());
    }

    /** Empty if a field is wrong, in which case it says so. */
    Optional<Settings> check() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((setting, field) -> {
            if (field.check()) {
                values.put(setting.name(), field.value());
            }
        });
        Settings settings = SettingsText.read(values);
        if (settings.snapshots() > 0 && !settings.window().isEmpty()) {
            get(SettingList.SNAPSHOTS).reject(Messages.of("form.lengthAndNumber"));
            return Optional.empty();
        }
        return values.size() == fields.size() ? Optional.of(settings) : Optional.empty();
    }

    void set(Settings settings) {
        quietly(() -> fields.forEach((setting, field) -> field.setValue(setting.textIn(settings))));
    }

    void suggest(Setting<?> setting, List<String> names) {
        quietly(() -> get(setting).offer(names));
    }

    private Field create(Setting<?> setting) {
        if (List.of(SettingList.TIME_COLUMN, SettingList.FIX_COLUMN, SettingList.NAME_BY)
                .contains(setting)) {
            return Field.suggesting(setting, this::edited);
        }
        if (List.of(SettingList.KINDS, SettingList.USED_ATTRIBUTES).contains(setting)) {
            return Field.ticking(setting, this::edited);
        }
        return setting.choices().isEmpty() ? Field.typed(setting, this::edited) : Field.choice(setting, this::edited);
    }

    private void edited() {
        if (!quiet) {
            listener.run();
        }
    }

    private void quietly(Runnable change) {
        quiet = true;
        try {
            change.run();
        } finally {
            quiet = false;
        }
    }
}
