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

    /** Its files mix tabs and spaces. */
    private static final Pattern KONECT = Pattern.compile("% *(sym|asym|bip)\\s[^,;]*+$");

    private static final int HEADED = 2;

    private Separators() {}

    static char detect(String head, Predicate<List<String>> isHeader) throws IOException {
        Matcher hint = EXCEL_HINT.matcher(head);
        if (hint.find()) {
            return hint.group(1).charAt(0);
        }
        if (KONECT.matcher(head).lookingAt()) {
            return ' ';
        }
        char best = ',';
        double bestScore = 0;
        for (int at = 0; at < CANDIDATES.length(); at++) {
            char separator = CANDIDATES.charAt(at);
            try (Sample sample = new Sample(new UpToFault(new TextRows(new StringReader(head), separator, "")))) {
                double score = score(sample, isHeader, separator == ' ') - (separator == ' ' ? 0.25 : 0);
                // A header that another separator shows is not split further at its spaces.
                if (score > bestScore && (separator != ' ' || bestScore < HEADED)) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static double score(Sample sample, Predicate<List<String>> isHeader, boolean space) {
        int usual = sample.usualWidth();
        double even = (evenness(sample.content(), usual) + evenness(sample.body(), usual)) / 2;
        int header = sample.header(isHeader);
        int names = header < 0 ? 0 : sample.names(header).size();
        if (names > 1 && (usual > 1 || sample.content().size() < 5)) {
            // Prose can hold "from" and "to", but the lines below it are not as long as it is.
            List<String[]> below =
                    sample.rows().subList(header + 1, sample.rows().size());
            double fit = below.stream().filter(row -> row.length == names).count() / (below.size() + 1.0);
            if (fit > 0.25 || names == usual || !space) {
                return HEADED + even + fit + (names == usual ? 1 : 0);
            }
        }
        return usual == 1 && names == 1 ? 1.5 : usual > 1 ? 0.25 + even : 0;
    }

    private static double evenness(List<String[]> rows, int usual) {
        return rows.stream().filter(row -> Sample.width(row) == usual).count() / (rows.size() + 1.0);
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
        public boolean isLiteral() {
            return rows.isLiteral();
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
