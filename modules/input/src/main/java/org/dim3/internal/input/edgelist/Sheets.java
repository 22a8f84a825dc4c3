package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.Words;

/** Sorts the tables in some files into edge lists and node tables. */
public final class Sheets {
    final List<Sheet> edges = new ArrayList<>();
    final List<Sheet> nodes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** Whether the names are those of an edge list or a node table. */
    public static boolean isHeader(List<String> names) {
        return Headers.ofEdges(names) || Headers.surelyOfNodes(names);
    }

    /** Adds the sheets of one file. In a workbook, those with a known header are the data and the rest are notes. */
    public void add(List<Sheet> ofOneFile) {
        List<Sheet> rest = new ArrayList<>();
        int before = edges.size() + nodes.size();
        for (Sheet sheet : ofOneFile) {
            if (test(sheet, sample -> sample.header(Headers::ofEdges) >= 0)) {
                edges.add(sheet);
            } else if (holdsNodes(sheet)) {
                nodes.add(sheet);
            } else if (ofOneFile.size() == 1
                    || test(sheet, sample -> !sample.rows().isEmpty())) {
                rest.add(sheet);
            }
        }
        if (edges.size() + nodes.size() == before || edges.isEmpty()) {
            List<Sheet> matrices = rest.stream()
                    .filter(sheet -> test(sheet, MatrixRows::matches))
                    .collect(Collectors.toList());
            List<Sheet> guessed = matrices.isEmpty() ? rest.subList(0, Math.min(1, rest.size())) : matrices;
            edges.addAll(guessed);
            rest.removeAll(List.copyOf(guessed));
        }
        rest.forEach(sheet -> warnings.add("Skipped " + sheet.name() + ", which has no Source and Target columns."));
    }

    static boolean holdsNodes(Sheet sheet) {
        return test(sheet, sample -> sample.header(Headers::ofEdges) < 0 && sample.header(Headers::surelyOfNodes) >= 0);
    }

    private static boolean test(Sheet sheet, Predicate<Sample> test) {
        try (Sample sample = sheet.open()) {
            return test.test(sample);
        } catch (IOException e) {
            throw sheet.file().unreadable(e);
        }
    }

    void requireEdges() {
        if (edges.isEmpty()) {
            throw new InputException(
                    nodes.isEmpty()
                            ? "The workbook has no rows."
                            : nodes.get(0).name() + " looks like a node table, with no Source and Target columns."
                                    + " Give an edge list too, and this table with --nodes.");
        }
    }

    NodeTable nodeTable(Consumer<String> warn) {
        if (nodes.size() > 1) {
            throw new InputException("There is more than one node table: "
                    + Words.quoteAll(nodes.stream().map(Sheet::name).collect(Collectors.toList()))
                    + ". Join them into one, or name one with --nodes.");
        }
        return nodes.isEmpty() ? NodeTable.empty() : NodeTable.read(nodes.get(0), warn);
    }
}
