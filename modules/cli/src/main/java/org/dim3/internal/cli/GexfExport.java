package org.dim3.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.Logger;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.project.api.Workspace;

/** Gephi's exporter only logs a failure, such as a full disk, and leaves half a file. This throws it. */
final class GexfExport {
    private GexfExport() {}

    static void write(Workspace workspace, Writer writer) throws IOException {
        List<Throwable> failures = new ArrayList<>();
        Logger log = Logger.getLogger(ExporterGEXF.class.getName());
        Filter usual = log.getFilter();
        log.setFilter(entry -> entry.getThrown() == null || !failures.add(entry.getThrown()));
        try {
            ExporterGEXF exporter = new ExporterGEXF();
            exporter.setWorkspace(workspace);
            exporter.setExportVisible(false);
            exporter.setWriter(writer);
            exporter.execute();
        } finally {
            log.setFilter(usual);
        }
        if (!failures.isEmpty()) {
            throw new IOException(failures.get(0).getMessage(), failures.get(0));
        }
    }
}
