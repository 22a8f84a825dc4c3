package org.dim3.internal.opener;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gephi.visualization.VizController;
import org.netbeans.api.sendopts.CommandException;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.awt.Actions;
import org.openide.filesystems.FileUtil;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** Opens the files named on the command line. */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenArguments extends OptionProcessor {
    private final Option files = Option.defaultArguments();

    @Override
    protected Set<Option> getOptions() {
        return Set.of(files);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) throws CommandException {
        List<File> given = new ArrayList<>();
        for (String name : values.getOrDefault(files, new String[0])) {
            File file = FileUtil.normalizeFile(
                    env.getCurrentDirectory().toPath().resolve(name).toFile());
            if (!file.isFile()) {
                throw new CommandException(2, "There is no file " + file + ".");
            }
            given.add(file);
        }
        WindowManager.getDefault()
                .invokeWhenUIReady(() -> RequestProcessor.getDefault().execute(() -> {
                    // Gephi deadlocks if a project is made while its graph view starts. This call waits for the view.
                    VizController.getInstance();
                    EventQueue.invokeLater(() -> open(given));
                }));
    }

    /** Tables go together, since one may be the node table of another. */
    private static void open(List<File> files) {
        File[] tables = files.stream().filter(DirectImport::isEdgeList).toArray(File[]::new);
        if (tables.length > 0) {
            DirectImport.importEdgeLists(tables);
        }
        files.stream()
                .filter(file -> !DirectImport.isEdgeList(file))
                .forEach(file -> Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile")
                        .actionPerformed(new ActionEvent(file, ActionEvent.ACTION_PERFORMED, null)));
    }
}
