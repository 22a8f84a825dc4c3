package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the separator of delimited text: the one that gives a known header, or else the most even rows. */
final class Separators {
    /** The earlier ones are rarer inside cells, and so win a draw. */
    private static final String CANDIDATES = "\t;,| ";

    private static final Pattern EXCEL_HINT = Pattern.compile("^\"?sep=([^\\r\\n\"])");

    private Separators() {}

    static char detect(String head, Predicate<List<String>> isHeader) throws IOException {
        Matcher hint = EXCEL_HINT.matcher(head);
        if (hint.find()) {
            return hint.group(1).charAt(0);
        }
        char best = ',';
        double bestScore = 0;
        for (int at = 0; at < CANDIDATES.length(); at++) {
            char separator = CANDIDATES.charAt(at);
            try (Sample sample = new Sample(new UpToFault(new TextRows(new StringReader(head), separator, "")))) {
                double score = score(sample, isHeader) - (separator == ' ' ? 0.25 : 0);
                if (score > bestScore) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static double score(Sample sample, Predicate<List<String>> isHeader) {
        int usual = sample.usualWidth();
        List<String[]> rows = sample.content();
        double even = rows.stream().filter(row -> Sample.width(row) == usual).count() / (rows.size() + 1.0);
        int header = sample.header(isHeader);
        if (header >= 0 && sample.names(header).size() > 1 && (usual > 1 || rows.size() < 5)) {
            return 2 + even + (sample.names(header).size() == usual ? 1 : 0);
        }
        return header >= 0 && usual == 1 && sample.names(header).size() == 1 ? 1.5 : usual > 1 ? 0.25 + even : 0;
    }

    /** The head may stop inside a quote, and a wrong separator may open one. */
    private static final class UpToFault implements Rows {
        private final Rows rows;

        UpToFault(Rows rows) {
            this.rows = rows;
        }

        @Override
        public String @Nullable [] next() throws IOException {
            try {
                return rows.next();
            } catch (InputException e) {
                return null;
            }
        }

        @Override
        public long line() {
            return rows.line();
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }
}
