package org.dim3.internal.input.load;

import java.io.IOException;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dim3.core.InputException;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.rows.DecodedText;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.project.api.Project;
import org.gephi.project.api.Workspace;

/** Opens a .gephi project at the workspace that was open when it was saved. */
final class ProjectFile {
    private static final int BYTES_PER_BYTE = 10;

    private ProjectFile() {}

    static Workspace open(InputFile file, Consumer<String> warnings) {
        Project project;
        try {
            check(file);
            Containers.projects().closeCurrentProject();
            project = Containers.projects().openProject(file.path().toFile());
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw e instanceof InputException ? (InputException) e : file.unreadable(e);
        }
        Workspace workspace = project == null ? null : Containers.projects().getCurrentWorkspace();
        if (project == null || workspace == null) {
            throw new InputException(file.name() + " has no workspace that Gephi 0.10 can open.");
        }
        if (project.getWorkspaces().size() > 1) {
            warnings.accept(file.name() + " has " + project.getWorkspaces().size() + " workspaces. The one that was"
                    + " open, " + Words.quote(workspace.getName()) + ", was read.");
        }
        return workspace;
    }

    /** Gephi would follow a document type to other files, and never writes one itself. */
    private static void check(InputFile file) throws IOException, XMLStreamException {
        long bytes = 0;
        boolean hasProject = false;
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                bytes += entry.getSize();
                hasProject |= entry.getName().startsWith("Project");
                if (!entry.getName().endsWith("_bytes")) {
                    try (DecodedText text = new DecodedText(zip.getInputStream(entry))) {
                        if (entry.getSize() != 0 && Xml.hasDocumentType(text)) {
                            throw new InputException(file.name()
                                    + " has a document type, which Gephi never writes, so it is not opened.");
                        }
                    }
                }
            }
        }
        if (!hasProject) {
            throw new InputException(file.name() + " is not a Gephi project.");
        }
        Memory.require(BYTES_PER_BYTE * bytes, "Opening " + file.name());
    }
}
