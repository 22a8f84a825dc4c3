package org.dim3.internal.input.graphs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Lines;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.Limits;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.spi.FileImporter;
import org.openide.util.Lookup;

/** One graph file, read into an import container. */
public final class GraphImport {
    private static final int BYTES_PER_XML_BYTE = 10;
    private static final int BYTES_PER_TEXT_BYTE = 40;
    /** UCINET's and Tulip's counts, for which Gephi's importers make room at once. */
    private static final Pattern DECLARED_NODES = Pattern.compile(
            "(?i)(?:^(?:dl[\\s,]+)?n\\s*=?|\\bn\\s*=|\\(nb_nodes|\\(nodes [0-9]+\\.\\.)\\s*([0-9]{1,18})");

    private final InputFile file;
    private final Container container = Containers.create();
    private boolean openEnds;

    /** Nodes whose ids are among the keys get the values as their ids. */
    GraphImport(InputFile file, Map<String, String> newIds, ImportIssues issues, Consumer<String> warnings) {
        this.file = file;
        String format = Formats.graphFormat(file);
        boolean xml = format.equals(Formats.GEXF) || format.equals(Formats.GRAPHML);
        Memory.require(file.bytes() * (xml ? BYTES_PER_XML_BYTE : BYTES_PER_TEXT_BYTE), "Importing " + file.name());
        ContainerLoader loader = newIds.isEmpty() ? container.getLoader() : Renaming.of(container.getLoader(), newIds);
        try {
            if (format.equals(Formats.PAJEK)) {
                Pajek.read(file, loader, warnings);
            } else if (format.equals(Formats.GML)) {
                Gml.read(file, loader);
            } else {
                withGephi(format, loader, issues, warnings);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw e instanceof InputException ? (InputException) e : file.unreadable(e);
        } catch (StackOverflowError e) {
            throw new InputException("Cannot read " + file.name() + ": its brackets are nested too deeply.", e);
        }
        if (container.getUnloader().containsAutoNodes()
                && (format.equals(Formats.GRAPHML) || format.equals(Formats.GML))) {
            warnings.accept("Edges in " + file.name() + " name nodes that it does not declare. They were added.");
        }
    }

    /** Several files are parts of one network, in which a node has one id. */
    public static List<GraphImport> all(List<InputFile> files, ImportIssues issues, Consumer<String> warnings) {
        List<GraphImport> imports = new ArrayList<>();
        files.forEach(file -> imports.add(new GraphImport(file, Map.of(), issues, warnings)));
        List<Map<String, String>> newIds = SameNodes.newIds(imports, warnings);
        for (int at = 0; at < newIds.size(); at++) {
            ImportIssues known = new ImportIssues();
            known.take(imports.get(at).container.getReport(), files.get(at).name());
            imports.set(at, new GraphImport(files.get(at), newIds.get(at), known, warning -> {}));
        }
        return imports;
    }

    private void withGephi(String format, ContainerLoader loader, ImportIssues issues, Consumer<String> warnings)
            throws IOException, XMLStreamException {
        FileImporter importer =
                Lookup.getDefault().lookup(ImportController.class).getFileImporter(format);
        try (Reader text = format.equals(Formats.GEXF)
                ? gexf(warnings)
                : format.equals(Formats.GRAPHML) ? graphml(warnings) : plain(format)) {
            importer.setReader(text);
            importer.execute(loader);
        }
        issues.take(importer.getReport(), file.name());
    }

    private Reader gexf(Consumer<String> warnings) throws IOException, XMLStreamException {
        try (Reader start = file.text();
                Reader text = file.text()) {
            GexfSurvey survey = new GexfSurvey(Xml.reader(text));
            survey.explain(file.name(), warnings);
            openEnds = survey.hasOpenEnds();
            return survey.needsRepair() || Xml.hasDocumentType(start)
                    ? new GexfRepair(survey).copyOf(file)
                    : Xml.trimmed(file.text());
        }
    }

    private Reader graphml(Consumer<String> warnings) throws IOException, XMLStreamException {
        GraphmlRepair repair = new GraphmlRepair();
        Reader copy = repair.copyOf(file);
        repair.explain(file.name(), warnings);
        return copy;
    }

    /** The file is first held to the limits, which Gephi's importers do not know. */
    private Reader plain(String format) throws IOException {
        try (Lines lines = new Lines(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Matcher declared = DECLARED_NODES.matcher(line);
                while (format.matches("dl|tlp") && declared.find()) {
                    Limits.requireRoomForNodes(
                            Long.parseLong(declared.group(1)), Containers.BYTES_PER_ELEMENT, file.name());
                }
            }
        }
        if (format.equals("dl")) {
            Ucinet.requireKnownForm(file);
        }
        return new BufferedReader(file.text());
    }

    String name() {
        return file.name();
    }

    public Container container() {
        return container;
    }

    /** Whether the file's intervals leave their ends out, which a container cannot hold. */
    public boolean hasOpenEnds() {
        return openEnds;
    }
}
