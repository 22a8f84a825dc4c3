package org.dim3.internal.input.rows;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import org.dim3.core.InputException;
import org.jspecify.annotations.Nullable;

/** The lines of a format that is not a table, trimmed and never longer than the limit. */
public final class Lines implements Closeable {
    private final BufferedReader text;
    private final String name;
    private final LongText longText;
    private long number;

    public Lines(InputFile file) throws IOException {
        name = file.name();
        text = new BufferedReader(new BoundedText(file.text(), "\n\r", "line"));
        longText = new LongText(name);
    }

    /** Returns the next line that is not blank, or null at the end. */
    public @Nullable String next() throws IOException {
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            longText.count(line.length());
            String trimmed = TextRows.trim(line);
            if (!trimmed.isEmpty()) {
                return trimmed;
            }
        }
        return null;
    }

    public long number() {
        return number;
    }

    /** The fault is the end of a sentence about the last line. */
    public InputException broken(String fault) {
        return new InputException("Line " + number + " of " + name + " " + fault + ".");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
