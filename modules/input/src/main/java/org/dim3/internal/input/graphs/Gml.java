package org.dim3.internal.input.graphs;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/**
 * Reads GML. Gephi's importer makes a graph directed if it says nothing, and loses values that stand beside a bracket,
 * in a file with Windows line ends, or in a column with both whole numbers and fractions.
 */
final class Gml {
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]{1,18}");
    private static final Pattern REAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Set<String> OWN_KEYS =
            Set.of("id", "label", "source", "target", "weight", "value", "directed");

    private final GmlTokens tokens;
    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final List<Map<String, Object>> edges = new ArrayList<>();
    private int graphs;
    private boolean directed;

    private Gml(GmlTokens tokens) {
        this.tokens = tokens;
    }

    static void read(InputFile file, ContainerLoader loader) throws IOException {
        try (Reader text = file.text()) {
            Gml gml = new Gml(new GmlTokens(text, file.name()));
            gml.list(0, new HashMap<>());
            if (gml.graphs != 1) {
                throw new InputException(
                        file.name() + " holds " + Words.count(gml.graphs, "GML graph") + ". Give one in each file.");
            }
            gml.addNodes(loader, file.name());
            gml.addEdges(loader, file.name());
        }
    }

    /** Reads up to the closing bracket. Lists inside a node or an edge, such as its graphics, are flattened. */
    private void list(int depth, Map<String, Object> values) throws IOException {
        if (depth > Limits.NESTING) {
            throw tokens.broken("has lists nested more than " + Limits.NESTING + " deep");
        }
        for (String token = tokens.next(); depth == 0 ? token != null : !"]".equals(token); token = tokens.next()) {
            String value = token == null || tokens.wasQuoted() || token.matches("[\\[\\]]") ? null : tokens.next();
            if (token == null || value == null || (value.equals("]") && !tokens.wasQuoted())) {
                throw tokens.broken("is not a key and its value, so the file is cut short or is not GML");
            }
            String key = token.toLowerCase(Locale.ROOT);
            if (tokens.wasQuoted() || !value.equals("[")) {
                if (depth < 3 || !OWN_KEYS.contains(key)) {
                    values.put(key, tokens.wasQuoted() ? value : number(value));
                }
            } else if (depth >= 2) {
                list(depth + 1, values);
            } else {
                Map<String, Object> inner = new LinkedHashMap<>();
                list(depth + 1, inner);
                keep(depth == 0 ? "/" + key : key, inner);
            }
        }
    }

    private void keep(String key, Map<String, Object> list) {
        if (key.equals("/graph")) {
            graphs++;
            directed = isOn(list.get("directed"));
        } else if (key.equals("node") || key.equals("edge")) {
            (key.equals("node") ? nodes : edges).add(list);
        }
    }

    private static Object number(String text) {
        if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return REAL.matcher(text).matches() && !text.matches("[0-9]+") ? Double.valueOf(text) : text;
    }

    private static boolean isOn(@Nullable Object flag) {
        return String.valueOf(flag).matches("(?i)1|true");
    }

    private void addNodes(ContainerLoader loader, String file) {
        List<NodeDraft> drafts = new ArrayList<>();
        for (Map<String, Object> values : nodes) {
            NodeDraft node = loader.factory().newNodeDraft(required(values, "id", file));
            for (String key : List.of("x", "y", "z", "w", "h", "d")) {
                if (values.get(key) instanceof Number) {
                    place(node, key, ((Number) values.remove(key)).floatValue());
                }
            }
            loader.addNode(node);
            drafts.add(node);
        }
        addValues(nodes, drafts);
    }

    private static void place(NodeDraft node, String key, float value) {
        Map<String, Consumer<Float>> setters =
                Map.of("x", node::setX, "y", node::setY, "z", node::setZ, "w", node::setSize);
        setters.getOrDefault(key, ignored -> {}).accept(value);
    }

    private void addEdges(ContainerLoader loader, String file) {
        List<EdgeDraft> drafts = new ArrayList<>();
        boolean uniqueIds = edges.stream()
                        .map(edge -> edge.get("id"))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == edges.size();
        for (Map<String, Object> values : edges) {
            Object id = values.remove("id");
            EdgeDraft edge = uniqueIds
                    ? loader.factory().newEdgeDraft(String.valueOf(id))
                    : loader.factory().newEdgeDraft();
            edge.setSource(loader.getNode(required(values, "source", file)));
            edge.setTarget(loader.getNode(required(values, "target", file)));
            Object weight = values.remove(values.containsKey("weight") ? "weight" : "value");
            Object number = weight == null ? null : number(weight.toString());
            if (number instanceof Number) {
                edge.setWeight(((Number) number).doubleValue());
            } else if (weight != null) {
                values.put("value", weight);
            }
            boolean own = values.containsKey("directed") ? isOn(values.remove("directed")) : directed;
            Containers.direct(edge, own, own != directed);
            loader.addEdge(edge);
            drafts.add(edge);
        }
        addValues(edges, drafts);
    }

    private static String required(Map<String, Object> values, String key, String file) {
        Object value = values.remove(key);
        if (value == null || value.toString().isEmpty()) {
            throw new InputException(
                    file + " has " + (key.equals("id") ? "a node" : "an edge") + " with no " + key + ".");
        }
        return value.toString();
    }

    /** A column is of the widest type among its values. */
    private static void addValues(List<Map<String, Object>> elements, List<? extends ElementDraft> drafts) {
        Map<String, Set<Class<?>>> types = new HashMap<>();
        elements.forEach(values -> values.forEach((key, value) ->
                types.computeIfAbsent(key, any -> new HashSet<>()).add(value.getClass())));
        for (int at = 0; at < drafts.size(); at++) {
            ElementDraft draft = drafts.get(at);
            elements.get(at).forEach((key, value) -> {
                Set<Class<?>> seen = types.getOrDefault(key, Set.of());
                if (key.equals("label")) {
                    draft.setLabel(value.toString());
                } else if (key.equals("fill")) {
                    draft.setColor(value.toString());
                } else if (seen.contains(String.class)) {
                    draft.setValue(key, value.toString());
                } else {
                    draft.setValue(key, seen.contains(Double.class) ? Double.valueOf(value.toString()) : value);
                }
            });
        }
    }
}
