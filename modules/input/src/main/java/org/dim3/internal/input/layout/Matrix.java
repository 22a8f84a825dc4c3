package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** An adjacency matrix, with or without names. If rows and columns are not the same nodes, it has two modes. */
final class Matrix extends Unfolded {
    static final List<String> HEADER = List.of("Source", "Target", "Weight");
    /** A table of numbers that is wider than this is no edge list. */
    private static final int WIDEST_LIST = 5;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |row |column )?(totals?|sum)");

    /** Where the nodes are named. */
    private enum Names {
        NOWHERE,
        TOP,
        TOP_AND_SIDE
    }

    private final String name;
    private final List<String> targets;
    private final Names names;
    private final boolean oneMode;
    private final BitSet tied = new BitSet();
    private String source = "";
    private int rows;

    private Matrix(String name, Sample sample, List<String> targets, Names names, boolean oneMode, Settings settings) {
        super(sample, settings);
        this.name = name;
        this.targets = targets;
        this.names = names;
        this.oneMode = oneMode;
    }

    static @Nullable TieTable recognise(Sheet sheet, Sample sample, Settings settings) throws IOException {
        List<String[]> rows = sample.body();
        if (rows.size() < 2 || rows.get(1).length < 3) {
            return null;
        }
        Matrix matrix = withNames(sheet, sample, settings);
        matrix = matrix != null ? matrix : withNamesOnTop(sheet.name(), sample, settings);
        matrix = matrix != null ? matrix : withoutNames(sheet, sample, settings);
        if (matrix == null) {
            refuseIfUntidy(sheet.name(), rows);
            return null;
        }
        sample.skipTo(sample.rows().indexOf(rows.get(matrix.names == Names.NOWHERE ? 0 : 1)));
        TieTable layout =
                TieTable.of(matrix, HEADER, matrix.oneMode ? "a square matrix" : "a matrix of two kinds of node");
        layout.modes = matrix.oneMode ? Modes.ONE : Modes.TWO;
        layout.undirected = !matrix.oneMode;
        return layout;
    }

    /** A published table whose top row names the nodes of its first column would give nonsense as an edge list. */
    private static void refuseIfUntidy(String name, List<String[]> rows) {
        for (int top = 0; top < Math.min(WIDEST_LIST, rows.size()); top++) {
            List<String[]> below = rows.subList(top + 1, rows.size());
            Set<String> side = below.stream().map(row -> row[0]).collect(Collectors.toSet());
            long named = Arrays.stream(rows.get(top))
                    .skip(1)
                    .distinct()
                    .filter(cell -> !isEntry(cell) && side.contains(cell))
                    .count();
            if (named > 2
                    && 2 * named > side.size()
                    && 3
                                    * entries(below, 1)
                                            .filter(cell -> !cell.isEmpty() && isEntry(cell))
                                            .count()
                            > entries(below, 1).filter(cell -> !cell.isEmpty()).count()) {
                throw new InputException(
                        name
                                + " looks like a matrix, but has more than one header row or column, or text among its numbers. Keep one row and one column of names, and one number for each pair.");
            }
        }
    }

    /** R turns "Ada Lind" above a column into Ada.Lind, 7 into X7, and no name into V7. */
    private static boolean isRenamed(String column, String row) {
        return HeaderNames.key(column).matches("[xv]?" + Pattern.quote(HeaderNames.key(row)));
    }

    private static @Nullable Matrix withNames(Sheet sheet, Sample sample, Settings settings) throws IOException {
        String name = sheet.name();
        String[] top = sample.body().get(0);
        List<String[]> body = sample.body().subList(1, sample.body().size());
        // R leaves the corner out.
        boolean cornerless = body.stream().allMatch(row -> row.length == top.length + 1 && !row[top.length].isEmpty());
        List<String> targets = List.of(top).subList(cornerless ? 0 : 1, Sample.width(top));
        Set<String> sources = new HashSet<>();
        if (targets.size() < 2
                || targets.contains("")
                || new HashSet<>(targets).size() < targets.size()
                || !body.stream().allMatch(row -> sources.add(row[0]))
                || !entries(body, 1).allMatch(Unfolded::isEntry)) {
            return null;
        }
        boolean marked = cornerless || top[0].isEmpty();
        boolean numbered = targets.stream().allMatch(PlainList::isValue);
        boolean renamed = !targets.containsAll(sources)
                && body.size() <= targets.size()
                && IntStream.range(0, body.size()).allMatch(at -> isRenamed(targets.get(at), body.get(at)[0]));
        if ((renamed || targets.containsAll(sources))
                && (body.size() == targets.size() || !sample.isWhole())
                && (marked || !numbered || !PlainList.isValue(top[0]))) {
            return new Matrix(
                    name, sample, renamed ? side(sheet, targets.size()) : targets, Names.TOP_AND_SIDE, true, settings);
        }
        boolean binary = entries(body, 1).allMatch(cell -> cell.matches("[01]?"));
        boolean columnNames = NodeHeaders.ofEdges(List.of(top))
                || (targets.stream().anyMatch(NodeHeaders::isFamiliar) && !(binary && targets.size() > 2));
        boolean sparse =
                4 * entries(body, 1).filter(cell -> cell.matches("0?|0\\.0*")).count()
                                >= (long) body.size() * targets.size()
                        || entries(body, 1).anyMatch(Unfolded::isMark);
        boolean named = sources.stream().noneMatch(PlainList::isValue);
        boolean headed = marked || !numbered || (named && targets.size() >= WIDEST_LIST);
        if (columnNames || !headed || !((marked && (named || (numbered && sparse))) || (sparse && (named || binary)))) {
            return null;
        }
        long shared = targets.stream().filter(sources::contains).count();
        return new Matrix(
                name,
                sample,
                targets,
                Names.TOP_AND_SIDE,
                !numbered && 2 * shared > Math.min(targets.size(), sources.size()),
                settings);
    }

    private static @Nullable Matrix withNamesOnTop(String name, Sample sample, Settings settings) {
        List<String> top = List.of(sample.body().get(0));
        List<String[]> body = sample.body().subList(1, sample.body().size());
        boolean square = body.size() == top.size() || (!sample.isWhole() && body.size() < top.size());
        boolean matrix = square
                && top.stream().noneMatch(Unfolded::isEntry)
                && !NodeHeaders.ofEdges(top)
                && IntStream.range(0, body.size())
                        .allMatch(at -> body.get(at).length == top.size() && body.get(at)[at].matches("0?|0\\.0*|NA"))
                && entries(body, 0).allMatch(Unfolded::isEntry);
        return matrix ? new Matrix(name, sample, top, Names.TOP, true, settings) : null;
    }

    private static @Nullable Matrix withoutNames(Sheet sheet, Sample sample, Settings settings) throws IOException {
        List<String[]> rows = sample.body();
        int width = rows.get(0).length;
        if (!rows.stream().allMatch(row -> row.length == width && Sample.width(row) == width)
                || !entries(rows, 0).allMatch(Unfolded::isEntry)) {
            return null;
        }
        Set<String> diagonal = IntStream.range(0, rows.size())
                .mapToObj(at -> rows.get(at)[at % width])
                .collect(Collectors.toSet());
        boolean even = diagonal.size() == 1 && rows.size() <= width && (rows.size() == width || !sample.isWhole());
        boolean binary = entries(rows, 0).allMatch(cell -> cell.matches("[01](\\.0*(e\\+00)?)?"));
        boolean sparse = 3
                        * entries(rows, 0)
                                .filter(cell -> cell.matches("0(\\.0*(e\\+00)?)?"))
                                .count()
                >= (long) rows.size() * width;
        if (!binary
                && !(even && (width > 4 || diagonal.contains("0")))
                && !(width > WIDEST_LIST && (sparse || diagonal.size() == 1))) {
            return null;
        }
        long height = firstCells(sheet).size();
        if (height > width && height % width == 0 && diagonal.size() == 1 && settings.modes() != Modes.TWO) {
            throw new InputException(sheet.name() + " could be " + height / width
                    + " square matrices, one below the other, or one matrix of two kinds of node. Give each period a file of its own, or choose two kinds with "
                    + Words.MODES + ".");
        }
        List<String> targets =
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).collect(Collectors.toList());
        return new Matrix(sheet.name(), sample, targets, Names.NOWHERE, height == width, settings);
    }

    /** The names of the rows, which the first few do not give for a large matrix. */
    private static List<String> side(Sheet sheet, int count) throws IOException {
        List<String> cells = firstCells(sheet);
        if (cells.size() != count + 1) {
            throw new InputException(sheet.name() + " has " + Words.count(count, "column") + " but "
                    + Words.count(cells.size() - 1, "row") + ", so its matrix is not square.");
        }
        return cells.subList(1, cells.size());
    }

    private static List<String> firstCells(Sheet sheet) throws IOException {
        List<String> cells = new ArrayList<>();
        try (Sample all = sheet.open()) {
            for (String[] row = all.next(); row != null; row = all.next()) {
                if (!Comments.isCertain(row[0]) && Sample.width(row) > 1) {
                    cells.add(row[0]);
                }
            }
        }
        return cells;
    }

    private static Stream<String> entries(List<String[]> rows, int firstColumn) {
        return rows.stream().flatMap(row -> Arrays.stream(row).skip(firstColumn));
    }

    @Override
    void unfold(String[] row) {
        int first = names == Names.TOP_AND_SIDE ? 1 : 0;
        if (Sample.width(row) > first + targets.size()
                || (first == 0 && row.length < targets.size())
                || (names == Names.TOP && rows == targets.size())) {
            throw new InputException("Line " + line() + " of " + name + " does not fit the other rows of its matrix.");
        }
        if (isTotal(row[0])) {
            return;
        }
        source = first == 1 ? row[0] : names == Names.TOP ? targets.get(rows) : Integer.toString(rows + 1);
        rows++;
        boolean sends = false;
        for (int column = 0; column < Math.min(targets.size(), row.length - first); column++) {
            String weight = weight(row[first + column]);
            if (!weight.equals("0") && !isTotal(targets.get(column))) {
                add(source, targets.get(column), weight);
                tied.set(column);
                sends = true;
            }
        }
        if (!sends) {
            add(source, targets.get(source.equals(targets.get(0)) ? 1 : 0), "0");
        }
    }

    @Override
    void finish() {
        for (int column = tied.nextClearBit(0);
                !oneMode && column < targets.size();
                column = tied.nextClearBit(column + 1)) {
            if (!isTotal(targets.get(column))) {
                add(source, targets.get(column), "0");
            }
        }
    }

    private boolean isTotal(String node) {
        boolean total = node.length() > 2 && TOTAL.matcher(node).matches();
        if (total) {
            note("Skipped " + Words.quote(node) + " in " + name + ", as the sums of its matrix.");
        }
        return total;
    }
}
