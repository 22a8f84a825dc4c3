package org.dim3.internal.desktop.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.settings.SettingList;

/** How to read some edge lists. It also carries the reader's question, when they can be read in more than one way. */
public final class ImportForm extends JPanel {
    private final Fields fields = new Fields(() -> {});
    private final Note question = new Note();
    private final JTextField nodeTable = new JTextField();

    public ImportForm(List<Path> files) {
        super(new BorderLayout());
        String names = files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", "));
        Note heading = new Note();
        heading.showPlain(Messages.of("import.files", files.size(), names));
        JPanel picker = new JPanel(new BorderLayout(4, 0));
        picker.add(nodeTable);
        picker.add(Widgets.button("import.browse", () -> browse(files.get(0))), BorderLayout.LINE_END);
        Widgets.placeholder(nodeTable, Messages.of("import.nodeTable.empty"));
        nodeTable.setEditable(false);
        nodeTable.getAccessibleContext().setAccessibleName(Messages.of("import.nodeTable"));
        FormRows rows = new FormRows();
        rows.addRow(heading);
        rows.addRow(question);
        fields.add(rows, List.of(SettingList.TIME_COLUMN, SettingList.DATE_ORDER, SettingList.DIRECTION));
        rows.addRow(Messages.of("import.nodeTable"), picker);
        rows.addRow(Note.hint(Messages.of("import.hint")));
        fields.set(Settings.defaults());
        add(rows.scrolling());
        setPreferredSize(new Dimension(480, 230));
    }

    public void ask(String text) {
        question.showWarning(text);
    }

    /** None of these fields can hold a wrong value. */
    public Settings settings() {
        return fields.check().orElseThrow();
    }

    public Optional<Path> nodeTable() {
        return Optional.of(nodeTable.getText()).filter(text -> !text.isEmpty()).map(Path::of);
    }

    /** Cancelling takes an earlier choice back. */
    private void browse(Path near) {
        JFileChooser chooser = new JFileChooser(near.toFile());
        boolean chosen = chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION;
        nodeTable.setText(chosen ? chooser.getSelectedFile().getPath() : "");
    }
}
