package org.dim3.internal.cli;

import java.awt.Color;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.internal.gephi.columns.NodeColumns;
import org.dim3.internal.gephi.result.AllTime;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.layout.MembershipGeometry;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.IntervalStringMap;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimestampStringMap;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** graph.gexf: the input graph with a fit's columns, its colours over all time, and positions. */
final class GraphFile {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final Workspace workspace;
    private final GraphModel model;
    private final Fit fit;

    GraphFile(Workspace workspace, Presentation shown) {
        this.workspace = workspace;
        fit = shown.fit();
        model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        cleanText(model.getGraph().getNodes().toArray(), model.getNodeTable());
        cleanText(model.getGraph().getEdges().toArray(), model.getEdgeTable());
        NodeColumns.write(model, shown);
        for (Node node : model.getGraph().getNodes().toArray()) {
            int community = number(node) < 0 ? -1 : fit.memberships().overall(number(node));
            node.setColor(
                    new Color(community < 0 ? Display.ABSENT : shown.legend().rgb(community)));
        }
    }

    void layOut() {
        Node[] nodes = nodesByNumber();
        // A file holds one position for each node, so it gets the layout of all time together.
        Positions positions = new MembershipGeometry(
                        AllTime.of(fit),
                        fit.compatibility(),
                        Arrays.stream(nodes).mapToDouble(Node::size).toArray())
                .positions(0);
        for (int number = 0; number < nodes.length; number++) {
            nodes[number].setPosition((float) positions.x(number), (float) positions.y(number));
        }
    }

    void write(OutputFolder folder) {
        Node[] nodes = nodesByNumber();
        Drawing.write(fit.network(), number -> nodes[number].x(), number -> nodes[number].y(), folder);
        folder.write(OutputFolder.GRAPH, file -> {
            try (Writer writer =
                    new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
                GexfExport.write(workspace, writer);
            }
        });
    }

    private int number(Node node) {
        return fit.network().node(node.getId().toString());
    }

    private Node[] nodesByNumber() {
        Node[] nodes = new Node[fit.network().nodeCount()];
        for (Node node : model.getGraph().getNodes().toArray()) {
            if (number(node) >= 0) {
                nodes[number(node)] = node;
            }
        }
        return nodes;
    }

    /** Text from spreadsheets often has control characters, at which the exporter would stop. */
    private static void cleanText(Element[] elements, Table table) {
        for (Column column : table.toArray()) {
            boolean text = column.getTypeClass() == String.class
                    || column.getTypeClass() == TimestampStringMap.class
                    || column.getTypeClass() == IntervalStringMap.class;
            for (int index = 0; text && index < elements.length; index++) {
                cleanText(elements[index], column);
            }
        }
    }

    private static void cleanText(Element element, Column column) {
        Object value = element.getAttribute(column);
        if (value instanceof TimestampStringMap) {
            cleanText((TimestampStringMap) value);
        } else if (value instanceof IntervalStringMap) {
            cleanText((IntervalStringMap) value);
        } else if (value != null && NOT_XML.matcher(value.toString()).find()) {
            if (column.isReadOnly()) {
                throw new InputException("The id '" + value + "' has a control character, which GEXF cannot hold.");
            }
            element.setAttribute(column, NOT_XML.matcher(value.toString()).replaceAll(" "));
        }
    }

    private static <K> void cleanText(TimeMap<K, String> values) {
        for (K time : values.toKeysArray()) {
            String text = values.get(time, "");
            if (text != null) {
                values.put(time, NOT_XML.matcher(text).replaceAll(" "));
            }
        }
    }
}
