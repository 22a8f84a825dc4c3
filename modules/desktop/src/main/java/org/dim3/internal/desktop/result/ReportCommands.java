package org.dim3.internal.desktop.result;

import java.awt.Component;
import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.explore.Explorer;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.ResultTables;
import org.gephi.graph.api.GraphModel;
import org.gephi.ui.components.SimpleHTMLReport;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.openide.windows.WindowManager;

/** The report with the user's names and colours: in Gephi's dialog, or saved beside the tables and explore.html. */
final class ReportCommands {
    private static final RequestProcessor WORKER = new RequestProcessor(ReportCommands.class);
    private static final String FOLDER = "dim3-results";

    private ReportCommands() {}

    static void open(Display display) {
        inBackground(() -> {
            String html = Reports.swingHtml(display);
            EventQueue.invokeLater(
                    () -> new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), html)
                            .setTitle(Messages.of("report")));
        });
    }

    static void save(Component parent, Display display, GraphModel model) {
        JFileChooser chooser = new JFileChooser();
        chooser.setDialogTitle(Messages.of("report.where"));
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            File chosen = chooser.getSelectedFile();
            inBackground(() -> StatusDisplayer.getDefault()
                    .setStatusText(Messages.of("report.saved", write(display, model, chosen.toPath()))));
        }
    }

    /** It makes a new folder in the parent, and so replaces none of the user's files. */
    static Path write(Display display, GraphModel model, Path parent) {
        Path folder = parent.resolve(FOLDER);
        for (int copy = 2; Files.exists(folder); copy++) {
            folder = parent.resolve(FOLDER + "-" + copy);
        }
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(display.presentation(), output);
            Network network = display.fit().network();
            Places own = PagePlaces.bySlot(PagePlaces.current(model, network), network.slots());
            output.writeText(
                    OutputFolder.EXPLORER,
                    Explorer.html(display.presentation(), PagePlaces.moving(display.fit()), Optional.of(own)));
            output.writeText(OutputFolder.REPORT, Reports.html(display));
            output.commit();
        }
        return folder;
    }

    static void inBackground(Runnable job) {
        WORKER.execute(() -> {
            try {
                job.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                DialogDisplayer.getDefault()
                        .notifyLater(new NotifyDescriptor.Message(Failures.explain(e), NotifyDescriptor.ERROR_MESSAGE));
            }
        });
    }
}
