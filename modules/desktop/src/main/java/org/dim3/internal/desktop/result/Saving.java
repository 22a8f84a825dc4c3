package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.dim3.core.Progress;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.TicketProgress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** Asks where to save, saves in the background with a progress bar, and then offers to open what was saved. */
final class Saving extends FormRows {
    private static final RequestProcessor WORKER = new RequestProcessor(Saving.class);
    private static final String LAST_FOLDER = "saveFolder";

    private final Note outcome = new Note();
    private final JButton open = Widgets.button("saving.open", this::open);
    private @Nullable Path saved;

    Saving() {
        addRow(outcome);
        addRow(open);
        setVisible(false);
    }

    static Path unused(Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int copy = 2; Files.exists(folder); copy++) {
            folder = parent.resolve(name + "-" + copy);
        }
        return folder;
    }

    static void inBackground(Runnable job) {
        WORKER.execute(() -> {
            try {
                job.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                Failures.tell(e);
            }
        });
    }

    Optional<Path> askForFolder(String titleKey, JComponent options) {
        JFileChooser chooser = chooser(titleKey, options);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return ask(chooser);
    }

    /** The file gets the extension of the suggested name. */
    Optional<Path> askForFile(String titleKey, String suggested, JComponent options) {
        JFileChooser chooser = chooser(titleKey, options);
        chooser.setSelectedFile(new File(suggested));
        String extension = suggested.substring(suggested.lastIndexOf('.'));
        return ask(chooser)
                .map(file ->
                        file.toString().toLowerCase(Locale.ROOT).endsWith(extension) ? file : Path.of(file + extension))
                .filter(file -> !Files.exists(file)
                        || JOptionPane.showConfirmDialog(
                                        getParent(),
                                        Messages.of("saving.replace", file.getFileName()),
                                        Messages.of(titleKey),
                                        JOptionPane.OK_CANCEL_OPTION)
                                == JOptionPane.OK_OPTION);
    }

    /** The job returns what to open. */
    void start(Function<Progress, Path> job) {
        tell(Messages.of("saving.busy"), null);
        inBackground(() -> {
            AtomicBoolean cancelled = new AtomicBoolean();
            ProgressTicketProvider bars = Lookup.getDefault().lookup(ProgressTicketProvider.class);
            ProgressTicket ticket = bars == null
                    ? null
                    : bars.createTicket(Messages.of("saving.busy"), () -> !cancelled.getAndSet(true));
            Runnable ending = () -> tell(Messages.of("saving.failed"), null);
            try {
                Path path = job.apply(new TicketProgress(ticket, cancelled::get));
                ending = () -> tell(Messages.of("saving.done", path), path);
            } finally {
                EventQueue.invokeLater(ending);
                if (ticket != null) {
                    ticket.finish();
                }
            }
        });
    }

    private void tell(String text, @Nullable Path path) {
        saved = path;
        outcome.showHint(text);
        open.setVisible(path != null);
        setVisible(true);
        EventQueue.invokeLater(() -> scrollRectToVisible(new Rectangle(getSize())));
    }

    private void open() {
        Path path = Objects.requireNonNull(saved);
        inBackground(() -> {
            try {
                Desktop.getDesktop().open(path.toFile());
            } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
                EventQueue.invokeLater(() -> outcome.showWarning(Messages.of("saving.cannotOpen", path)));
            }
        });
    }

    private static JFileChooser chooser(String titleKey, JComponent options) {
        JFileChooser chooser =
                new JFileChooser(NbPreferences.forModule(Saving.class).get(LAST_FOLDER, null));
        chooser.setDialogTitle(Messages.of(titleKey));
        JPanel top = new JPanel(new BorderLayout());
        top.add(options, BorderLayout.NORTH);
        chooser.setAccessory(top);
        return chooser;
    }

    private Optional<Path> ask(JFileChooser chooser) {
        if (chooser.showSaveDialog(getTopLevelAncestor()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        File chosen = chooser.getSelectedFile().getAbsoluteFile();
        NbPreferences.forModule(Saving.class)
                .put(
                        LAST_FOLDER,
                        chosen.isDirectory()
                                ? chosen.getPath()
                                : chooser.getCurrentDirectory().getPath());
        return Optional.of(chosen.toPath());
    }
}
