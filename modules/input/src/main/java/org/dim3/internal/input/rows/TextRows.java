package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text. Commons CSV cannot take runs of blanks as one separator, text after a closing quote, or
 * Gephi's {@code <[1, 3]>} without quotes, and users' files have all three.
 */
public final class TextRows implements Rows {
    private static final int END = -1;

    private static final int MOST_CELLS = 100_000;

    private final Reader text;
    private final char separator;
    private final String name;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder cell = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private int position;
    private int limit;
    private long currentLine = 1;
    private long rowLine;
    private boolean literal;
    private int previousWidth;
    private final LongText longText;

    /** A space as separator stands for any run of spaces and tabs. */
    public TextRows(Reader text, char separator, String name) {
        this.text = text;
        this.separator = separator;
        this.name = name;
        longText = new LongText(name);
    }

    @Override
    public String @Nullable [] next() throws IOException {
        while (peek() != END) {
            rowLine = currentLine;
            cells.clear();
            boolean blank = true;
            literal = false;
            int length = 0;
            do {
                String value = cell();
                length += value.length();
                if (length > Limits.LINE) {
                    throw broken("has more than " + Words.number(Limits.LINE) + " characters");
                }
                blank &= value.isEmpty();
                if (separator != ' ' || !value.isEmpty() || !endsLine(peek())) {
                    cells.add(value);
                }
                if (cells.size() > MOST_CELLS) {
                    throw broken("has more than " + Words.number(MOST_CELLS) + " cells, so it is not a row of a table");
                }
            } while (!endsLine(take()));
            if (!blank) {
                longText.count(length);
                previousWidth = cells.size();
                return cells.toArray(new String[0]);
            }
        }
        return null;
    }

    /** Reads up to, but not over, the next separator or line end. */
    private String cell() throws IOException {
        // Most cells are plain, and can be taken from the buffer in one piece.
        int end = position;
        while (end < limit
                && buffer[end] >= '-'
                && buffer[end] <= 'z'
                && buffer[end] != separator
                && buffer[end] != '[') {
            end++;
        }
        if (end > position && end < limit && (separates(buffer[end]) || endsLine(buffer[end]))) {
            String plain = new String(buffer, position, end - position);
            position = end;
            return plain;
        }
        return anyCell();
    }

    private String anyCell() throws IOException {
        cell.setLength(0);
        while ((peek() == ' ' || peek() == '\t' || peek() == '\ufeff') && (separator == ' ' || peek() != separator)) {
            position++;
        }
        if (peek() == '"' && !inComment()) {
            position++;
            literal |= cells.isEmpty();
            long opened = currentLine;
            quoted();
            if (currentLine > opened) {
                requireOneCell();
            }
        }
        boolean list = cell.length() == 0 && (peek() == '<' || peek() == '[');
        boolean bracketed = false;
        for (int next = peek(); !endsLine(next) && (bracketed || !separates(next)); next = peek()) {
            position++;
            append(next);
            if (list && next == '[') {
                bracketed |= Character.isDigit(peek()) || peek() == '-';
            } else if (list && next == (cell.charAt(0) == '<' ? '>' : ']')) {
                bracketed = false;
            }
        }
        return trim(cell);
    }

    private boolean inComment() {
        return !cells.isEmpty() && Comments.isCertain(cells.get(0));
    }

    private void quoted() throws IOException {
        while (true) {
            int next = take();
            if (next == END) {
                throw broken("opens a quotation mark that is never closed");
            }
            if (next == '"' && peek() != '"') {
                return;
            }
            if (next == '"') {
                position++;
            }
            append(next);
        }
    }

    /** A quotation mark that is only part of a text would swallow the rows up to the next one. */
    private void requireOneCell() throws IOException {
        while (peek() == ' ' && separator != ' ') {
            position++;
        }
        long[] separators = (cell + "\n")
                .lines()
                .mapToLong(line -> line.chars().filter(this::separates).count())
                .toArray();
        int last = separators.length - 1;
        // Prose has commas by chance, so there it takes more lines to show that they are rows.
        boolean rows = previousWidth > 1
                && last >= (separator == '\t' ? 1 : 3)
                && separators[last] == cells.size()
                && cells.size() + separators[0] == previousWidth - 1
                && Arrays.stream(separators, 1, last).allMatch(count -> count == previousWidth - 1);
        if (rows || !(endsLine(peek()) || separates(peek()))) {
            throw broken("opens a quotation mark that is not closed until line " + currentLine
                    + ", which would swallow the rows between. Remove it, or save the table again from a spreadsheet");
        }
    }

    private void append(int character) {
        if (cell.length() == Limits.TEXT) {
            throw broken("has a cell of more than " + Words.number(Limits.TEXT)
                    + " characters, perhaps from a quotation mark left open");
        }
        cell.append((char) character);
    }

    /** Takes off spaces of every kind. */
    public static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.subSequence(start, end).toString();
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || (character > '~' && (Character.isSpaceChar(character) || character == '\ufeff'));
    }

    private boolean separates(int character) {
        return character == separator || (separator == ' ' && character == '\t');
    }

    private static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character == END;
    }

    /** Every kind of line end comes back as one line feed. */
    private int take() throws IOException {
        int next = peek();
        position += next == END ? 0 : 1;
        if (next == '\r' || next == '\n') {
            currentLine++;
            boolean pair = next == '\r' && peek() == '\n';
            position += pair ? 1 : 0;
            return '\n';
        }
        return next;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(buffer, 0, buffer.length));
            if (limit == 0) {
                return END;
            }
        }
        return buffer[position];
    }

    private InputException broken(String fault) {
        return new InputException("Line " + rowLine + " of " + name + " " + fault + ".");
    }

    @Override
    public boolean isLiteral() {
        return literal;
    }

    @Override
    public long line() {
        return rowLine;
    }

    @Override
    public void explain(Consumer<String> warnings) {
        if (text instanceof DecodedText && ((DecodedText) text).strayBytes() > 0) {
            warnings.accept(name + " is not all UTF-8, so " + Words.count(((DecodedText) text).strayBytes(), "byte")
                    + " had to be read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
