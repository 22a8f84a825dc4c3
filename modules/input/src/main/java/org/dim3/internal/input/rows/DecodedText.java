package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text in the encoding that its byte-order mark or XML declaration gives, or else UTF-8. Bytes that are not valid in it
 * are read as Windows-1252, one by one, which also suits files that were pasted together.
 */
public final class DecodedText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int DECLARATION = 200;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED =
            Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][A-Za-z0-9._-]*)");

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER + 1).flip();
    private final CharsetDecoder decoder;
    private boolean ended;
    private boolean started;
    private long strayBytes;

    public DecodedText(InputStream in) throws IOException {
        this.in = in;
        try {
            refill();
        } catch (IOException e) {
            in.close();
            throw e;
        }
        decoder = charset(
                        new String(bytes.array(), 0, Math.min(DECLARATION, bytes.limit()), StandardCharsets.ISO_8859_1))
                .newDecoder();
    }

    private static Charset charset(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00ff\u00fe") || head.matches("(?s)([^\0]\0){2}.*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("\u00fe\u00ff") || head.matches("(?s)(\0[^\0]){2}.*")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        // A declaration that could be read byte by byte cannot really be in UTF-16.
        boolean usable = declared.find()
                && Charset.isSupported(declared.group(1))
                && !Charset.forName(declared.group(1)).name().contains("UTF");
        return usable ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
    }

    private void refill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int read = in.readNBytes(bytes.array(), bytes.position(), wanted);
        ended = read < wanted;
        bytes.position(bytes.position() + read).flip();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    /** Gephi's importers take "not ready" for the end of the file. */
    @Override
    public boolean ready() {
        return chars.hasRemaining() || bytes.hasRemaining() || !ended;
    }

    private void decode() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            strayBytes++;
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
        while (!started && chars.hasRemaining() && chars.get(chars.position()) == '\ufeff') {
            chars.get();
        }
        started = true;
        if (!ended) {
            refill();
        }
    }

    /** How many bytes so far were read as Windows-1252. */
    public long strayBytes() {
        return strayBytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
