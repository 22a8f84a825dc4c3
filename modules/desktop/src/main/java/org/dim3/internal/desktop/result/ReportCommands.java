package org.dim3.internal.desktop.result;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.explore.Explorer;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.report.Report;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.ResultTables;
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

    static void save(Display display, GraphModel model, Saving saving) {
        saving.askForFolder("report.where", new JPanel())
                .ifPresent(parent ->
                        saving.start(progress -> write(display, model, parent).resolve(OutputFolder.REPORT)));
    }

    /** It makes a new folder in the parent, and so replaces none of the user's files. */
    static Path write(Display display, GraphModel model, Path parent) {
        Path folder = Saving.unused(parent, FOLDER);
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(display.presentation(), output);
            Network network = display.fit().network();
            Places own = PagePlaces.bySlot(PagePlaces.current(model, network), network.slots());
            output.writeText(
                    OutputFolder.EXPLORER,
                    Explorer.html(display.presentation(), PagePlaces.moving(display.fit()), Optional.of(own)));
            output.writeText(OutputFolder.REPORT, Report.linkedHtml(display.presentation()));
            output.commit();
        }
        return folder;
    }
}
