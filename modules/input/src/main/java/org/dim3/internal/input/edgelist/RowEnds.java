package org.dim3.internal.input.edgelist;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;

/**
 * The nodes that each row's two cells stand for. Most cells are a node as they are. Only all of them together show
 * lists, other spellings of one id, and two kinds of node whose ids collide.
 */
final class RowEnds {
    private static final Pattern WHOLE_FLOAT = Pattern.compile("-?[0-9]+\\.0");
    private static final Pattern FRACTION = Pattern.compile("-?[0-9]*\\.[0-9]+");

    /** Receives one tie. */
    interface Visitor {
        void visit(int source, int target);
    }

    final TimedGraph graph;
    private final EdgeRows rows;
    private final Settings settings;
    private final List<String> cells;
    private final Map<String, List<String>> parts;
    private final Map<String, String> names = new HashMap<>();
    private final UnaryOperator<String> targetId;
    private final boolean plain;
    private final boolean together;
    private long crowded;
    private long lone;

    RowEnds(EdgeRows rows, List<String> declared, Settings settings, Consumer<String> warnings) {
        this.rows = rows;
        this.settings = settings;
        cells = rows.cells.ids();
        Columns columns = rows.firstColumns();
        together = columns.isTogether();
        Set<String> listed = new HashSet<>();
        for (int column : new int[] {columns.source(), columns.target()}) {
            if (columns.holdsLists(column)
                    || NodeLists.isNamedForLists(columns.names().get(column))) {
                rows.cellsOf(column == columns.source()).stream()
                        .mapToObj(cells::get)
                        .forEach(listed::add);
            }
        }
        parts = together ? NodeLists.all(cells, declared) : NodeLists.among(cells, declared, listed, warnings);
        if (!together && !parts.isEmpty()) {
            warnings.accept("Cells that list several nodes, such as " + Words.quote(Collections.min(parts.keySet()))
                    + ", became a tie for each. To keep such a name whole, put it in a node table. To tie those in one list to each other instead, name their column with "
                    + Words.TOGETHER + ".");
        }
        Set<String> known = new HashSet<>(declared);
        takeAddresses(known, warnings);
        takeWholeFloats(known, warnings);
        Optional<UnaryOperator<String>> renamed = TwoModes.targetIds(rows, this::idsOf, settings, warnings);
        targetId = renamed.orElse(UnaryOperator.identity());
        plain = parts.isEmpty() && renamed.isEmpty() && !together;
        graph = plain ? rows.cells : TimedGraph.ofEdgeList();
        if (!plain) {
            rows.declaredSources.stream().forEach(cell -> graph.node(cells.get(cell)));
            rows.declaredTargets.stream().forEach(cell -> graph.node(targetId.apply(cells.get(cell))));
        }
    }

    /** "Ada Lind &lt;ada@x.org&gt;" is the node ada@x.org, with a label. */
    private void takeAddresses(Set<String> declared, Consumer<String> warnings) {
        for (String cell : cells) {
            Map<String, String> found = declared.contains(cell) ? Map.of() : NodeLists.addresses(cell);
            if (!found.isEmpty()) {
                parts.put(cell, List.copyOf(found.keySet()));
                found.forEach((address, name) ->
                        names.merge(address, name, (one, other) -> one.compareTo(other) > 0 ? one : other));
            }
        }
        if (!names.isEmpty()) {
            warnings.accept("Where a name stands before an address, the address became the id and the name its label.");
        }
    }

    /** pandas and R write 2.0 for 2 in a column that has a gap. */
    private void takeWholeFloats(Set<String> declared, Consumer<String> warnings) {
        List<String> decimals = cells.stream()
                .filter(cell -> cell.indexOf('.') >= 0 && FRACTION.matcher(cell).matches())
                .collect(Collectors.toList());
        if (decimals.isEmpty()
                || !decimals.stream()
                        .allMatch(cell -> WHOLE_FLOAT.matcher(cell).matches() && !declared.contains(cell))) {
            return;
        }
        Set<String> known = new HashSet<>(cells);
        known.addAll(declared);
        if (decimals.stream().map(RowEnds::whole).anyMatch(known::contains)) {
            decimals.forEach(cell -> parts.put(cell, List.of(whole(cell))));
            String example = Collections.min(decimals);
            warnings.accept("Ids such as " + Words.quote(example) + " were read as " + Words.quote(whole(example))
                    + ", since whole numbers are written both ways.");
        }
    }

    private static String whole(String decimal) {
        return decimal.substring(0, decimal.length() - 2);
    }

    private List<String> idsOf(int cell) {
        return parts.getOrDefault(cells.get(cell), List.of(cells.get(cell)));
    }

    void forEach(int row, Visitor visitor) {
        if (plain) {
            visitor.visit(rows.sources.get(row), rows.targets.get(row));
            return;
        }
        List<String> sources = idsOf(rows.sources.get(row));
        List<String> targets = idsOf(rows.targets.get(row));
        long pairs = together ? sources.size() * (sources.size() - 1L) / 2 : (long) sources.size() * targets.size();
        // One node with a long list makes no more ties than the row has names.
        if (pairs > settings.pairsPerRow() && Math.min(sources.size(), targets.size()) > 1) {
            crowded++;
            return;
        }
        lone += together && pairs == 0 ? 1 : 0;
        for (int at = 0; at < sources.size(); at++) {
            for (String target : targets.subList(together ? at + 1 : 0, targets.size())) {
                visitor.visit(node(sources.get(at)), node(targetId.apply(target)));
            }
        }
    }

    private int node(String id) {
        int node = graph.node(id);
        String name = names.getOrDefault(id, "");
        if (!name.isEmpty()) {
            graph.setLabel(node, name);
        }
        return node;
    }

    /** Call it after the last row. */
    void explain(Consumer<String> warnings) {
        if (crowded > 0) {
            warnings.accept("Left out " + Words.count(crowded, "row") + " whose lists would each make more than "
                    + Words.count(settings.pairsPerRow(), "pair")
                    + ". Raise that with --pairs-per-row (in Gephi: Pairs from one row).");
        }
        if (lone > 0) {
            warnings.accept("Left out " + Words.count(lone, "row") + " with only one name in the list.");
        }
    }
}
