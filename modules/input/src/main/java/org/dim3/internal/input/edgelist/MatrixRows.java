package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.rows.Rows;
import org.dim3.internal.input.rows.Sample;
import org.jspecify.annotations.Nullable;

/** An adjacency matrix, read as rows of source, target and weight. */
final class MatrixRows implements Rows {
    static final List<String> HEADER = List.of("Source", "Target", "Weight");

    private final Sample matrix;
    private final String[] targets;
    private final Deque<String[]> pending = new ArrayDeque<>();

    MatrixRows(Sample matrix) {
        this.matrix = matrix;
        targets = matrix.rows().get(0);
        matrix.skipTo(1);
    }

    /** Whether the names along the top are those down the side. */
    static boolean matches(Sample sample) {
        List<String[]> rows = sample.rows();
        String[] top = rows.isEmpty() ? new String[0] : rows.get(0);
        int width = Sample.width(top);
        if (width < 3 || rows.size() < 3 || rows.size() > width || !(top[0].isEmpty() || width > 4)) {
            return false;
        }
        for (int at = 1; at < rows.size(); at++) {
            if (!rows.get(at)[0].equals(top[at])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String @Nullable [] next() throws IOException {
        while (pending.isEmpty()) {
            String[] row = matrix.next();
            if (row == null) {
                return null;
            }
            for (int column = 1; column < row.length; column++) {
                Reading weight = Reading.of(row[column]);
                if (weight == null || Math.abs(weight.value()) > 0) {
                    pending.add(new String[] {row[0], column < targets.length ? targets[column] : "", row[column]});
                }
            }
            if (pending.isEmpty()) {
                // One zero keeps a node that sends no tie in the network.
                pending.add(new String[] {row[0], targets[row[0].equals(targets[1]) ? 2 : 1], "0"});
            }
        }
        return pending.remove();
    }

    @Override
    public long line() {
        return matrix.line();
    }

    @Override
    public void close() throws IOException {
        matrix.close();
    }
}
