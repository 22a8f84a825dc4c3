package org.dim3.internal.output.report;

import java.nio.file.Path;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Presentation;

/** The report on a fit, for a browser or for Gephi's dialog. */
public final class Report {
    private Report() {}

    /** One self-contained file. Making it needs no display and no fonts. */
    public static String html(Presentation shown) {
        return write(shown, new WebPage(false));
    }

    /** The same with links into explore.html, for a folder that has both. */
    public static String linkedHtml(Presentation shown) {
        return write(shown, new WebPage(true));
    }

    /** Adds its charts to the folder as PNG files. A chart that cannot be drawn or saved becomes a line of text. */
    public static String swingHtml(Presentation shown, Path imageFolder) {
        return write(shown, new SwingPage(imageFolder));
    }

    private static String write(Presentation shown, Page page) {
        Fit fit = shown.fit();
        Verdict verdict = Verdict.of(fit);
        new SummarySection(shown, page).write(verdict);
        if (fit.network().snapshotCount() > 1 && shown.legend().majorCount() > 1) {
            new ChangeSection(shown, page).write();
        }
        if (fit.memberships().communityCount() > 1) {
            new CommunitySections(shown, page).write();
            new StorySection(fit, shown.legend(), page).write();
        }
        new RecordSections(fit, page).write();
        new EvidenceSections(fit, page).write();
        new DiagnosticsSection(fit, page).write(verdict);
        return page.html();
    }
}
