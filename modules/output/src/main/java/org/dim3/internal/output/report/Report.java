package org.dim3.internal.output.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;

/**
 * The report on a fit, for a browser or for Gephi's dialog. Where names and colours are given, each takes a community
 * numbered from 0; a name may be empty, and a colour is 0xRRGGBB.
 */
public final class Report {
    private Report() {}

    /** One self-contained file. Making it needs no display and no fonts. */
    public static String html(Fit fit) {
        return write(fit, Legend.standard(), new WebPage());
    }

    public static String html(Fit fit, IntFunction<String> names, IntUnaryOperator colours) {
        return write(fit, new Legend(names, colours), new WebPage());
    }

    /** Adds its charts to the folder as PNG files. A chart that cannot be drawn or saved becomes a line of text. */
    public static String swingHtml(Fit fit, Path imageFolder) {
        return write(fit, Legend.standard(), new SwingPage(imageFolder));
    }

    public static String swingHtml(Fit fit, Path imageFolder, IntFunction<String> names, IntUnaryOperator colours) {
        return write(fit, new Legend(names, colours), new SwingPage(imageFolder));
    }

    private static String write(Fit fit, Legend legend, Page page) {
        Verdict verdict = Verdict.of(fit);
        new SummarySection(fit, legend, page).write(verdict);
        if (fit.memberships().majorCount() > 1) {
            new CommunitySections(fit, legend, page).write();
            new StorySection(fit, legend, page).write();
        }
        new EvidenceSections(fit, page).write();
        new DiagnosticsSection(fit, page).write(verdict);
        new RecordSections(fit, page).write();
        return page.html();
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
