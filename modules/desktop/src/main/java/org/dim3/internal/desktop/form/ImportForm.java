package org.dim3.internal.desktop.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.load.ImportPreview;
import org.dim3.internal.input.plan.Answer;
import org.dim3.internal.input.plan.Question;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** How to read some edge lists: their first rows, the part of each column, and the snapshots that will result. */
public final class ImportForm extends JPanel {
    /** Cancelling one of its tasks interrupts it, which is what stops the reader. */
    private static final RequestProcessor WORKER = new RequestProcessor("DIM3 import preview", 1, true);

    private static final int TYPING_MILLIS = 250;

    private final List<Path> files;
    private final Fields fields = new Fields(this::refresh);
    private final ColumnMenus menus = new ColumnMenus(this::change);
    private final SnapshotTable snapshots = new SnapshotTable();
    private final Note heading = new Note();
    private final Note question = new Note();
    private final JPanel answers = new JPanel(new GridLayout(0, 2, 4, 4));
    private final Note outcome = new Note();
    private final Note warnings = new Note();
    private final JTextField nodeTable = new JTextField();
    private final JButton importButton = new JButton(Messages.of("import.go"));
    /** Holds the columns that only the menus choose. */
    private Settings columns = Settings.defaults();

    private RequestProcessor.@Nullable Task reading;
    private int readings;

    public ImportForm(List<Path> files) {
        super(new BorderLayout(0, 4));
        this.files = files;
        heading.showPlain(Messages.of("import.files", files.size(), names()));
        FormRows top = new FormRows();
        top.addRow(heading);
        top.addRow(question);
        top.addRow(answers);
        top.setBorder(BorderFactory.createEmptyBorder(0, 0, 4, 0));
        FormRows result = new FormRows();
        result.addHeading(Messages.of("import.result"));
        result.addRow(outcome);
        result.addRow(warnings);
        result.addRow(snapshots.component());
        JPanel bottom = new JPanel(new GridLayout(1, 2));
        bottom.add(options().scrolling());
        bottom.add(result.scrolling());
        bottom.setPreferredSize(new Dimension(1, 250));
        add(top, BorderLayout.PAGE_START);
        add(menus);
        add(bottom, BorderLayout.PAGE_END);
        setBorder(BorderFactory.createEmptyBorder(4, 8, 0, 8));
        setPreferredSize(new Dimension(800, 600));
        fields.set(columns);
    }

    private String names() {
        return files.stream()
                .map(file -> file.getFileName().toString())
                .limit(Words.LONGEST_LIST)
                .collect(Collectors.joining(", "));
    }

    private FormRows options() {
        JPanel picker = new JPanel(new BorderLayout(4, 0));
        picker.add(nodeTable);
        picker.add(Widgets.button("import.browse", this::browse), BorderLayout.LINE_END);
        Widgets.placeholder(nodeTable, Messages.of("import.nodeTable.empty"));
        nodeTable.setEditable(false);
        nodeTable.getAccessibleContext().setAccessibleName(Messages.of("import.nodeTable"));
        FormRows rows = new FormRows();
        rows.addHeading(Messages.of("import.options"));
        fields.add(
                rows,
                List.of(
                        SettingList.TIME_COLUMN,
                        SettingList.DATE_ORDER,
                        SettingList.DIRECTION,
                        SettingList.MODES,
                        SettingList.KINDS));
        rows.addRow(Messages.of("import.nodeTable"), picker);
        rows.addRow(Note.hint(Messages.of("import.hint")));
        return rows;
    }

    /** It is disabled while the reader has a question. */
    public JButton importButton() {
        return importButton;
    }

    /** For a failure that only the import itself met. */
    public void ask(String text) {
        question.showWarning(text);
    }

    /** None of these fields can hold a wrong value. */
    public Settings settings() {
        return fields.check()
                .orElseThrow()
                .withSourceColumn(columns.sourceColumn())
                .withTargetColumn(columns.targetColumn())
                .withWeightColumn(columns.weightColumn())
                .withKindColumn(columns.kindColumn())
                .withTogether(columns.together());
    }

    public Optional<Path> nodeTable() {
        return Optional.of(nodeTable.getText()).filter(text -> !text.isEmpty()).map(Path::of);
    }

    private void change(UnaryOperator<Settings> change) {
        columns = change.apply(settings());
        fields.set(columns);
        refresh();
    }

    private void refresh() {
        question.clear();
        answers.removeAll();
        preview();
    }

    /** Reads the files in the background with the present choices. */
    public void preview() {
        stopPreview();
        int number = readings;
        Settings settings = settings();
        Path nodes = nodeTable().orElse(null);
        importButton.setEnabled(true);
        outcome.showHint(Messages.of("import.reading"));
        warnings.clear();
        snapshots.show(null);
        reading = WORKER.post(
                () -> {
                    Runnable show = read(nodes, settings);
                    EventQueue.invokeLater(() -> {
                        if (number == readings) {
                            show.run();
                        }
                    });
                },
                number == 1 ? 0 : TYPING_MILLIS);
    }

    public void stopPreview() {
        readings++;
        if (reading != null) {
            reading.cancel();
        }
    }

    private Runnable read(@Nullable Path nodes, Settings settings) {
        try {
            ImportPreview preview = ImportPreview.of(files, nodes, settings);
            return () -> show(preview);
        } catch (CancellationException e) {
            return () -> {};
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> refuse(e);
        }
    }

    private void show(ImportPreview preview) {
        preview.plan().ifPresent(plan -> {
            String all = files.size() > 1 ? Messages.of("import.files", files.size(), names()) + "\n" : "";
            heading.showPlain(all + Messages.of("import.plan", plan.name(), plan.description()));
            fields.suggest(SettingList.TIME_COLUMN, HeaderNames.timeChoices(plan.columns()));
            menus.show(plan);
        });
        outcome.showHint(Messages.of("import.graphFile"));
        preview.question().ifPresent(this::refuse);
        preview.network().ifPresent(network -> {
            outcome.showPlain(Messages.of(
                            "import.counts", network.nodeCount(), network.ties().size(), network.snapshotCount())
                    + " " + Messages.forDesktop(network.provenance().timeSource()));
            warnings.showWarning(network.provenance().warnings().stream()
                    .map(Messages::forDesktop)
                    .collect(Collectors.joining("\n")));
            snapshots.show(network);
        });
        revalidate();
    }

    private void refuse(Throwable failure) {
        Optional<Question> open = Question.behind(failure);
        ask(open.map(Question::getMessage).orElseGet(() -> Failures.explain(failure)));
        answers.removeAll();
        for (Answer answer : open.map(Question::answers).orElse(List.of())) {
            JButton button = new JButton(answer.label());
            button.addActionListener(event -> change(answer::applyTo));
            answers.add(button);
        }
        outcome.showHint(Messages.of("import.waiting"));
        importButton.setEnabled(false);
    }

    /** Cancelling takes an earlier choice back. */
    private void browse() {
        JFileChooser chooser = new JFileChooser(files.get(0).toFile());
        boolean chosen = chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION;
        nodeTable.setText(chosen ? chooser.getSelectedFile().getPath() : "");
        refresh();
    }
}
