package org.dim3.internal.input.load;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.stream.XMLStreamException;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.edgelist.FilePeriods;
import org.dim3.internal.input.edgelist.NodeTable;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.machine.Memory;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Loads graph files with Gephi's importers, and reads the workspace just as the desktop does. */
final class GraphFiles {
    private static final int BYTES_PER_XML_BYTE = 10;
    private static final int BYTES_PER_TEXT_BYTE = 40;

    private GraphFiles() {}

    static Input load(List<InputFile> files, @Nullable InputFile nodeFile, Settings settings) {
        List<String> warnings = new ArrayList<>();
        NodeTable nodes = nodeFile == null ? null : NodeTable.read(nodeFile, warnings::add);
        boolean project =
                files.stream().anyMatch(file -> Formats.graphFormat(file).equals(Formats.PROJECT));
        if (project && files.size() > 1) {
            throw new InputException("A .gephi project cannot be joined with other files. Give it alone.");
        }
        ImportIssues issues = new ImportIssues();
        List<Container> containers = new ArrayList<>();
        if (!project) {
            files.forEach(file -> containers.add(importOne(file, issues, warnings::add)));
        }
        boolean placed = containers.stream().allMatch(GraphFiles::hasPositions);
        Workspace workspace = project
                ? ProjectFile.open(files.get(0), warnings::add)
                : openAll(files, containers, issues, settings, warnings::add);
        try {
            GraphModel model = Containers.model(workspace);
            if (model.getGraph().getNodeCount() == 0) {
                throw new InputException(
                        ("Gephi found no nodes in " + files.get(0).name() + ". " + String.join(" ", warnings)).strip());
            }
            if (nodes != null) {
                NodeAttributes.add(nodes, model, warnings::add);
            }
            return new Input(WorkspaceReader.read(model, settings, warnings), placed, () -> workspace);
        } catch (InputException e) {
            Containers.projects().deleteWorkspace(workspace);
            throw e;
        }
    }

    private static Workspace openAll(
            List<InputFile> files,
            List<Container> containers,
            ImportIssues issues,
            Settings settings,
            Consumer<String> warnings) {
        if (files.size() > 1) {
            alignTimes(files, containers, settings, warnings);
        }
        try {
            return Containers.open(containers, files.get(0).name(), issues);
        } catch (RuntimeException e) {
            throw files.get(0).unreadable(e);
        } finally {
            issues.warnings().forEach(warnings);
        }
    }

    private static Container importOne(InputFile file, ImportIssues issues, Consumer<String> warnings) {
        String format = Formats.graphFormat(file);
        boolean xml = format.equals(Formats.GEXF) || format.equals(Formats.GRAPHML);
        Memory.require(file.bytes() * (xml ? BYTES_PER_XML_BYTE : BYTES_PER_TEXT_BYTE), "Importing " + file.name());
        Container container = Containers.create();
        FileImporter importer =
                Lookup.getDefault().lookup(ImportController.class).getFileImporter(format);
        try (Reader text = xml ? XmlRepair.open(file, warnings) : new BufferedReader(file.text())) {
            importer.setReader(text);
            importer.execute(container.getLoader());
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw e instanceof InputException ? (InputException) e : file.unreadable(e);
        }
        issues.take(importer.getReport());
        if (container.getUnloader().containsAutoNodes() && format.equals(Formats.GRAPHML)) {
            warnings.accept("Edges in " + file.name() + " name nodes that it does not declare. They were added.");
        }
        return container;
    }

    /** Files with no time of their own become one period each, and all must keep time in one way. */
    private static void alignTimes(
            List<InputFile> files, List<Container> containers, Settings settings, Consumer<String> warnings) {
        boolean timed = containers.stream().map(Container::getUnloader).anyMatch(GraphFiles::hasTime);
        if (!timed && new TimeRequest(settings).isAutomatic()) {
            FilePeriods periods = FilePeriods.of(
                    files.stream().map(InputFile::fullName).collect(Collectors.toList()),
                    settings.dateOrder(),
                    warnings);
            for (int file = 0; file < files.size(); file++) {
                ContainerLoader loader = containers.get(file).getLoader();
                loader.setTimeRepresentation(TimeRepresentation.TIMESTAMP);
                loader.setTimeFormat(TimeFormat.DOUBLE);
                loader.setTimestamp(Double.toString(periods.time(file)));
                loader.setTimeFormat(periods.scale().isCalendar() ? TimeFormat.DATETIME : TimeFormat.DOUBLE);
            }
        }
        ContainerUnloader first = containers.get(0).getUnloader();
        for (int file = 1; file < files.size(); file++) {
            ContainerUnloader other = containers.get(file).getUnloader();
            if (other.getTimeRepresentation() != first.getTimeRepresentation()
                    || (other.getTimeFormat() == TimeFormat.DOUBLE) != (first.getTimeFormat() == TimeFormat.DOUBLE)
                    || (timed
                            && hasTime(other) != hasTime(first)
                            && other.getEdgeCount() > 0
                            && first.getEdgeCount() > 0)) {
                throw new InputException(
                        files.get(0).name() + " and " + files.get(file).name() + " keep time in"
                                + " different ways. All need timestamps or all intervals, and all dates or all numbers.");
            }
            containers.get(file).getLoader().setElementIdType(first.getElementIdType());
        }
    }

    /** Ask before the container is opened, which scatters nodes that have none. */
    private static boolean hasPositions(Container container) {
        return StreamSupport.stream(container.getUnloader().getNodes().spliterator(), false)
                .anyMatch(node -> Math.hypot(node.getX(), node.getY()) > 0);
    }

    private static boolean hasTime(ContainerUnloader file) {
        Stream<ElementDraft> elements = Stream.concat(
                StreamSupport.stream(file.getNodes().spliterator(), false),
                StreamSupport.stream(file.getEdges().spliterator(), false));
        return file.getTimestamp() != null
                || file.getInterval() != null
                || elements.anyMatch(element -> element.getTimeSet() != null)
                || StreamSupport.stream(file.getEdgeColumns().spliterator(), false)
                        .anyMatch(column -> column.isDynamic()
                                || HeaderNames.suggestsTime(
                                        column.getTitle() == null ? column.getId() : column.getTitle()));
    }
}
