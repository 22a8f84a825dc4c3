package org.dim3.internal.model.paper.state;

import java.util.Arrays;

/** A flat table of counts with one column for each label. */
public final class Counts {
    private int[] cells = new int[0];
    private int width;

    /** Makes the table at least this large, and keeps its counts. */
    public void widen(int rows, int columns) {
        if (columns > width || (long) rows * width > cells.length) {
            int[] wider = new int[Math.multiplyExact(rows, columns)];
            for (int row = 0; row * width < cells.length; row++) {
                System.arraycopy(cells, row * width, wider, row * columns, width);
            }
            cells = wider;
            width = columns;
        }
    }

    public int get(int row, int label) {
        return cells[row * width + label];
    }

    public void add(int row, int label, int change) {
        cells[row * width + label] += change;
    }

    public void clear(int firstRow, int rows) {
        Arrays.fill(cells, firstRow * width, (firstRow + rows) * width, 0);
    }

    /** Adds this table's first rows to an equally wide one, from its given row on, and clears them here. */
    public void moveTo(Counts other, int firstRow, int rows) {
        int[] into = other.cells;
        for (int cell = 0, offset = firstRow * width; cell < rows * width; cell++) {
            into[offset + cell] += cells[cell];
        }
        clear(0, rows);
    }
}
