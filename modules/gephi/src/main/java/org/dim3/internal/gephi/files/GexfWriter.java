package org.dim3.internal.gephi.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.input.load.ListedColumn;
import org.dim3.internal.input.load.ListedEdge;
import org.dim3.internal.input.load.ListedGraph;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.input.workspace.TimeValues;
import org.dim3.internal.input.workspace.Zones;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/**
 * Streams a graph as GEXF, one node or edge to a line. Gephi's exporter rounds times, cannot write lists, and only logs
 * a failure. An edge list's edges come from its rows, since it is the edges that make a workspace slow and large.
 */
final class GexfWriter {
    private static final String GEXF = "http://gexf.net/1.3";
    private static final String VIZ = GEXF + "/viz";

    /** Null if the model holds the edges and the nodes' times too. */
    private final @Nullable ListedGraph rows;

    private final GraphModel model;
    private final TimeFormat format;
    private final long directedEdges;
    private final boolean compact;
    private final XMLStreamWriter xml;
    private final GexfText text;
    private final boolean timestamps;
    private final boolean mixed;
    private final List<Column> nodeColumns;
    private long edgesWritten;

    private GexfWriter(@Nullable ListedGraph rows, GraphModel model, boolean compact, XMLStreamWriter xml) {
        this.rows = rows;
        this.model = model;
        this.compact = compact;
        this.xml = xml;
        // A time that carries its zone means the same whatever the zone of the graph.
        format = rows != null
                ? rows.timeFormat()
                : model.getTimeFormat() == TimeFormat.DATE && !zone().equals("UTC")
                        ? TimeFormat.DATETIME
                        : model.getTimeFormat();
        text = new GexfText(format, model.getConfiguration().getTimeRepresentation());
        timestamps = model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP;
        directedEdges = rows != null
                ? rows.directedCount()
                : Arrays.stream(model.getGraph().getEdges().toArray())
                        .filter(Edge::isDirected)
                        .count();
        mixed = directedEdges > 0
                && directedEdges
                        < (rows != null ? rows.edgeCount() : model.getGraph().getEdgeCount());
        nodeColumns = columns(model.getNodeTable());
    }

    /** A weight that changes is an attribute in GEXF. */
    private static List<Column> columns(Table table) {
        return Arrays.stream(table.toArray())
                .filter(column -> !column.isProperty() || (column.getId().equals("weight") && column.isDynamic()))
                .collect(Collectors.toList());
    }

