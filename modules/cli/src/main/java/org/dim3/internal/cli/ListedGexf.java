package org.dim3.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.input.load.ListedColumn;
import org.dim3.internal.input.load.ListedEdge;
import org.dim3.internal.input.load.ListedGraph;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.TimeMap;

/**
 * Streams an edge list as GEXF, one node or edge to a line. The nodes come from a model that has no edges, since it is
 * the edges that make a workspace slow and large.
 */
final class ListedGexf {
    private static final String GEXF = "http://gexf.net/1.3";
    private static final String VIZ = GEXF + "/viz";
    private static final double[] NO_SPELLS = {};

    private final ListedGraph graph;
    private final GraphModel nodes;
    private final boolean compact;
    private final XMLStreamWriter xml;
    private final GexfText text;
    private final boolean timestamps;
    private final boolean mixed;
    private final List<Column> nodeColumns;
    private long edgesWritten;

    private ListedGexf(ListedGraph graph, GraphModel nodes, boolean compact, XMLStreamWriter xml) {
        this.graph = graph;
        this.nodes = nodes;
        this.compact = compact;
        this.xml = xml;
        text = new GexfText(graph.timeFormat(), graph.timeRepresentation());
        timestamps = graph.timeRepresentation() == TimeRepresentation.TIMESTAMP;
        mixed = graph.directedCount() > 0 && graph.directedCount() < graph.edgeCount();
        nodeColumns = Arrays.stream(nodes.getNodeTable().toArray())
                .filter(column -> !column.isProperty())
                .collect(Collectors.toList());
    }

