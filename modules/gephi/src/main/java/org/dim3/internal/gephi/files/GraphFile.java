package org.dim3.internal.gephi.files;

import java.awt.Color;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.dim3.core.InputException;
import org.dim3.internal.gephi.columns.NodeColumns;
import org.dim3.internal.gephi.result.AllTime;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.load.ListedGraph;
import org.dim3.internal.layout.MembershipGeometry;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.IntervalStringMap;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimestampStringMap;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** graph.gexf: the input graph with a fit's columns, its colours over all time, and positions. */
final class GraphFile {
    /** Nodes present, summed over the snapshots. Up to it the file is in plain GEXF, which more programs read. */
    private static final int MOST_IN_PLAIN_FORM = 20_000;

    private final GraphModel model;
    private final Fit fit;
    private final @Nullable ListedGraph rows;
    private final boolean compact;

    private GraphFile(@Nullable ListedGraph rows, GraphModel model, Presentation shown, boolean compact) {
        this.rows = rows;
        this.model = model;
        this.compact = compact;
        fit = shown.fit();
        cleanText(model.getGraph().getNodes().toArray(), model.getNodeTable());
        cleanText(model.getGraph().getEdges().toArray(), model.getEdgeTable());
        NodeColumns.write(model, shown);
        for (Node node : model.getGraph().getNodes().toArray()) {
            int community = number(node) < 0 ? -1 : fit.memberships().overall(number(node));
            node.setColor(
                    new Color(community < 0 ? Display.ABSENT : shown.legend().rgb(community)));
        }
    }

    /** Throws {@link InputException} if Gephi cannot hold the graph. */
    static GraphFile of(Input input, Presentation shown) {
        Optional<ListedGraph> listed = input.listedGraph();
        boolean compact = shown.fit().network().slots().size() > MOST_IN_PLAIN_FORM;
        return listed.isPresent() ? of(listed.get(), shown, compact) : of(input.workspace(), shown, compact);
    }

    static GraphFile of(ListedGraph graph, Presentation shown, boolean compact) {
        Configuration configuration = new Configuration();
        configuration.setTimeRepresentation(graph.timeRepresentation());
        GraphModel nodes = newModel(configuration);
        graph.addNodesTo(nodes);
        return new GraphFile(graph, nodes, shown, compact);
    }

    static GraphFile of(Workspace workspace, Presentation shown, boolean compact) {
        return new GraphFile(null, Containers.model(workspace), shown, compact);
    }

    void layOut() {
        Node[] nodes = nodesByNumber();
        // A file holds one position for each node, so it gets the layout of all time together.
        Positions positions = new MembershipGeometry(
                        AllTime.of(fit),
                        fit.compatibility(),
                        Arrays.stream(nodes).mapToDouble(Node::size).toArray())
                .positions(0);
        place(positions);
    }

    void place(Positions positions) {
        Node[] nodes = nodesByNumber();
        for (int number = 0; number < nodes.length; number++) {
            nodes[number].setPosition((float) positions.x(number), (float) positions.y(number));
        }
    }

    Positions positions() {
        return PagePlaces.current(model, fit.network());
    }

    void write(OutputFolder folder) {
        folder.write(OutputFolder.GRAPH, file -> {
            try (OutputStream out = Files.newOutputStream(file)) {
                GexfWriter.write(rows, model, compact, out);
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

    /** Text from spreadsheets often has control characters, which XML cannot hold. */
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
        } else if (value != null && !GexfText.clean(value.toString()).equals(value.toString())) {
            if (column.isReadOnly()) {
                throw new InputException("The id '" + value + "' has a control character, which GEXF cannot hold.");
            }
            element.setAttribute(column, GexfText.clean(value.toString()));
        }
    }

    private static <K> void cleanText(TimeMap<K, String> values) {
        for (K time : values.toKeysArray()) {
            String text = values.get(time, "");
            if (text != null) {
                values.put(time, GexfText.clean(text));
            }
        }
    }

    /** The factory's declared result is a class that Gephi hides from plugins, so a plain call would name it. */
    private static GraphModel newModel(Configuration configuration) {
        try {
            return (GraphModel) GraphModel.Factory.class
                    .getMethod("newInstance", Configuration.class)
                    .invoke(null, configuration);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Gephi could not make a graph.", e);
        }
    }
}
