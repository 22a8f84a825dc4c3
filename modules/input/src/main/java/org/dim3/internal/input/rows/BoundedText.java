package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.Reader;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;

/** Text that fails before a parser can gather a line or a value that is over the limit. */
final class BoundedText extends Reader {
    private final Reader text;
    private final char border;
    private final char otherBorder;
    private final String piece;
    private int length;

    /** A piece ends at either of two borders. */
    BoundedText(Reader text, String borders, String piece) {
        this.text = text;
        this.piece = piece;
        border = borders.charAt(0);
        otherBorder = borders.charAt(borders.length() - 1);
    }

    @Override
    public int read(char[] target, int offset, int most) throws IOException {
        int read = text.read(target, offset, most);
        for (int at = offset; at < offset + read; at++) {
            length = target[at] == border || target[at] == otherBorder ? 0 : length + 1;
            if (length > Limits.TEXT) {
                throw new IOException(
                        "it has a " + piece + " of more than " + Words.number(Limits.TEXT) + " characters");
            }
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
