package org.dim3.internal.input.cells;

import java.nio.charset.StandardCharsets;
import org.dim3.internal.model.snapshots.TimeScale;

/** A Jazzer target: no text makes the reading of a cell fail, and a date that is written out reads back the same. */
public final class ReadingFuzzer {
    private ReadingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Reading reading = Reading.of(new String(input, StandardCharsets.UTF_8));
        if (reading == null || !reading.isDate()) {
            return;
        }
        String written = TimeScale.DATES.text(reading.value());
        Reading again = Reading.of(written);
        // An offset can push a date out of the four-digit years, or into 9999, which means "never".
        boolean ordinary = written.matches("(?!9999)-?[0-9]{4}-.*");
        if (ordinary && (again == null || again.value() != reading.value())) {
            throw new AssertionError(written + " does not read back");
        }
    }
}
