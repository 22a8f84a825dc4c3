package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Rows of any length with no header: a node, then all its neighbours. Cytoscape's SIF has the kind of tie between. */
final class AdjacencyList extends Unfolded {
    private static final int TELLING_WIDTHS = 3;

    private final boolean kinds;
    private final List<String> alone = new ArrayList<>();
    private final Set<String> named = new HashSet<>();

    private AdjacencyList(Sample sample, boolean kinds, Settings settings) {
        super(sample, settings);
        this.kinds = kinds;
    }

    static @Nullable TieTable recognise(Sheet sheet, Sample sample, Settings settings) throws IOException {
        boolean sif = sheet.file().extension().equals("sif");
        if (!sif && !sheet.file().extension().equals("adjlist") && !isRagged(sample)) {
            return null;
        }
        List<String> header = List.of("Source", "Target", "Kind");
        return TieTable.of(
                new AdjacencyList(sample, sif, settings), header.subList(0, sif ? 3 : 2), "an adjacency list");
    }

    /** Each node has one row, the rows differ in length, and their later cells are nodes too. */
    private static boolean isRagged(Sample sample) {
        List<String[]> rows = sample.content().stream()
                .filter(row -> !Comments.isPossible(row[0]))
                .collect(Collectors.toList());
        Set<String> nodes = new HashSet<>();
        if (!rows.stream().allMatch(row -> nodes.add(row[0])) || sample.header(NodeHeaders::ofEdges) >= 0) {
            return false;
        }
        rows.stream().filter(row -> row.length > 1).forEach(row -> nodes.add(row[1]));
        List<String> later = rows.stream()
                .flatMap(row -> Arrays.stream(row).skip(2))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toList());
        long widths = rows.stream()
                .mapToInt(Sample::width)
                .filter(width -> width > 1)
                .distinct()
                .count();
        boolean numbers = later.stream().anyMatch(PlainList::isValue);
        boolean headed = Arrays.stream(sample.rows().get(0))
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .noneMatch(cell ->
                        rows.stream().skip(1).anyMatch(row -> Arrays.asList(row).contains(cell)));
        return widths >= (numbers ? TELLING_WIDTHS : 2)
                && !headed
                && (2 * later.stream().filter(nodes::contains).count() > later.size()
                        || (!sample.isWhole() && widths > 2 * TELLING_WIDTHS));
    }

    @Override
    void unfold(String[] row) {
        if (Comments.isPossible(row[0]) && named.isEmpty()) {
            return;
        }
        int first = kinds ? 2 : 1;
        if (Sample.width(row) <= first) {
            alone.add(row[0]);
        }
        for (int at = first; at < row.length; at++) {
            if (!row[at].isEmpty()) {
                add(kinds ? new String[] {row[0], row[at], row[1]} : new String[] {row[0], row[at]});
                named.add(row[0]);
                named.add(row[at]);
            }
        }
    }

    @Override
    void finish() {
        alone.removeIf(named::contains);
        if (!alone.isEmpty()) {
            note("Left out " + Words.count(alone.size(), "node") + " with no tie, such as " + Words.quote(alone.get(0))
                    + ".");
        }
    }
}
