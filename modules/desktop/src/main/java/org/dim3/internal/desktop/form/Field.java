package org.dim3.internal.desktop.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.settings.SettingsText;

/** The editor of one setting, which goes by its name in {@link SettingsText}. An empty field means the default. */
final class Field {
    private static final Map<String, String> DEFAULTS = SettingsText.write(Settings.defaults());

    private final String name;
    private final JComponent editor;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private final Note problem = new Note();

    private Field(String name, JComponent editor, Supplier<String> reader, Consumer<String> writer) {
        this.name = name;
        this.editor = editor;
        this.reader = reader;
        this.writer = writer;
        editor.setToolTipText(Messages.tip(name + ".tip"));
    }

    static Field typed(String name, Runnable changed) {
        JTextField text = new JTextField();
        Widgets.placeholder(text, emptyMeans(name));
        Widgets.onEdit(text, changed);
        return new Field(name, text, text::getText, value -> text.setText(blankIfDefault(name, value)));
    }

    static Field choice(String name, List<String> values, Runnable changed) {
        JComboBox<String> box = Widgets.comboBox(String.class, value -> Messages.of(name + "." + value));
        values.forEach(box::addItem);
        box.addActionListener(event -> changed.run());
        return new Field(name, box, () -> String.valueOf(box.getSelectedItem()), box::setSelectedItem);
    }

    /** A typed field that also offers the model's values. */
    static Field suggesting(String name, DefaultComboBoxModel<String> suggestions, Runnable changed) {
        JComboBox<String> box = Widgets.comboBox(String.class, value -> value.isEmpty() ? emptyMeans(name) : value);
        box.setModel(suggestions);
        box.setEditable(true);
        Widgets.placeholder(box, emptyMeans(name));
        JTextField text = (JTextField) box.getEditor().getEditorComponent();
        Widgets.onEdit(text, changed);
        return new Field(name, box, text::getText, value -> {
            box.setSelectedItem(value);
            text.setText(value);
        });
    }

    void addTo(FormRows rows) {
        rows.addRow(Messages.of(name), editor);
        rows.addRow(problem);
    }

    String value() {
        String text = reader.get().strip();
        return text.isEmpty() ? defaultOf(name) : text;
    }

    void setValue(String value) {
        writer.accept(value);
    }

    void reset() {
        setValue(defaultOf(name));
    }

    boolean isDefault() {
        return value().equals(defaultOf(name));
    }

    /** Returns whether the value can be used, and says beneath the field why if not. */
    boolean check() {
        try {
            SettingsText.read(Map.of(name, value()));
            problem.clear();
            editor.putClientProperty("JComponent.outline", null);
            return true;
        } catch (InputException e) {
            boolean whole = defaultOf(name).matches("\\d+");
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

    private static String emptyMeans(String name) {
        return Messages.has(name + ".empty") ? Messages.of(name + ".empty") : defaultOf(name);
    }

    private static String blankIfDefault(String name, String value) {
        return value.equals(defaultOf(name)) ? "" : value;
    }

    private static String defaultOf(String name) {
        return Objects.requireNonNull(DEFAULTS.get(name), name);
    }
}
