package org.dim3.internal.opener;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.desktop.importer.api.ImportControllerUI;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.Database;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.spi.DatabaseImporter;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.WizardImporter;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Actions;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;

/** Stands in for Gephi's import dialog: each graph goes into a new workspace, with no questions. */
@ServiceProvider(service = ImportControllerUI.class)
public final class DirectImport implements ImportControllerUI {
    private static final RequestProcessor WORKER = new RequestProcessor(DirectImport.class);

    static boolean isEdgeList(File file) {
        return file.getName().matches("(?i).*\\.(csv|tsv|txt|dat|edges)");
    }

    /** Gephi's own CSV import loses time, so the plugin's command takes these. */
    static void importEdgeLists(File[] files) {
        EventQueue.invokeLater(() -> Actions.forID("File", "org.dim3.ImportTimedEdges")
                .actionPerformed(new ActionEvent(files, ActionEvent.ACTION_PERFORMED, null)));
    }

    @Override
    public ImportController getImportController() {
        return Lookup.getDefault().lookup(ImportController.class);
    }

    @Override
    public void importFile(FileObject file) {
        importFiles(new FileObject[] {file});
    }

    @Override
    public void importFiles(FileObject[] chosen) {
        File[] files = Arrays.stream(chosen).map(FileUtil::toFile).toArray(File[]::new);
        if (Arrays.stream(files).allMatch(DirectImport::isEdgeList)) {
            importEdgeLists(files);
            return;
        }
        for (File file : files) {
            load(file.getName(), () -> getImportController().importFile(file));
        }
    }

    @Override
    public void importStream(InputStream stream, String importer) {
        importStream(stream, importer, importer);
    }

    @Override
    public void importStream(InputStream stream, String name, String importer) {
        load(name, () -> getImportController().importFile(stream, named(importer)));
    }

    @Override
    public void importFile(Reader reader, String importer) {
        importFile(reader, importer, importer);
    }

    @Override
    public void importFile(Reader reader, String name, String importer) {
        load(name, () -> getImportController().importFile(reader, named(importer)));
    }

    @Override
    public void importDatabase(Database database, DatabaseImporter importer) {
        load(database.getName(), () -> getImportController().importDatabase(database, importer));
    }

    @Override
    public void importDatabase(DatabaseImporter importer) {
        importDatabase(importer.getDatabase(), importer);
    }

    @Override
    public void importWizard(WizardImporter importer) {
        load("Import", () -> getImportController().importWizard(importer));
    }

    private FileImporter named(String importer) {
        return getImportController().getFileImporter(importer);
    }

    private void load(String name, Callable<@Nullable Container> read) {
        WORKER.execute(() -> {
            try {
                Container container = read.call();
                if (container == null) {
                    warn(name + " is not in a format that Gephi reads.");
                } else {
                    addWorkspace(name, container);
                }
            } catch (Exception e) {
                Logger.getLogger(DirectImport.class.getName()).log(Level.INFO, name, e);
                warn(name + " could not be read: " + e.getMessage());
            }
        });
    }

    private void addWorkspace(String name, Container container) {
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        container.closeLoader();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        Workspace workspace = projects.openNewWorkspace();
        getImportController().process(container, Lookup.getDefault().lookup(Processor.class), workspace);
        projects.renameWorkspace(workspace, name);
        container.getReport().getIssuesList(Integer.MAX_VALUE).stream()
                .filter(issue -> issue.getLevel().toInteger() >= Issue.Level.SEVERE.toInteger())
                .findFirst()
                .ifPresent(issue -> warn("Part of " + name + " was left out: " + issue.getMessage()));
    }

    private static void warn(String message) {
        DialogDisplayer.getDefault()
                .notifyLater(new NotifyDescriptor.Message(message, NotifyDescriptor.WARNING_MESSAGE));
    }
}
