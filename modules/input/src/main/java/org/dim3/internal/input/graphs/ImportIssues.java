package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.jspecify.annotations.Nullable;

/** What Gephi's importer dropped or repaired, as one warning with a count for each kind. */
public final class ImportIssues {
    private static final int MOST_KINDS = 10;
    private static final int LONGEST = 240;

    private final Map<String, String> examples = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Reads the report and deletes its temporary file. A severe issue means that data was lost, and is a refusal. */
    public void take(@Nullable Report report, String file) {
        if (report == null) {
            return;
        }

        for (Iterator<Issue> issues = report.getIssues(Integer.MAX_VALUE); issues.hasNext(); ) {
            Issue issue = issues.next();
            if (issue.getLevel() != Issue.Level.INFO) {
                String message = Words.oneLine(String.valueOf(issue.getMessage()));
                if (issue.getLevel() != Issue.Level.WARNING) {
                    report.clean();
                    throw new InputException("Gephi's importer cannot read all of " + file + ": "
                            + message.substring(0, Math.min(LONGEST, message.length())));
                }
                String kind = kind(message);
                kind = counts.size() < MOST_KINDS || counts.containsKey(kind) ? kind : "";
                examples.putIfAbsent(kind, message.substring(0, Math.min(LONGEST, message.length())));
                counts.merge(kind, 1, Integer::sum);
            }
        }
        report.clean();
    }

    /** Messages of one kind differ only in their ids and values. */
    private static String kind(String message) {
        return message.replaceAll("'[^']*'|\"[^\"]*\"|\\[[^]]*]|(?<=[iI]d ?[=:] ?)\\S+|\\S*[0-9]\\S*", "");
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        counts.forEach((kind, count) -> warnings.add("Gephi's importer reported "
                + Words.count(count, kind.isEmpty() ? "other problem" : "problem") + (count > 1 ? " such as: " : ": ")
                + examples.get(kind)));
        return warnings;
    }
}
