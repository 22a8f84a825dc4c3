package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.edgelist.FilePeriods;
import org.dim3.internal.input.edgelist.NodeTable;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.graphs.Formats;
import org.dim3.internal.input.graphs.GraphImport;
import org.dim3.internal.input.graphs.ImportIssues;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.workspace.OpenEnds;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Loads graph files into a workspace, and reads it just as the desktop does. */
final class GraphFiles {

    private GraphFiles() {}

    static Input load(List<InputFile> files, @Nullable InputFile nodeFile, Settings settings) {
        List<String> warnings = new ArrayList<>();
        if (!(settings.sourceColumn() + settings.targetColumn() + settings.together()).isBlank()) {
            throw new InputException(
                    files.get(0).name() + " is a graph file, whose edges have their own source and target. Leave out "
                            + Words.SOURCE_COLUMN + ", " + Words.TARGET_COLUMN + " and " + Words.TOGETHER + ".");
        }
        boolean project =
                files.stream().anyMatch(file -> Formats.graphFormat(file).equals(Formats.PROJECT));
        if (project && files.size() > 1) {
            throw new InputException("A .gephi project cannot be joined with other files. Give it alone.");
        }
        ImportIssues issues = new ImportIssues();
        List<GraphImport> imports = project ? List.of() : GraphImport.all(files, issues, warnings::add);
        List<Container> containers =
                imports.stream().map(GraphImport::container).collect(Collectors.toList());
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
            if (nodeFile != null) {
                List<String> ids = Arrays.stream(model.getGraph().getNodes().toArray())
                        .map(node -> node.getId().toString())
                        .collect(Collectors.toList());
                NodeTable table = NodeTable.read(nodeFile, ids, warnings::add);
                table.findChanges(
                        null,
                        !model.isDynamic()
                                ? null
                                : model.getTimeFormat() == TimeFormat.DOUBLE ? TimeScale.NUMBERS : TimeScale.DATES,
                        warnings::add);
                NodeAttributes.add(table, model, warnings::add);
            }
            if (imports.stream().anyMatch(GraphImport::hasOpenEnds)) {
                OpenEnds.mark(model);
            }
            return new Input(
                    Inputs.requireTies(WorkspaceReader.read(model, settings, warnings), files.get(0)),
                    kept -> WorkspaceReader.read(model, model.getVisibleView(), settings, warnings, kept),
                    placed,
                    List.of(),
                    List.of(),
                    () -> workspace);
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
            throw e instanceof InputException ? e : files.get(0).unreadable(e);
        } finally {
            issues.warnings().forEach(warnings);
        }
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
