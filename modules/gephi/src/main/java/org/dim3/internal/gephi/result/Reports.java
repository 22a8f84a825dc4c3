package org.dim3.internal.gephi.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dim3.internal.output.report.Report;

/** The report of a result, with the user's names and colours. It is made on each call, so keep it off the UI thread. */
public final class Reports {
    private Reports() {}

    /** One file for a browser. */
    public static String html(Display display) {
        return Report.html(display.presentation());
    }

    /** For Gephi's report dialog. Its pictures are temporary files that last until Java exits. */
    public static String swingHtml(Display display) {
        try {
            Path folder = Files.createTempDirectory("dim3-report");
            folder.toFile().deleteOnExit();
            String html = Report.swingHtml(display.presentation(), folder);
            try (Stream<Path> pictures = Files.list(folder)) {
                pictures.forEach(picture -> picture.toFile().deleteOnExit());
            }
            return html;
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write the report's pictures", e);
        }
    }
}
