package org.dim3.internal.gephi.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.snapshots.Words;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.PlainTable;

/** A fit as one file with plain columns, since few tools but Gephi read values that change in time. */
public final class Export {
    private static final String GRAPHML = "http://graphml.graphdrawing.org/xmlns";

    private final Network network;
    private final PlainTable nodes;
    private final XMLStreamWriter xml;

    private Export(Network network, PlainTable nodes, XMLStreamWriter xml) {
        this.network = network;
        this.nodes = nodes;
        this.xml = xml;
    }

    public static void write(Fitted fitted, Path file) {
        String name = String.valueOf(file.getFileName());
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        Network network = fitted.shown().fit().network();
        boolean graph = name.toLowerCase(Locale.ROOT).endsWith(".graphml");
        if (!graph && !name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException("Cannot export to " + file + ". Give a name that ends in .graphml or .csv.");
        }
        if (OutputFolder.filesOfFit(folder).contains(name)) {
            throw new InputException(file + " is one of a fit's own files. Give the export another name.");
        }
        if (graph && fitted.partial && network.ties().size() == 0) {
            throw new InputException(
                    "This fit kept only its tables, so it has no ties to export. Export to .csv, or run it again without --tables-only.");
        }
        PlainTable nodes = new PlainTable(fitted.shown(), fitted.attributes);
        Positions positions = fitted.positions;
        if (positions != null) {
            nodes.addPositions(positions::x, positions::y);
        }
        try (OutputFolder target = OutputFolder.open(folder, fitted.paths())) {
            target.write(name, graph ? path -> writeGraph(network, nodes, path) : nodes::writeCsv);
            target.commit();
        }
    }

    private static void writeGraph(Network network, PlainTable nodes, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            new Export(network, nodes, Xml.writer(out)).document();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("graphml");
        xml.writeDefaultNamespace(GRAPHML);
        List<PlainTable.Field> fields = nodes.fields();
        for (int at = 0; at < fields.size(); at++) {
            key("n" + at, "node", fields.get(at).name, fields.get(at).type);
        }
        key("weight", "edge", "weight", "double");
        for (int snapshot = 1; snapshot <= network.snapshotCount(); snapshot++) {
            key("w" + snapshot, "edge", "weight_" + snapshot, "double");
        }
        if (network.layers().stream().anyMatch(layer -> !layer.kind().isEmpty())) {
            key("kind", "edge", "kind", "string");
        }
        if (network.hostileTieCount() > 0) {
            key("sign", "edge", "sign", "int");
        }
        open("graph");
        xml.writeAttribute("edgedefault", Wording.direction(network));
        for (int node = 0; node < network.nodeCount(); node++) {
            open("node");
            xml.writeAttribute("id", id(node));
            for (int at = 0; at < fields.size(); at++) {
                data("n" + at, fields.get(at).value.apply(node));
            }
            xml.writeEndElement();
        }
        for (Layer layer : network.layers()) {
            edges(layer);
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    /** One edge for each pair. A node's ties are neighbours in the layer, since its slots are. */
    private void edges(Layer layer) throws XMLStreamException {
        Pairs ties = layer.ties();
        Slots slots = network.slots();
        for (int tie = 0; tie < ties.size(); ) {
            int source = slots.node(ties.source(tie));
            Map<Integer, List<Integer>> byTarget = new TreeMap<>();
            for (; tie < ties.size() && slots.node(ties.source(tie)) == source; tie++) {
                byTarget.computeIfAbsent(slots.node(ties.target(tie)), target -> new ArrayList<>())
                        .add(tie);
            }
            for (Map.Entry<Integer, List<Integer>> pair : byTarget.entrySet()) {
                open("edge");
                xml.writeAttribute("source", id(source));
                xml.writeAttribute("target", id(pair.getKey()));
                data("weight", Float.toString((float)
                        pair.getValue().stream().mapToDouble(layer::weight).sum()));
                for (int own : pair.getValue()) {
                    data("w" + (slots.snapshot(ties.source(own)) + 1), Float.toString((float) layer.weight(own)));
                }
                data("kind", layer.kind());
                data("sign", network.hostileTieCount() > 0 ? Integer.toString(layer.sign()) : "");
                xml.writeEndElement();
            }
        }
    }

    private String id(int node) {
        String id = network.id(node);
        if (!GexfText.clean(id).equals(id)) {
            throw new InputException("The id " + Words.quote(id)
                    + " has a control character, which GraphML cannot hold. Export to .csv.");
        }
        return id;
    }

    private void key(String id, String owner, String name, String type) throws XMLStreamException {
        open("key");
        xml.writeAttribute("id", id);
        xml.writeAttribute("for", owner);
        xml.writeAttribute("attr.name", GexfText.clean(name));
        xml.writeAttribute("attr.type", type);
        xml.writeEndElement();
    }

    private void data(String key, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", key);
            xml.writeCharacters(GexfText.clean(value));
            xml.writeEndElement();
        }
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }
}
