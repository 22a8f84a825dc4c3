package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dim3.core.Progress;
import org.dim3.internal.model.machine.Workers;
import org.jspecify.annotations.Nullable;

/** Splits the next batch of rows on another core while the last is being read. A short table starts no thread. */
public final class RowsAhead implements Rows {
    private static final int ROWS = 1 << 13;

    /** A batch is shorter if its rows are wide or long. */
    private static final int CHARACTERS = 1 << 20;

    private final Rows source;
    private final Workers splitter = new Workers(1, Progress.NONE);
    private Batch batch;
    private @Nullable Supplier<Batch> coming;
    private int next;
    private long line;
    private boolean literal;

    /** Closing this leaves the source open. */
    public RowsAhead(Rows source) {
        this.source = source;
        batch = new Batch(source);
        coming = after(batch);
    }

    private @Nullable Supplier<Batch> after(Batch before) {
        return before.last ? null : splitter.begin(() -> new Batch(source));
    }

    @Override
    public String @Nullable [] next() throws IOException {
        while (next == batch.rows.size()) {
            if (coming == null) {
                batch.rethrow();
                return null;
            }
            batch = coming.get();
            coming = after(batch);
            next = 0;
        }
        line = batch.lines[next];
        literal = batch.literal.get(next);
        return batch.rows.get(next++);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean isLiteral() {
        return literal;
    }

    /** Call it after the last row. */
    @Override
    public void explain(Consumer<String> warnings) {
        source.explain(warnings);
    }

    /** Waits until the source is no longer in use. */
    @Override
    public void close() {
        if (coming != null) {
            batch = coming.get();
        }
        splitter.close();
    }

    /** A failure is kept until the rows before it have been read, since one of those may be at fault too. */
    private static final class Batch {
        final List<String[]> rows = new ArrayList<>();
        final long[] lines = new long[ROWS];
        final BitSet literal = new BitSet();
        boolean last;
        private @Nullable Throwable failure;

        Batch(Rows source) {
            try {
                for (long characters = 0; !last && rows.size() < ROWS && characters < CHARACTERS; ) {
                    characters += take(source);
                }
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
                last = true;
            }
        }

        private int take(Rows source) throws IOException {
            String[] row = source.next();
            if (row == null) {
                last = true;
                return 0;
            }
            lines[rows.size()] = source.line();
            literal.set(rows.size(), source.isLiteral());
            rows.add(row);
            int characters = row.length;
            for (String cell : row) {
                characters += cell.length();
            }
            return characters;
        }

        void rethrow() throws IOException {
            if (failure instanceof IOException) {
                throw (IOException) failure;
            }
            if (failure instanceof Error) {
                throw (Error) failure;
            }
            if (failure != null) {
                throw (RuntimeException) failure;
            }
        }
    }
}
