package org.dim3.internal.input.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Lines;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/** Reads Pajek's .net and .paj files. Gephi's importer knows no times, relations or matrices, and directs every edge. */
final class Pajek {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\S+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?");
    private static final Set<String> TIES = Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

    private final Lines lines;
    private final String file;
    private final ContainerLoader loader;
    private final PajekTimes times = new PajekTimes();
    private final Map<String, String> relations = new HashMap<>();
    private final List<EdgeDraft> arcs = new ArrayList<>();
    private final List<EdgeDraft> edges = new ArrayList<>();
    private final List<NodeDraft> nodes = new ArrayList<>();
    private String section = "";
    private String relation = "";
    /** The name of the partition or vector that is being read. */
    private String column = "";

    private boolean columnFits;
    private int networks;
    private int firstMode;
    /** How many values of a matrix, partition or vector have been read. */
    private long position;

    private Pajek(Lines lines, String file, ContainerLoader loader) {
        this.lines = lines;
        this.file = file;
        this.loader = loader;
    }

    static void read(InputFile file, ContainerLoader loader, Consumer<String> warnings) throws IOException {
        try (Lines lines = new Lines(file)) {
            Pajek pajek = new Pajek(lines, file.name(), loader);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.startsWith("%") && !line.startsWith("#")) {
                    pajek.read(TOKEN.matcher(line)
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.toCollection(ArrayList::new)));
                }
            }
            pajek.finish(warnings);
        }
    }

    private void read(List<String> words) {
        if (words.isEmpty()) {
            return;
        }
        if (words.get(0).startsWith("*")) {
            requireWholeMatrix();
            heading(words.get(0), words.subList(1, words.size()));
        } else if (section.equals("*vertices")) {
            vertex(words);
        } else if (section.equals("*matrix")) {
            words.forEach(this::entry);
        } else if (TIES.contains(section)) {
            ties(words);
        } else if (columnFits && position < nodes.size()) {
            nodes.get((int) position++)
                    .setValue(
                            column,
                            section.equals("*vector")
                                    ? (Object) number(words.get(0))
                                    : (Object) (int) number(words.get(0)));
        }
    }

    private void heading(String written, List<String> rest) {
        String heading = written.toLowerCase(Locale.ROOT);
        position = 0;
        if (heading.equals("*events")) {
            throw lines.broken(
                    "starts a list of time events, which DIM3 does not read. Save the network from Pajek with its times in brackets");
        } else if (!TIES.contains(heading)
                && !heading.matches(
                        "\\*(network|vertices|partition|vector|permutation|cluster|hierarchy|description)")) {
            throw lines.broken("starts the section " + Words.quote(written)
                    + ", which is not Pajek's. Ties belong under *Arcs or *Edges");
        } else if (heading.equals("*vertices")
                && !section.matches("|\\*network")
                && !section.equals("*vertices")
                && !TIES.contains(section)) {
            columnFits = networks == 1
                    && section.matches("\\*partition|\\*vector")
                    && rest.equals(List.of(Integer.toString(nodes.size())));
        } else if (heading.equals("*vertices")) {
            section = networks++ == 0 ? heading : "";
            if (networks == 1) {
                declare(rest);
            }
        } else {
            section = networks > 1 && TIES.contains(heading) ? "" : heading;
            columnFits = false;
            column = heading.substring(1) + " " + String.join(" ", rest);
            relation = TIES.contains(heading) && !rest.isEmpty() && rest.get(0).startsWith(":")
                    ? rest.get(0).substring(1)
                    : "";
            if (!relation.isEmpty() && rest.size() > 1) {
                relations.put(relation, unquoted(rest.get(1)));
            }
        }
    }

    private void declare(List<String> sizes) {
        long count = (long) number(sizes.isEmpty() ? "" : sizes.get(0));
        Limits.requireRoomForNodes(count, Containers.BYTES_PER_ELEMENT, file);
        firstMode = sizes.size() > 1 && sizes.get(1).matches("[0-9]+")
                ? (int) Math.min(count, (long) number(sizes.get(1)))
                : 0;
        firstMode = firstMode == count ? 0 : firstMode;
        for (int id = 1; id <= count; id++) {
            nodes.add(loader.factory().newNodeDraft(Integer.toString(id)));
            loader.addNode(nodes.get(id - 1));
        }
    }

    private void vertex(List<String> words) {
        NodeDraft node = node(words.get(0));
        takeTimes(node, words);
        boolean labelled =
                words.size() > 1 && !(words.size() == 3 && words.stream().allMatch(NUMBER.asMatchPredicate()));
        if (labelled && !unquoted(words.get(1)).isEmpty()) {
            node.setLabel(unquoted(words.get(1)));
        }
        int x = labelled ? 2 : 1;
        if (words.size() > x + 1 && words.subList(x, x + 2).stream().allMatch(NUMBER.asMatchPredicate())) {
            node.setX((float) number(words.get(x)));
            node.setY((float) number(words.get(x + 1)));
        }
        int colour = words.lastIndexOf("ic");
        if (colour > 1 && colour + 1 < words.size()) {
            node.setColor(words.get(colour + 1));
        }
    }

    private void ties(List<String> words) {
        String own = words.get(0).endsWith(":") ? words.remove(0).replace(":", "") : relation;
        boolean list = section.endsWith("list");
        if (words.size() < (list ? 1 : 2)) {
            throw lines.broken("does not name two vertices");
        }
        for (String target : words.subList(1, list ? words.size() : 2)) {
            EdgeDraft edge = tie(node(words.get(0)), node(target), section.startsWith("*arcs"), own);
            if (!list && words.size() > 2 && words.get(2).matches("[-+.0-9].*")) {
                edge.setWeight(number(words.get(2)));
            }
            takeTimes(edge, new ArrayList<>(words));
        }
    }

    /** With two modes, the rows are the first and the columns the second. */
    private void entry(String word) {
        if (position >= matrixSize()) {
            throw lines.broken("goes past the end of the matrix");
        }
        int width = nodes.size() - firstMode;
        if (number(word) != 0) {
            tie(
                            nodes.get((int) (position / width)),
                            nodes.get(firstMode + (int) (position % width)),
                            firstMode == 0,
                            relation)
                    .setWeight(number(word));
        }
        position++;
    }

    private long matrixSize() {
        return (long) (firstMode == 0 ? nodes.size() : firstMode) * (nodes.size() - firstMode);
    }

    private void requireWholeMatrix() {
        if (section.equals("*matrix") && position < matrixSize()) {
            throw lines.broken("ends a matrix that is cut short");
        }
    }

    private EdgeDraft tie(NodeDraft source, NodeDraft target, boolean directed, String kind) {
        Limits.requireRoomForText(arcs.size() + edges.size(), Containers.BYTES_PER_ELEMENT / 200);
        EdgeDraft edge = loader.factory().newEdgeDraft();
        edge.setSource(source);
        edge.setTarget(target);
        if (!kind.isEmpty()) {
            edge.setValue("relation", relations.getOrDefault(kind, kind));
        }
        (directed ? arcs : edges).add(edge);
        return edge;
    }

    private void takeTimes(ElementDraft element, List<String> words) {
        for (String word : List.copyOf(words)) {
            if (word.startsWith("[") && word.endsWith("]")) {
                times.add(element, word, lines);
                words.remove(word);
            }
        }
    }

    private NodeDraft node(String word) {
        int id = word.matches("-?[0-9]{1,9}") ? Math.abs(Integer.parseInt(word)) : 0;
        if (id < 1 || id > nodes.size()) {
            throw lines.broken(
                    "names the vertex " + Words.quote(word) + ", but they are numbered from 1 to " + nodes.size());
        }
        return nodes.get(id - 1);
    }

    private double number(String word) {
        if (!NUMBER.matcher(word).matches()) {
            throw lines.broken("has " + Words.quote(word) + " where a number belongs");
        }
        return Double.parseDouble(word);
    }

    private static String unquoted(String word) {
        return word.replaceAll("^\"|\"$", "").strip();
    }

    private void finish(Consumer<String> warnings) {
        requireWholeMatrix();
        if (networks == 0) {
            throw new InputException(file + " is not a Pajek file: it has no line such as *Vertices 10.");
        }
        times.write(loader);
        arcs.forEach(arc -> Containers.direct(arc, true, false));
        edges.forEach(edge -> Containers.direct(edge, false, !arcs.isEmpty()));
        arcs.forEach(loader::addEdge);
        edges.forEach(loader::addEdge);
        if (networks > 1) {
            warnings.accept(file + " holds " + networks
                    + " networks, and only the first was read. If they are periods, save each as a file of its own.");
        }
    }
}
