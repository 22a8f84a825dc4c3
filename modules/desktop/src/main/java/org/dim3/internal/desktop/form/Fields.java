package org.dim3.internal.desktop.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import org.dim3.core.DateOrder;
import org.dim3.core.Direction;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Level;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.model.settings.SettingsText;

/** The fields of one form, read and written together as {@link Settings}. */
final class Fields {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "direction", names(Direction.values()),
            "intervalEnds", names(IntervalEnds.values()),
            "dateOrder", names(DateOrder.values()),
            "sampler", names(Sampler.values()),
            "structure", names(Structure.values()),
            "level", names(Level.values()),
            "visibleOnly", List.of("false", "true"),
            "weightsAsCounts", List.of("false", "true"));

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final DefaultComboBoxModel<String> timeColumns = new DefaultComboBoxModel<>();
    private final Runnable listener;
    private boolean quiet;

    /** The listener hears of the user's edits only. */
    Fields(Runnable listener) {
        this.listener = listener;
    }

    List<Field> add(FormRows rows, String... names) {
        List<Field> added = new ArrayList<>();
        for (String name : names) {
            Field field = create(name);
            field.addTo(rows);
            fields.put(name, field);
            added.add(field);
        }
        return added;
    }

    /** For a form that can {@link #suggestTimeColumns}. */
    void addTimeColumnPicker(FormRows rows) {
        Field field = Field.suggesting("timeColumn", timeColumns, this::edited);
        field.addTo(rows);
        fields.put("timeColumn", field);
    }

    Field get(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** Empty if a field is wrong, in which case it says so. */
    Optional<Settings> check() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            if (field.check()) {
                values.put(name, field.value());
            }
        });
        Settings settings = SettingsText.read(values);
        if (settings.snapshots() > 0 && !settings.window().isEmpty()) {
            get("snapshots").reject(Messages.of("form.lengthAndNumber"));
            return Optional.empty();
        }
        return values.size() == fields.size() ? Optional.of(settings) : Optional.empty();
    }

    void set(Settings settings) {
        Map<String, String> values = SettingsText.write(settings);
        quietly(() -> fields.forEach((name, field) -> field.setValue(values.getOrDefault(name, ""))));
    }

    void suggestTimeColumns(List<String> columns) {
        Field field = get("timeColumn");
        String typed = field.value();
        List<String> known = new ArrayList<>();
        for (int index = 1; index < timeColumns.getSize(); index++) {
            known.add(timeColumns.getElementAt(index));
        }
        // Refilling the list moves the caret of someone who is typing.
        if (!known.equals(columns)) {
            quietly(() -> {
                timeColumns.removeAllElements();
                timeColumns.addElement("");
                timeColumns.addAll(columns);
                field.setValue(typed);
            });
        }
    }

    private Field create(String name) {
        List<String> choices = CHOICES.get(name);
        return choices == null ? Field.typed(name, this::edited) : Field.choice(name, choices, this::edited);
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

    private static List<String> names(Enum<?>[] choices) {
        return Stream.of(choices).map(SettingsText::name).collect(Collectors.toList());
    }
}
