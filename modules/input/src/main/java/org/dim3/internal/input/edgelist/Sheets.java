package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.layout.Layouts;
import org.dim3.internal.input.layout.TieTable;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.Words;

/** Sorts the tables in some files into edge lists and node tables. */
public final class Sheets {
    final List<Sheet> edges = new ArrayList<>();
    final List<Sheet> nodes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final Settings settings;

    public Sheets(Settings settings) {
        this.settings = settings;
    }

    /** Adds a text file, a workbook or a JSON graph. */
    public void add(InputFile file) {
        add(Sheet.allIn(
                file,
                names -> NodeHeaders.ofEdges(names)
                        || NodeHeaders.surelyOfNodes(names)
                        || Layouts.isNamedHeader(names, settings),
                warnings::add));
    }

    /** Adds the sheets of one file. In a workbook, those with a known header are the data and the rest are notes. */
    private void add(List<Sheet> ofOneFile) {
        boolean nodeXl = ofOneFile.stream()
                .anyMatch(sheet -> sheet.title().equals("Edges")
                        && test(
                                sheet,
                                sample -> sample.header(names -> HeaderNames.find(names, "Vertex 1") >= 0) >= 0));
        List<Sheet> rest = new ArrayList<>();
        int before = edges.size() + nodes.size();
        for (Sheet sheet : ofOneFile) {
            if (nodeXl ? sheet.title().equals("Edges") : holdsEdges(sheet)) {
                edges.add(sheet);
            } else if (nodeXl ? sheet.title().equals("Vertices") : holdsNodes(sheet)) {
                nodes.add(sheet);
            } else if (ofOneFile.size() == 1
                    || test(sheet, sample -> !sample.rows().isEmpty())) {
                rest.add(sheet);
            }
        }
        if (!rest.isEmpty() && (edges.size() + nodes.size() == before || edges.isEmpty())) {
            List<Sheet> guessed = ofOneFile.size() == 1 ? List.copyOf(rest) : guess(rest);
            edges.addAll(guessed);
            rest.removeAll(guessed);
        }
        rest.forEach(sheet -> warnings.add("Skipped " + sheet.name()
                + (nodeXl
                        ? ", which is not NodeXL's Edges or Vertices."
                        : ", which has no Source and Target columns.")));
    }

    private boolean holdsEdges(Sheet sheet) {
        return test(
                sheet,
                sample -> sample.header(names -> NodeHeaders.ofEdges(names) || Layouts.isNamedHeader(names, settings))
                        >= 0);
    }

    /** The matrices and the like; or else the first table, and all that have its header. */
    private List<Sheet> guess(List<Sheet> sheets) {
        List<Sheet> shaped =
                those(sheets, sheet -> test(sheet, sample -> Layouts.special(sheet, sample, settings) != null));
        List<Sheet> tables = those(sheets, sheet -> test(sheet, sample -> sample.usualWidth() > 1));
        if (!shaped.isEmpty() || tables.isEmpty()) {
            return shaped.isEmpty() ? List.of(sheets.get(0)) : shaped;
        }
        List<String> header = header(tables.get(0));
        return those(tables, sheet -> header(sheet).equals(header));
    }

    private List<String> header(Sheet sheet) {
        return look(sheet, sample -> Layouts.of(sheet, sample, settings).header);
    }

    private static List<Sheet> those(List<Sheet> sheets, Predicate<Sheet> test) {
        return sheets.stream().filter(test).collect(Collectors.toList());
    }

    static boolean holdsNodes(Sheet sheet) {
        return test(sheet, sample -> {
            int header = sample.header(NodeHeaders::surelyOfNodes);
            // A comment such as "% id: 7" is no header.
            return header >= 0
                    && !sample.rows().get(header)[0].startsWith("%")
                    && sample.header(NodeHeaders::ofEdges) < 0;
        });
    }

    private interface Look<T> {
        T at(Sample sample) throws IOException;
    }

    private static boolean test(Sheet sheet, Look<Boolean> test) {
        return look(sheet, test);
    }

    private static <T> T look(Sheet sheet, Look<T> look) {
        try (Sample sample = sheet.open()) {
            return look.at(sample);
        } catch (IOException e) {
            throw sheet.file().unreadable(e);
        }
    }

    /** As much of the first edge list's plan as its first rows settle, for when the whole cannot be read. */
    public TablePlan sketch() {
        requireEdges();
        Sheet sheet = edges.get(0);
        return look(sheet, sample -> {
            TieTable layout = Layouts.of(sheet, sample, settings);
            TablePlan plan = new TablePlan(sheet.name(), layout);
            try {
                plan.setNodesAndWeight(new Columns(layout, settings, sheet.name(), warning -> {}));
            } catch (InputException question) {
                // The caller has this question already, and the columns stay undecided.
                return plan;
            }
            return plan;
        });
    }

    void requireEdges() {
        if (edges.isEmpty()) {
            throw new InputException(
                    nodes.isEmpty()
                            ? ("The workbook has no rows. " + String.join(" ", warnings)).strip()
                            : nodes.get(0).name() + " looks like a node table, with no Source and Target columns."
                                    + " Give an edge list too, and this table with --nodes.");
        }
    }

    NodeTable nodeTable(List<String> graphIds, Consumer<String> warn) {
        // A file for each period may bring its own nodes.
        boolean ownNodes = nodes.stream()
                        .map(Sheet::file)
                        .distinct()
                        .filter(file ->
                                edges.stream().anyMatch(sheet -> sheet.file().equals(file)))
                        .count()
                == nodes.size();
        if (nodes.size() > 1 && !ownNodes) {
            throw new InputException("There is more than one node table: "
                    + Words.quoteAll(nodes.stream().map(Sheet::name).collect(Collectors.toList()))
                    + ". Join them into one, or name one with --nodes.");
        }
        NodeTable all = nodes.isEmpty() ? NodeTable.empty() : NodeTable.read(nodes.get(0), graphIds, warn);
        nodes.stream().skip(1).forEach(sheet -> all.append(NodeTable.read(sheet, graphIds, warn)));
        return all;
    }
}
