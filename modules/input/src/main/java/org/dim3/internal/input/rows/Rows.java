package org.dim3.internal.input.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows of trimmed cells, read once from top to bottom. */
public interface Rows extends Closeable {
    /** Stands in a cell whose formula no spreadsheet has worked out yet. */
    String UNSAVED_FORMULA = "a formula with no saved value";

    /** Returns the next row that is not blank, or null at the end. */
    String @Nullable [] next() throws IOException;

    /** The line or spreadsheet row, from 1, on which the last row began. */
    long line();

    /** Whether the last row's first cell was quoted or in a spreadsheet, where a leading # is part of the value. */
    default boolean isLiteral() {
        return false;
    }

    /** Reports what was guessed about the rows read so far. */
    default void explain(Consumer<String> warnings) {}
}
