package org.dim3.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.gephi.columns.ColumnNames;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeMap;

/**
 * Shortens what Gephi's exporter writes, which has no way to write lists. It takes DIM3's dynamic values out of the graph
 * beforehand, puts them back as one list for each node and column, and drops the indentation of nodes and edges.
 */
final class ListingWriter extends Writer {
    private final Writer out;
    private final Iterator<String> listsOfNodes;
    private final StringBuilder line = new StringBuilder();
    private boolean inBody;
    private String pending = "";

    ListingWriter(Writer out, GraphModel model, ColumnNames names) {
        this.out = out;
        // A time with its zone means the same whatever the zone of the graph.
        GexfText text = new GexfText(
                model.getTimeFormat() == TimeFormat.DOUBLE ? TimeFormat.DOUBLE : TimeFormat.DATETIME,
                model.getConfiguration().getTimeRepresentation());
        List<Column> columns = Arrays.stream(model.getNodeTable().toArray())
                .filter(column -> column.isDynamic() && names.owns(column))
                .collect(Collectors.toList());
        listsOfNodes = Arrays.stream(model.getGraph().getNodes().toArray())
                .map(node -> takeLists(node, columns, text))
                .collect(Collectors.toList())
                .iterator();
    }

    private static String takeLists(Node node, List<Column> columns, GexfText text) {
        StringBuilder lists = new StringBuilder();
        for (Column column : columns) {
            TimeMap<?, ?> map = (TimeMap<?, ?>) node.getAttribute(column);
            if (map != null && GexfText.canList(GexfText.spells(map))) {
                lists.append("<attvalue for=\"")
                        .append(escaped(column.getId()))
                        .append("\" value=\"")
                        .append(escaped(text.values(GexfText.spells(map), map.toValuesArray())))
                        .append("\"/>\n");
                node.removeAttribute(column);
            }
        }
        return lists.toString();
    }

    private static String escaped(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;");
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        int start = offset;
        for (int at = offset; at < offset + length; at++) {
            if (characters[at] == '\n') {
                line.append(characters, start, at + 1 - start);
                endLine();
                start = at + 1;
            }
        }
        line.append(characters, start, offset + length - start);
    }

    /** The exporter starts a line for each element. A node that has lists also has an overall community. */
    private void endLine() throws IOException {
        String whole = line.toString();
        String bare = whole.stripLeading();
        line.setLength(0);
        inBody |= bare.startsWith("<nodes");
        out.write(inBody ? bare : whole);
        if (bare.startsWith("<node ")) {
            pending = listsOfNodes.next();
        } else if (bare.startsWith("<attvalues>")) {
            out.write(pending);
            pending = "";
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            endLine();
        }
    }
}