    private String zone() {
        ZoneId zone = Zones.of(model);
        return rows != null || zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** The compact form has all of an element's times, or of its values in one column, in one of Gephi's lists. */
    static void write(@Nullable ListedGraph rows, GraphModel model, boolean compact, OutputStream out)
            throws IOException {
        try {
            XMLStreamWriter xml = Xml.writer(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            new GexfWriter(rows, model, compact, xml).document();
            xml.flush();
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
        declare("node", nodeColumns.stream().map(GexfWriter::listed).collect(Collectors.toList()));
        List<Column> edgeColumns = columns(model.getEdgeTable());
        declare(
                "edge",
                rows != null
                        ? rows.edgeColumns()
                        : edgeColumns.stream().map(GexfWriter::listed).collect(Collectors.toList()));
        openLine("nodes");
        int[] numbers = rows == null ? new int[0] : rows.nodesById();
        Node[] nodes = model.getGraph().getNodes().toArray();
        for (int at = 0; at < nodes.length; at++) {
            node(
                    nodes[at],
                    rows == null ? TimeValues.spells(nodes[at].getAttribute("timeset")) : rows.nodeSpells(numbers[at]));
        }
        closeLine();
        openLine("edges");
        if (rows != null) {
            edges(rows);
        }
        for (Edge edge : model.getGraph().getEdges().toArray()) {
            edge(edge, edgeColumns);
        }
        closeLine();
        closeLine();
        closeLine();
        xml.writeCharacters("\n");
        xml.writeEndDocument();
    }

    private void describeGraph() throws XMLStreamException {
        // Gephi drops the edges that go against a default.
        if (!mixed) {
            xml.writeAttribute("defaultedgetype", direction(directedEdges > 0));
        }
        boolean dynamic = (rows != null
                        ? rows.isDynamic()
                        : model.isDynamic()
                                || columns(model.getEdgeTable()).stream().anyMatch(Column::isDynamic))
                || nodeColumns.stream().anyMatch(Column::isDynamic);
        if (dynamic) {
            xml.writeAttribute("timeformat", format == TimeFormat.DATETIME ? "dateTime" : lower(format.name()));
            xml.writeAttribute("timerepresentation", timestamps ? "timestamp" : "interval");
            if (format != TimeFormat.DOUBLE) {
                xml.writeAttribute("timezone", zone());
            }
        }
        xml.writeAttribute("mode", mode(dynamic));
    }

    private static ListedColumn listed(Column column) {
        Class<?> type = column.getTypeClass();
        boolean changes = TimeMap.class.isAssignableFrom(type);
        return new ListedColumn(
                column.getId(),
                Objects.requireNonNullElse(column.getTitle(), column.getId()),
                changes ? AttributeUtils.getStaticType(type.asSubclass(TimeMap.class)) : type,
                changes);
    }

    private static String typeName(Class<?> type) {
        if (type.isArray()) {
            return "list" + typeName(type.getComponentType());
        }
        String name = lower(type.getSimpleName());
        return name.equals("int")
                ? "integer"
                : name.equals("character") ? "char" : TimeSet.class.isAssignableFrom(type) ? "string" : name;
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
                xml.writeAttribute("type", typeName(column.type));
                xml.writeEndElement();
            }
            closeLine();
        }
    }

    private void node(Node node, double[] spells) throws XMLStreamException {
        openLine("node");
        xml.writeAttribute("id", node.getId().toString());
        if (node.getLabel() != null) {
            xml.writeAttribute("label", node.getLabel());
        }
        presence(spells);
        values(node, nodeColumns);
        appearance(node);
        xml.writeEndElement();
    }

    private void values(Element element, List<Column> columns) throws XMLStreamException {
        xml.writeStartElement("attvalues");
        for (Column column : columns) {
            Object value = element.getAttribute(column);
            if (value instanceof TimeMap) {
                values(column.getId(), TimeValues.spells(value), ((TimeMap<?, ?>) value).toValuesArray());
            } else if (value != null) {
                value(GexfText.clean(column.getId()), GexfText.value(value));
            }
        }
        xml.writeEndElement();
    }

    private void appearance(Node node) throws XMLStreamException {
        xml.writeEmptyElement("viz", "size", VIZ);
        xml.writeAttribute("value", Float.toString(node.size()));
        xml.writeEmptyElement("viz", "position", VIZ);
        xml.writeAttribute("x", Float.toString(node.x()));
        xml.writeAttribute("y", Float.toString(node.y()));
        if (node.z() != 0) {
            xml.writeAttribute("z", Float.toString(node.z()));
        }
        colour(node.getRGBA());
    }

    private void colour(int rgba) throws XMLStreamException {
        xml.writeEmptyElement("viz", "color", VIZ);
        xml.writeAttribute("r", Integer.toString(rgba >> 16 & 0xFF));
        xml.writeAttribute("g", Integer.toString(rgba >> 8 & 0xFF));
        xml.writeAttribute("b", Integer.toString(rgba & 0xFF));
        if (rgba >>> 24 != 0xFF) {
            xml.writeAttribute("a", Float.toString((rgba >>> 24) / 255f));
        }
    }

    private void openEdge(Object id, Object source, Object target, boolean directed) throws XMLStreamException {
        openLine("edge");
        xml.writeAttribute("id", id.toString());
        xml.writeAttribute("source", source.toString());
        xml.writeAttribute("target", target.toString());
        if (mixed) {
            xml.writeAttribute("type", direction(directed));
        }
    }

    private void describeEdge(String kind, String label, double weight) throws XMLStreamException {
        if (!kind.isEmpty()) {
            xml.writeAttribute("kind", GexfText.clean(kind));
        }
        if (!label.isEmpty()) {
            xml.writeAttribute("label", GexfText.clean(label));
        }
        if (weight != 1) {
            xml.writeAttribute("weight", GexfText.value(weight));
        }
    }

    private void edge(Edge edge, List<Column> columns) throws XMLStreamException {
        openEdge(edge.getId(), edge.getSource().getId(), edge.getTarget().getId(), edge.isDirected());
        describeEdge(
                Objects.toString(edge.getTypeLabel(), ""),
                Objects.toString(edge.getLabel(), ""),
                edge.hasDynamicWeight() ? 1 : edge.getWeight());
        presence(TimeValues.spells(edge.getAttribute("timeset")));
        if (!columns.isEmpty()) {
            values(edge, columns);
        }
        // Gephi gives an edge with no colour of its own a transparent black.
        if (edge.alpha() > 0) {
            colour(edge.getRGBA());
        }
        xml.writeEndElement();
    }

    private void edges(ListedGraph graph) {
        graph.forEachEdge(edge -> {
            try {
                edge(edge, graph.rows().ids());
            } catch (XMLStreamException e) {
                throw new UncheckedIOException(failure(e));
            }
        });
    }

    private void edge(ListedEdge edge, List<String> ids) throws XMLStreamException {
        // The ids that Gephi would make up depend on what it has opened before.
        openEdge(edgesWritten++, ids.get(edge.source), ids.get(edge.target), edge.directed);
        describeEdge(edge.kind, edge.label(), edge.weight);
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
        if (isListed(spells)
                && (values[0] instanceof Number || values[0] instanceof String)
                && !(values[0] instanceof Long)) {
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
