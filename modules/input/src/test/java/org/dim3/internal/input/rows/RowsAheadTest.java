package org.dim3.internal.input.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import org.dim3.core.InputException;
import org.junit.jupiter.api.Test;

class RowsAheadTest {
    private static final int ROWS = 30_000;

    @Test
    void givesEveryRowWithItsLineAndThenTheFault() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < ROWS; row++) {
            text.append(row % 7 == 0 ? "\"a\"," : "a,").append(row).append("\n\n");
        }
        text.append("\"never closed");
        try (Rows rows = new RowsAhead(new TextRows(new StringReader(text.toString()), ',', "long.csv"))) {
            for (int row = 0; row < ROWS; row++) {
                assertThat(rows.next()).containsExactly("a", Integer.toString(row));
                assertThat(rows.line()).isEqualTo(2L * row + 1);
                assertThat(rows.isLiteral()).isEqualTo(row % 7 == 0);
            }
            assertThatThrownBy(rows::next)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Line " + (2 * ROWS + 1));
        }
    }
}
