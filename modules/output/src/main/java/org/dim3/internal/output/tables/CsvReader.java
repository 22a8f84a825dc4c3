package org.dim3.internal.output.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;

/** Reads a table that a fit wrote. */
final class CsvReader {
    private CsvReader() {}

    /** An {@link IllegalArgumentException} from the consumer, such as for a bad number, counts as a damaged file. */
    static void read(Path file, Consumer<CSVRecord> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .build();
        try (CSVParser parser = format.parse(withoutMark(
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))))) {
            parser.forEach(rows);
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IllegalStateException e) {
            throw new InputException(file + " is missing or is not as dim3 fit wrote it. Run the fit again.", e);
        }
    }

    /** A spreadsheet puts a byte order mark before the first header. */
    private static Reader withoutMark(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }
}
