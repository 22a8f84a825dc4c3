package org.dim3.internal.output.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes CSV rows without making an object for each cell, since a table can have many millions of them. */
final class CsvWriter implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[\\s#]|\\s$");
    /** What a spreadsheet would run, unless it is only a signed number. Apostrophes count so that the mark can be undone. */
    private static final Pattern FORMULA = Pattern.compile("(?!-\\d+(\\.\\d+)?\\z)'*(\\s*[-=+@]|[\t\r])");

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder(2 * BUFFER);

    CsvWriter(Path file, String header) throws IOException {
        out = Files.newOutputStream(file);
        text.append(header).append('\n');
    }

    /** The cell for an id, which is kept exactly so that it joins to the input. */
    static String id(String value) {
        return NEEDS_QUOTES.matcher(value).find() ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }

    /** The cell for a label. An apostrophe keeps a spreadsheet from running one that looks like a formula. */
    static String label(String value) {
        return id(FORMULA.matcher(value).lookingAt() ? "'" + value : value);
    }

    /** The label that a parsed cell stands for. */
    static String unmarked(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }

    /** Takes a finished cell, such as one from {@link #id} or {@link #label}. */
    CsvWriter cell(String cell) {
        text.append(cell).append(',');
        return this;
    }

    CsvWriter count(long value) {
        text.append(value).append(',');
        return this;
    }

    /** Writes an index from 0 as users number it, and a negative one as an empty cell. */
    CsvWriter numbered(int index) {
        return index < 0 ? cell("") : count(index + 1L);
    }

    /** Writes a number that is not negative, to four decimals, and an empty cell for what is not a number. */
    CsvWriter share(double value) {
        if (Double.isNaN(value)) {
            return cell("");
        }
        long scaled = Math.round(value * 10_000);
        text.append(scaled / 10_000);
        int rest = (int) (scaled % 10_000);
        if (rest > 0) {
            text.append('.');
        }
        for (int unit = 1000; rest > 0; rest %= unit, unit /= 10) {
            text.append((char) ('0' + rest / unit));
        }
        return cell("");
    }

    /** Writes every digit, and an empty cell for what is not a number. */
    CsvWriter exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return count((long) value);
        }
        return cell(Double.isFinite(value) ? Double.toString(value) : "");
    }

    void endRow() throws IOException {
        text.setCharAt(text.length() - 1, '\n');
        if (text.length() >= BUFFER) {
            flush();
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }
}
