package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Matrix Market files, as from SuiteSparse and Network Repository. A matrix that is not square has two modes. */
final class MatrixMarket extends Unfolded {
    private static final Pattern BANNER =
            Pattern.compile("(?i)%+\\s*MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(\\w+)\\s+([-\\w]+).*");
    private static final int BYTES_PER_NODE = 300;

    private final String name;
    private final boolean dense;
    private final boolean symmetric;
    private long height;
    private long width;
    private long declared = -1;
    private long entries;
    private long row = 1;
    private long column = 1;

    private MatrixMarket(String name, Sample sample, Matcher banner, Settings settings) {
        super(sample, settings);
        this.name = name;
        dense = banner.group(1).equalsIgnoreCase("array");
        symmetric = banner.group(3).equalsIgnoreCase("symmetric");
        if (banner.group(2).equalsIgnoreCase("complex")
                || !(symmetric || banner.group(3).equalsIgnoreCase("general"))) {
            throw new InputException(name + " is a " + banner.group(2) + " " + banner.group(3)
                    + " matrix, whose entries are not the weights of ties.");
        }
    }

    static @Nullable TieTable recognise(Sheet sheet, Sample sample, Settings settings) throws IOException {
        Matcher banner = BANNER.matcher(String.join(" ", sample.rows().get(0)));
        if (!banner.matches()) {
            return null;
        }
        MatrixMarket matrix = new MatrixMarket(sheet.name(), sample, banner, settings);
        TieTable layout = TieTable.of(matrix, Matrix.HEADER, "a Matrix Market file");
        layout.modes = matrix.height == matrix.width ? Modes.ONE : Modes.TWO;
        layout.undirected = matrix.symmetric || layout.modes == Modes.TWO;
        layout.declaredSources = (int) matrix.height;
        layout.declaredTargets = (int) matrix.width;
        return layout;
    }

    @Override
    void unfold(String[] written) {
        if (written[0].startsWith("%")) {
            return;
        }
        String[] cells = written.length == 1 ? written[0].split("\\s+", -1) : written;
        if (entries == 0 && declared < 0 && cells.length == (dense ? 2 : 3)) {
            readSize(cells);
        } else if (dense) {
            Arrays.stream(cells).forEach(this::addNext);
        } else if (cells.length < 2 || (declared >= 0 && (number(cells[0]) > height || number(cells[1]) > width))) {
            throw new InputException(
                    "Line " + line() + " of " + name + " is not an entry of the matrix that it declares.");
        } else {
            entries++;
            add(cells[0], cells[1], cells.length > 2 ? weight(cells[2]) : "1");
        }
    }

    private void readSize(String[] cells) {
        height = number(cells[0]);
        width = number(cells[1]);
        Limits.requireRoomForNodes(height == width ? height : height + width, BYTES_PER_NODE, name);
        declared = !dense ? number(cells[2]) : symmetric ? height * (height + 1) / 2 : height * width;
    }

    /** A dense matrix runs down each column, and a symmetric one starts each at the diagonal. */
    private void addNext(String cell) {
        entries++;
        if (!weight(cell).equals("0")) {
            add(Long.toString(row), Long.toString(column), weight(cell));
        }
        if (row++ >= height) {
            column++;
            row = symmetric ? column : 1;
        }
    }

    private long number(String cell) {
        if (!cell.matches("[0-9]{1,18}")) {
            throw new InputException(
                    "Line " + line() + " of " + name + " has " + Words.quote(cell) + " where a whole number belongs.");
        }
        return Long.parseLong(cell);
    }

    @Override
    void finish() {
        if (entries != declared && (declared >= 0 || dense)) {
            throw new InputException(name + " declares " + Words.count(Math.max(0, declared), "value") + " but holds "
                    + Words.number(entries) + ", so it is cut short or damaged.");
        }
    }
}
