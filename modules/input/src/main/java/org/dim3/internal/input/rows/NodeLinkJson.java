package org.dim3.internal.input.rows;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.internal.model.machine.Memory;
import org.jspecify.annotations.Nullable;

/** A JSON graph of d3, networkx, graphology, Cytoscape or VOSviewer, as a table of links and a table of nodes. */
final class NodeLinkJson {
    private static final int BYTES_PER_BYTE = 25;
    private static final List<String> LINKS = List.of("links", "edges");
    private static final List<String> NODES = List.of("nodes", "items");

    private final List<Map<String, String>> nodes = new ArrayList<>();
    private final List<Map<String, String>> links = new ArrayList<>();
    private String direction = "";

    private NodeLinkJson() {}

    static List<Sheet> sheets(InputFile file) {
        Memory.require(BYTES_PER_BYTE * file.bytes(), "Reading " + file.name());
        NodeLinkJson graph = new NodeLinkJson();
        try (Reader text = file.text()) {
            graph.find(JsonParser.parseReader(text), 0);
        } catch (IOException | JsonParseException e) {
            throw new InputException(file.name() + " is not valid JSON, or is cut short.", e);
        }
        if (graph.links.isEmpty()) {
            throw new InputException(file.name()
                    + " is JSON with no list of 'links' or 'edges'. Write it as node-link JSON, or as CSV.");
        }
        graph.nameNodes();
        List<Sheet> sheets = new ArrayList<>(List.of(new Sheet(file, "", () -> new Records(graph.links))));
        if (!graph.nodes.isEmpty()) {
            sheets.add(new Sheet(file, "nodes", () -> new Records(graph.nodes)));
        }
        return sheets;
    }

    /** The lists may be at the top, or inside "network", "graph" or "elements". */
    private void find(JsonElement element, int depth) {
        if (element.isJsonArray()) {
            for (Map<String, String> record : records(element)) {
                (record.containsKey("source") || depth == 0 ? links : nodes).add(record);
            }
        } else if (element.isJsonObject() && depth < 3) {
            JsonObject object = element.getAsJsonObject();
            LINKS.forEach(key -> links.addAll(records(object.get(key))));
            NODES.forEach(key -> nodes.addAll(records(object.get(key))));
            String stated = text(object.get("directed"))
                    + (object.get("options") instanceof JsonObject
                            ? text(object.getAsJsonObject("options").get("type"))
                            : "");
            if (stated.matches("false|undirected") || (object.has("items") && object.has("links"))) {
                direction = "Undirected";
            } else if (stated.matches("true|directed")) {
                direction = "Directed";
            }
            Stream.of("network", "graph", "elements")
                    .filter(object::has)
                    .forEach(key -> find(object.get(key), depth + 1));
        }
    }

    private static List<Map<String, String>> records(@Nullable JsonElement list) {
        List<Map<String, String>> records = new ArrayList<>();
        if (list != null && list.isJsonArray()) {
            for (JsonElement item : list.getAsJsonArray()) {
                Map<String, String> record = new LinkedHashMap<>();
                if (item.isJsonObject()) {
                    flatten(item.getAsJsonObject(), record, true);
                }
                records.add(record);
            }
        }
        return records;
    }

    private static void flatten(JsonObject object, Map<String, String> record, boolean top) {
        for (Map.Entry<String, JsonElement> field : object.entrySet()) {
            if (top
                    && field.getValue().isJsonObject()
                    && field.getKey().matches("data|attributes|properties|weights|scores")) {
                flatten(field.getValue().getAsJsonObject(), record, false);
            } else {
                record.putIfAbsent(field.getKey().replaceFirst("^(source|target)_id$", "$1"), text(field.getValue()));
            }
        }
    }

    /** After a simulation, d3 holds the node itself at each end of a link. */
    private static String text(@Nullable JsonElement value) {
        JsonElement own = value instanceof JsonObject ? ((JsonObject) value).get("id") : value;
        return own != null && own.isJsonPrimitive() ? TextRows.trim(own.getAsString()) : "";
    }

    /** Older d3 and networkx give a link's ends as positions in the list of nodes. */
    private void nameNodes() {
        List<String> ids = new ArrayList<>();
        nodes.replaceAll(node -> {
            String id = Stream.of("id", "key", "name", "label")
                    .map(node::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(Integer.toString(ids.size()));
            ids.add(id);
            Map<String, String> row = new LinkedHashMap<>();
            row.put("Id", id);
            row.put("Label", node.getOrDefault("label", node.getOrDefault("name", "")));
            node.keySet().removeAll(List.of("id", "key", "name", "label"));
            row.putAll(node);
            return row;
        });
        Set<String> ends = links.stream()
                .flatMap(link -> Stream.of(link.get("source"), link.get("target")))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        boolean positions = !new HashSet<>(ids).containsAll(ends)
                && ends.stream().allMatch(end -> end.matches("[0-9]{1,9}") && Integer.parseInt(end) < ids.size());
        for (Map<String, String> link : links) {
            if (positions) {
                link.replaceAll(
                        (key, value) -> key.matches("source|target") ? ids.get(Integer.parseInt(value)) : value);
            }
            if (!direction.isEmpty()) {
                // Here a type is a kind of tie, and the graph says the direction.
                Optional.ofNullable(link.remove("type")).ifPresent(kind -> link.putIfAbsent("kind", kind));
                link.put("Type", direction);
            }
        }
    }

    /** A header of all the keys, and then a row for each record. */
    private static final class Records implements Rows {
        private final List<Map<String, String>> records;
        private final String[] header;
        private int next = -1;

        Records(List<Map<String, String>> records) {
            this.records = records;
            header = records.stream()
                    .flatMap(record -> record.keySet().stream())
                    .distinct()
                    .toArray(String[]::new);
        }

        @Override
        public String @Nullable [] next() {
            if (next == records.size() || header.length == 0) {
                return null;
            }
            int row = next++;
            return row < 0
                    ? header
                    : Arrays.stream(header)
                            .map(key -> records.get(row).getOrDefault(key, ""))
                            .toArray(String[]::new);
        }

        @Override
        public boolean isLiteral() {
            return true;
        }

        @Override
        public long line() {
            return next;
        }

        @Override
        public void close() {}
    }
}
