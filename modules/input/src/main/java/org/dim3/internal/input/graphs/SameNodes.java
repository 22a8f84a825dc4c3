package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.NodeDraft;

/** Matches the nodes of several files by name, where their ids are only positions, as igraph's and Pajek's are. */
final class SameNodes {
    private static final Pattern POSITION = Pattern.compile("[nv]?([0-9]{1,9})");

    private SameNodes() {}

    /** Returns each file's new ids by the old, or an empty list if the ids already mean the same in all. */
    static List<Map<String, String>> newIds(List<GraphImport> files, Consumer<String> warnings) {
        if (files.size() < 2) {
            return List.of();
        }
        List<ContainerUnloader> graphs =
                files.stream().map(file -> file.container().getUnloader()).collect(Collectors.toList());
        boolean positions = graphs.stream().allMatch(SameNodes::countsNodes);
        String repeated = "";
        for (String column : List.of("name", "label", "id")) {
            List<Map<String, String>> names =
                    graphs.stream().map(graph -> names(graph, column)).collect(Collectors.toList());
            if (IntStream.range(0, graphs.size())
                    .anyMatch(file -> names.get(file).size() < graphs.get(file).getNodeCount())) {
                continue;
            }
            if (names.stream().allMatch(ofOne -> ofOne.keySet().equals(new HashSet<>(ofOne.values())))) {
                // Labels that only repeat the ids are no names.
                continue;
            }
            if (!(positions ? idsChangeTheirName(names) : mostNamesChangeTheirId(names))) {
                return List.of();
            }
            if (names.stream().allMatch(ofOne -> new HashSet<>(ofOne.values()).size() == ofOne.size())) {
                warnings.accept("The files number their nodes differently, so nodes were matched by their " + column
                        + ", which became their id.");
                return names;
            }
            repeated = column;
        }
        if (positions && !repeated.isEmpty()) {
            throw new InputException(
                    "The files number their nodes differently, and some nodes of one file have the same " + repeated
                            + ", so they cannot be matched. Give each node a name of its own.");
        }
        if (positions
                && graphs.stream()
                                .mapToInt(ContainerUnloader::getNodeCount)
                                .distinct()
                                .count()
                        > 1) {
            warnings.accept(
                    "Not every node in " + files.get(0).name()
                            + " and the other files has a name, so they were matched by number. That is right only if a node has one number in all files.");
        }
        return List.of();
    }

    private static boolean countsNodes(ContainerUnloader graph) {
        for (NodeDraft node : graph.getNodes()) {
            Matcher position = POSITION.matcher(node.getId());
            if (!position.matches() || Integer.parseInt(position.group(1)) > graph.getNodeCount()) {
                return false;
            }
        }
        return true;
    }

    /** By id, for the nodes that have one. */
    private static Map<String, String> names(ContainerUnloader graph, String title) {
        String key = "";
        for (ColumnDraft column : graph.getNodeColumns()) {
            key = !column.isDynamic()
                            && title.equalsIgnoreCase(Objects.requireNonNullElse(column.getTitle(), column.getId()))
                    ? column.getId()
                    : key;
        }
        Map<String, String> names = new HashMap<>();
        for (NodeDraft node : graph.getNodes()) {
            Object name = !key.isEmpty() ? node.getValue(key) : title.equals("label") ? node.getLabel() : null;
            if (name != null && !name.toString().isBlank()) {
                names.put(node.getId(), name.toString().strip());
            }
        }
        return names;
    }

    private static boolean idsChangeTheirName(List<Map<String, String>> files) {
        Map<String, String> first = new HashMap<>();
        return files.stream()
                .flatMap(names -> names.entrySet().stream())
                .anyMatch(node -> !first.computeIfAbsent(node.getKey(), id -> node.getValue())
                        .equals(node.getValue()));
    }

    /** Ids that are not positions are trusted, unless they fail to follow most of the names that recur. */
    private static boolean mostNamesChangeTheirId(List<Map<String, String>> files) {
        Map<String, List<String>> ids = new HashMap<>();
        files.forEach(names -> names.forEach((id, name) ->
                ids.computeIfAbsent(name, any -> new ArrayList<>()).add(id)));
        ids.values().removeIf(ofOne -> ofOne.size() < 2);
        return 2
                        * ids.values().stream()
                                .filter(ofOne -> new HashSet<>(ofOne).size() > 1)
                                .count()
                > ids.size();
    }
}
