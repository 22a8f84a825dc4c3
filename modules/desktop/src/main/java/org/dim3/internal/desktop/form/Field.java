package org.dim3.internal.desktop.form;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.dim3.core.InputException;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingsText;

/** The editor of one setting. An empty field means the default. */
final class Field {
    private final Setting<?> setting;
    private final JComponent editor;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private final Note problem = new Note();
    private Consumer<List<String>> offers = names -> {};

    private Field(Setting<?> setting, JComponent editor, Supplier<String> reader, Consumer<String> writer) {
        this.setting = setting;
        this.editor = editor;
        this.reader = reader;
        this.writer = writer;
        editor.setToolTipText(Messages.tipOf(setting.help()));
    }

    static Field typed(Setting<?> setting, Runnable changed) {
        JTextField text = new JTextField();
        Widgets.placeholder(text, setting.defaultWords());
        Widgets.onEdit(text, changed);
        return new Field(
                setting, text, text::getText, value -> text.setText(value.equals(setting.defaultText()) ? "" : value));
    }

    /** A typed list, whose names can also be ticked. */
    static Field ticking(Setting<?> setting, Runnable changed) {
        Field field = typed(setting, changed);
        field.offers = new TickList((JTextField) field.editor, setting.label())::offer;
        return field;
    }

    static Field choice(Setting<?> setting, Runnable changed) {
        JComboBox<String> box =
                Widgets.comboBox(String.class, value -> setting.choices().getOrDefault(value, value));
        setting.choices().keySet().forEach(box::addItem);
        box.addActionListener(event -> changed.run());
        return new Field(setting, box, () -> String.valueOf(box.getSelectedItem()), box::setSelectedItem);
    }

    /** A typed field that also offers a menu of values. */
    static Field suggesting(Setting<?> setting, Runnable changed) {
        JComboBox<String> box =
                Widgets.comboBox(String.class, value -> value.isEmpty() ? setting.defaultWords() : value);

        box.setEditable(true);
        Widgets.placeholder(box, setting.defaultWords());
        JTextField text = (JTextField) box.getEditor().getEditorComponent();
        Widgets.onEdit(text, changed);
        Field field = new Field(setting, box, text::getText, value -> {
            box.setSelectedItem(value);
            text.setText(value);
        });
        field.offers = names -> {
            // Refilling the menu moves the caret of someone who is typing.
            if (!IntStream.range(1, box.getItemCount())
                    .mapToObj(box::getItemAt)
                    .collect(Collectors.toList())
                    .equals(names)) {
                String typed = field.value();
                box.setModel(new DefaultComboBoxModel<>(
                        Stream.concat(Stream.of(""), names.stream()).toArray(String[]::new)));
                field.setValue(typed);
            }
        };
        return field;
    }

    /** Gives the names that the user can pick from, if the field has a way to. */
    void offer(List<String> names) {
        offers.accept(names);
    }

    void addTo(FormRows rows) {
        rows.addRow(setting.label(), editor);
        rows.addRow(problem);
    }

    String value() {
        String text = reader.get().strip();
        return text.isEmpty() ? setting.defaultText() : text;
    }

    void setValue(String value) {
        writer.accept(value);
    }

    void reset() {
        setValue(setting.defaultText());
    }

    boolean isDefault() {
        return value().equals(setting.defaultText());
    }

    /** Returns whether the value can be used, and says beneath the field why if not. */
    boolean check() {
        try {
            SettingsText.read(Map.of(setting.name(), value()));
            problem.clear();
            editor.putClientProperty("JComponent.outline", null);
            return true;
        } catch (InputException e) {
            boolean whole = setting.defaultText().matches("\\d+");
            reject(
                    e.getCause() instanceof NumberFormatException
                            ? Messages.of(whole ? "form.notWhole" : "form.notNumber")
                            : String.valueOf(e.getMessage()));
            return false;
        }
    }

    void reject(String reason) {
        problem.showError(reason);
        editor.putClientProperty("JComponent.outline", "error");
    }
}
