package org.dim3.internal.desktop;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.form.ImportForm;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.input.load.TimedImport;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.WindowManager;

/**
 * File &gt; Import Timed Edge List. As with Gephi's own Open, the event's source may be the files; then there is no
 * dialog unless the reader has a question.
 */
@ActionID(category = "File", id = "org.dim3.ImportTimedEdges")
@ActionRegistration(displayName = "#import")
@ActionReference(path = "Menu/File", position = 567)
public final class ImportAction implements ActionListener {
    private static final String LAST_FOLDER = "importFolder";
    /** Cancelling one of its tasks interrupts it, which is what stops the reader. */
    private static final RequestProcessor WORKER = new RequestProcessor("DIM3 import", 1, true);

    @Override
    public void actionPerformed(ActionEvent event) {
        boolean given = event.getSource() instanceof File[];
        List<Path> files = Stream.of(given ? (File[]) event.getSource() : chooseFiles())
                .map(File::toPath)
                .collect(Collectors.toList());
        if (files.isEmpty()) {
            return;
        }
        ImportForm form = new ImportForm(files);
        if (given || confirm(form)) {
            start(files, form);
        }
    }

    private static File[] chooseFiles() {
        Preferences preferences = NbPreferences.forModule(ImportAction.class);
        JFileChooser chooser = new JFileChooser(preferences.get(LAST_FOLDER, null));
        chooser.setDialogTitle(Messages.of("import.choose"));
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return new File[0];
        }
        preferences.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return chooser.getSelectedFiles();
    }

    private static boolean confirm(ImportForm form) {
        JButton go = form.importButton();
        DialogDescriptor dialog = new DialogDescriptor(form, Messages.of("import.title"));
        dialog.setOptions(new Object[] {go, NotifyDescriptor.CANCEL_OPTION});
        dialog.setValue(go);
        form.preview();
        Object answer = DialogDisplayer.getDefault().notify(dialog);
        form.stopPreview();
        return go.equals(answer);
    }

    private static void start(List<Path> files, ImportForm form) {
        Settings settings = form.settings();
        Path nodeTable = form.nodeTable().orElse(null);
        RequestProcessor.Task task = WORKER.create(() -> read(files, nodeTable, settings, form));
        ProgressTicket ticket = Lookup.getDefault()
                .lookup(ProgressTicketProvider.class)
                .createTicket(Messages.of("import.title"), task);
        Progress.start(ticket);
        task.schedule(0);
        task.addTaskListener(ended -> Progress.finish(ticket));
    }

    private static void read(List<Path> files, @Nullable Path nodeTable, Settings settings, ImportForm form) {
        try {
            List<String> warnings = TimedImport.run(files, nodeTable, settings).warnings();
            EventQueue.invokeLater(() -> Dim3Window.openAfterImport(warnings));
        } catch (CancellationException e) {
            StatusDisplayer.getDefault().setStatusText(Messages.of("run.cancelled"));
        } catch (RuntimeException | OutOfMemoryError e) {
            String question = Failures.explain(e);
            EventQueue.invokeLater(() -> {
                form.ask(question);
                if (confirm(form)) {
                    start(files, form);
                }
            });
        }
    }
}