    /** The compact form has all of an element's times, or of its values in one column, in one of Gephi's lists. */
    static void write(ListedGraph graph, GraphModel nodes, boolean compact, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newInstance().createXMLStreamWriter(out, "UTF-8");
            new ListedGexf(graph, nodes, compact, xml).document();
            xml.close();
        } catch (XMLStreamException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static IOException failure(XMLStreamException cause) {
        return cause.getCause() instanceof IOException
                ? (IOException) cause.getCause()
                : new IOException(cause.getMessage(), cause);
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        openLine("gexf");
        xml.writeDefaultNamespace(GEXF);
        xml.writeNamespace("viz", VIZ);
        xml.writeAttribute("version", "1.3");
        openLine("graph");
        describeGraph();
        declare("node", nodeColumns.stream().map(ListedGexf::listed).collect(Collectors.toList()));
        declare("edge", graph.edgeColumns());
        openLine("nodes");
        for (int number : graph.nodesById()) {
            node(nodes.getGraph().getNode(graph.rows().ids().get(number)), graph.nodeSpells(number));
        }
        closeLine();
        openLine("edges");
        graph.forEachEdge(edge -> {
            try {
                edge(edge);
            } catch (XMLStreamException e) {
                throw new UncheckedIOException(failure(e));
            }
        });
        closeLine();
        closeLine();
        closeLine();
        xml.writeCharacters("\n");
        xml.writeEndDocument();
    }

    private void describeGraph() throws XMLStreamException {
        // Gephi drops the edges that go against a default.
        if (!mixed) {
            xml.writeAttribute("defaultedgetype", direction(graph.directedCount() > 0));
        }
        boolean dynamic = graph.isDynamic() || nodeColumns.stream().anyMatch(Column::isDynamic);
        if (dynamic) {
            xml.writeAttribute(
                    "timeformat",
                    graph.timeFormat() == TimeFormat.DATETIME
                            ? "dateTime"
                            : lower(graph.timeFormat().name()));
            xml.writeAttribute(
                    "timerepresentation", lower(graph.timeRepresentation().name()));
            if (graph.timeFormat() != TimeFormat.DOUBLE) {
                xml.writeAttribute("timezone", "UTC");
            }
        }
        xml.writeAttribute("mode", mode(dynamic));
    }

    private static ListedColumn listed(Column column) {
        Class<?> type = column.getTypeClass();
        return new ListedColumn(
                column.getId(),
                column.getTitle(),
                column.isDynamic() ? AttributeUtils.getStaticType(type.asSubclass(TimeMap.class)) : type,
                column.isDynamic());
    }

    private void declare(String owner, List<ListedColumn> columns) throws XMLStreamException {
        for (boolean dynamic : new boolean[] {false, true}) {
            List<ListedColumn> group =
                    columns.stream().filter(column -> column.dynamic == dynamic).collect(Collectors.toList());
            if (group.isEmpty()) {
                continue;
            }
            openLine("attributes");
            xml.writeAttribute("class", owner);
            xml.writeAttribute("mode", mode(dynamic));
            for (ListedColumn column : group) {
                openLine("attribute");
                xml.writeAttribute("id", GexfText.clean(column.id));
                xml.writeAttribute("title", GexfText.clean(column.title));
                xml.writeAttribute("type", lower(column.type.getSimpleName()));
                xml.writeEndElement();
            }
            closeLine();
        }
    }

    private void node(Node node, double[] spells) throws XMLStreamException {
        openLine("node");
        xml.writeAttribute("id", node.getId().toString());
        xml.writeAttribute("label", node.getLabel());
        presence(spells);
        xml.writeStartElement("attvalues");
        for (Column column : nodeColumns) {
            Object value = node.getAttribute(column);
            if (value instanceof TimeMap) {
                TimeMap<?, ?> map = (TimeMap<?, ?>) value;
                values(column.getId(), GexfText.spells(map), map.toValuesArray());
            } else if (value != null) {
                values(column.getId(), NO_SPELLS, value);
            }
        }
        xml.writeEndElement();
        appearance(node);
        xml.writeEndElement();
    }

    private void appearance(Node node) throws XMLStreamException {
        xml.writeEmptyElement("viz", "size", VIZ);
        xml.writeAttribute("value", Float.toString(node.size()));
        xml.writeEmptyElement("viz", "position", VIZ);
        xml.writeAttribute("x", Float.toString(node.x()));
        xml.writeAttribute("y", Float.toString(node.y()));
        xml.writeEmptyElement("viz", "color", VIZ);
        xml.writeAttribute("r", Integer.toString(node.getRGBA() >> 16 & 0xFF));
        xml.writeAttribute("g", Integer.toString(node.getRGBA() >> 8 & 0xFF));
        xml.writeAttribute("b", Integer.toString(node.getRGBA() & 0xFF));
    }

    private void edge(ListedEdge edge) throws XMLStreamException {
        openLine("edge");
        // The ids that Gephi would make up depend on what it has opened before.
        xml.writeAttribute("id", Long.toString(edgesWritten++));
        xml.writeAttribute("source", graph.rows().ids().get(edge.source));
        xml.writeAttribute("target", graph.rows().ids().get(edge.target));
        if (mixed) {
            xml.writeAttribute("type", direction(edge.directed));
        }
        if (!edge.kind.isEmpty()) {
            xml.writeAttribute("kind", edge.kind);
        }
        if (!edge.label().isEmpty()) {
            xml.writeAttribute("label", GexfText.clean(edge.label()));
        }
        if (edge.weight != 1) {
            xml.writeAttribute("weight", GexfText.value(edge.weight));
        }
        presence(edge.spells);
        if (!edge.values.isEmpty()) {
            xml.writeStartElement("attvalues");
            for (ListedEdge.InColumn own : edge.values) {
                values(own.column, own.spells, own.values);
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** Comes after the element's other XML attributes, since it may begin its content. */
    private void presence(double[] spells) throws XMLStreamException {
        if (spells.length == 2) {
            spell(spells, 0);
        } else if (isListed(spells)) {
            xml.writeAttribute(timestamps ? "timestamps" : "intervals", text.times(spells));
        } else if (spells.length > 0) {
            xml.writeStartElement("spells");
            for (int at = 0; at < spells.length; at += 2) {
                xml.writeEmptyElement("spell");
                spell(spells, at);
            }
            xml.writeEndElement();
        }
    }

    private void values(String column, double[] spells, Object... values) throws XMLStreamException {
        String id = GexfText.clean(column);
        if (isListed(spells)) {
            value(id, text.values(spells, values));
            return;
        }
        for (int at = 0; at < values.length; at++) {
            value(id, GexfText.value(values[at]));
            if (spells.length > 0) {
                spell(spells, 2 * at);
            }
        }
    }

    private void value(String column, String value) throws XMLStreamException {
        xml.writeEmptyElement("attvalue");
        xml.writeAttribute("for", column);
        xml.writeAttribute("value", value);
    }

    private boolean isListed(double[] spells) {
        return compact && GexfText.canList(spells);
    }

    private void spell(double[] spells, int at) throws XMLStreamException {
        time(timestamps ? "timestamp" : "start", spells[at]);
        if (!timestamps) {
            time("end", spells[at + 1]);
        }
    }

    private void time(String name, double time) throws XMLStreamException {
        if (Double.isFinite(time)) {
            xml.writeAttribute(name, text.time(time));
        }
    }

    private void openLine(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void closeLine() throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private static String direction(boolean directed) {
        return directed ? "directed" : "undirected";
    }

    private static String mode(boolean dynamic) {
        return dynamic ? "dynamic" : "static";
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
