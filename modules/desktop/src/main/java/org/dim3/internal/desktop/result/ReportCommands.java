package org.dim3.internal.desktop.result;

import java.awt.EventQueue;
import java.nio.file.Path;
import javax.swing.JPanel;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.gephi.graph.api.GraphModel;
import org.gephi.ui.components.SimpleHTMLReport;
import org.openide.windows.WindowManager;

/** The report with the user's names and colours: in Gephi's dialog, or saved beside the tables and explore.html. */
final class ReportCommands {

    private static final String FOLDER = "dim3-results";

    private ReportCommands() {}

    static void open(Display display) {
        Saving.inBackground(() -> {
            String html = Reports.swingHtml(display);
            EventQueue.invokeLater(
                    () -> new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), html)
                            .setTitle(Messages.of("report")));
        });
    }

    static void save(GraphModel model, Saving saving) {
        saving.askForFolder("report.where", new JPanel())
                .ifPresent(parent -> saving.start(
                        progress -> write(Dim3.of(model).analysis(), parent).resolve("report.html")));
    }

    /** It makes a new folder in the parent, and so replaces none of the user's files. */
    static Path write(Analysis analysis, Path parent) {
        Path folder = Saving.unused(parent, FOLDER);
        analysis.write(folder);
        return folder;
    }
}
