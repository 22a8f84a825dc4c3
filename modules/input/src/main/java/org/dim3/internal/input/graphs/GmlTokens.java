package org.dim3.internal.input.graphs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The keys, values and brackets of a GML file. */
final class GmlTokens {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#([0-9]{1,6})|#x([0-9a-fA-F]{1,5})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final Reader text;
    private final String file;
    private long line = 1;
    private int next = ' ';
    private boolean quoted;

    GmlTokens(Reader text, String file) {
        this.text = new BufferedReader(text);
        this.file = file;
    }

    /** Returns null at the end. */
    @Nullable
    String next() throws IOException {
        for (boolean comment = false;
                next >= 0 && (comment || next == '#' || Character.isWhitespace(next));
                advance()) {
            comment = next == '#' || (comment && next != '\n' && next != '\r');
        }
        if (next < 0) {
            return null;
        }
        quoted = next == '"';
        boolean bracket = next == '[' || next == ']';
        StringBuilder token = new StringBuilder(quoted ? "" : Character.toString(next));
        for (advance();
                !bracket
                        && (quoted
                                ? next != '"'
                                : next >= 0 && !Character.isWhitespace(next) && "[]\"".indexOf(next) < 0);
                advance()) {
            if (next < 0 || token.length() == Limits.TEXT) {
                throw broken(
                        next < 0
                                ? "ends inside a quotation"
                                : "has a value of more than " + Words.number(Limits.TEXT) + " characters");
            }
            token.append((char) next);
        }
        if (quoted) {
            advance();
        }
        return quoted ? ENTITY.matcher(token).replaceAll(GmlTokens::character) : token.toString();
    }

    private static String character(MatchResult entity) {
        String named = entity.group(3) == null ? null : NAMED.get(entity.group(3));
        return Matcher.quoteReplacement(
                named != null
                        ? named
                        : Character.toString(
                                entity.group(1) != null
                                        ? Integer.parseInt(entity.group(1))
                                        : Integer.parseInt(entity.group(2), 16)));
    }

    private void advance() throws IOException {
        line += next == '\n' ? 1 : 0;
        next = text.read();
    }

    /** Whether the last token was in quotation marks, and so is text whatever it holds. */
    boolean wasQuoted() {
        return quoted;
    }

    InputException broken(String fault) {
        return new InputException("Line " + line + " of " + file + " " + fault + ".");
    }
}
