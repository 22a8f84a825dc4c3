package org.dim3.internal.input.graphs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.model.snapshots.Words;

/** Keeps what Gephi drops from GraphML: edges with a used id or in a nested graph, and the default weight. */
final class GraphmlRepair extends XmlCopy {
    private static final String OF_NODES = " of nodes";

    /** For each element that is open in the file, whether it is open in the copy. */
    private final Deque<Boolean> written = new ArrayDeque<>();
    /** For each graph that is open, whether its edges are directed by default. */
    private final Deque<Boolean> directed = new ArrayDeque<>();

    private final Set<String> edgeIds = new HashSet<>();
    private final Set<String> sharedKeys = new HashSet<>();
    private boolean inEdge;
    private String weightKey = "";
    private boolean inWeightKey;
    private boolean inDefault;
    private String defaultWeight = "";
    private boolean weighted;
    private long repeatedIds;
    private long hyperedges;

    @Override
    void start(String element, Map<String, String> attributes, XMLStreamWriter out) throws XMLStreamException {
        boolean nested = element.equals("graph") && !directed.isEmpty();
        if (element.equals("graph")) {
            String outer = nested && !directed.element() ? "undirected" : "directed";
            directed.push(!attributes.getOrDefault("edgedefault", outer).strip().equalsIgnoreCase("undirected"));
        } else if (element.equals("key")) {
            if (attributes.getOrDefault("for", "all").equals("all")) {
                splitKey(attributes, out);
            }
            inWeightKey =
                    "weight".equalsIgnoreCase(attributes.get("attr.name")) && "edge".equals(attributes.get("for"));
            weightKey = inWeightKey ? attributes.getOrDefault("id", "") : weightKey;
        } else if (element.equals("edge") && !directed.isEmpty()) {
            repairEdge(attributes);
        }
        inEdge = element.equals("edge") || (inEdge && !element.equals("node"));
        if (!inEdge && element.equals("data") && sharedKeys.contains(attributes.get("key"))) {
            attributes.put("key", attributes.get("key") + OF_NODES);
        }
        inDefault = inWeightKey && element.equals("default");
        weighted |= element.equals("data") && weightKey.equals(attributes.get("key"));
        hyperedges += element.equals("hyperedge") ? 1 : 0;
        if (!nested) {
            open(element, attributes, out);
        } else if (written.element()) {
            // The inner graph's nodes and edges follow their parent instead.
            out.writeEndElement();
            written.pop();
            written.push(false);
        }
        written.push(!nested);
    }

    /** Gephi ignores a key that is for all elements, so the nodes get a copy and the edges keep it. */
    private void splitKey(Map<String, String> key, XMLStreamWriter out) throws XMLStreamException {
        Map<String, String> copy = new TreeMap<>(key);
        copy.put("id", key.get("id") + OF_NODES);
        copy.put("for", "node");
        open("key", copy, out);
        out.writeEndElement();
        sharedKeys.add(key.getOrDefault("id", ""));
        key.put("for", "edge");
    }

    private void repairEdge(Map<String, String> attributes) {
        weighted = false;
        String id = attributes.get("id");
        if (id != null && !edgeIds.add(id)) {
            attributes.put("id", id + " (" + ++repeatedIds + ")");
        }
        String own = attributes.get("directed");
        boolean isDirected = own == null ? directed.element() : !own.strip().matches("(?i)false|0");
        attributes.put("directed", Boolean.toString(isDirected));
        if (isDirected != directed.getLast()) {
            // One pair can have both a directed and an undirected edge only if their kinds differ.
            attributes.putIfAbsent("label", isDirected ? "directed" : "undirected");
        }
    }

    @Override
    void see(String text) {
        defaultWeight += inDefault ? text.strip() : "";
    }

    @Override
    void end(String element, XMLStreamWriter out) throws XMLStreamException {
        inDefault = false;
        if (element.equals("graph")) {
            directed.pop();
        }
        if (written.pop()) {
            if (element.equals("edge") && !weighted && !defaultWeight.isEmpty()) {
                open("data", Map.of("key", weightKey), out);
                out.writeCharacters(defaultWeight);
                out.writeEndElement();
            }
            out.writeEndElement();
        }
    }

    void explain(String file, Consumer<String> warnings) {
        if (repeatedIds > 0) {
            warnings.accept("Kept " + Words.count(repeatedIds, "edge") + " in " + file + " whose id was used before.");
        }
        if (hyperedges > 0) {
            warnings.accept(
                    "Left out " + Words.count(hyperedges, "hyperedge") + " in " + file + ": a tie joins two nodes.");
        }
    }
}
