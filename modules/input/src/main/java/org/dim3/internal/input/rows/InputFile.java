package org.dim3.internal.input.rows;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.dim3.core.InputException;
import org.dim3.internal.model.network.SourceFile;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;

/** A file that can be read more than once, even if it is a pipe, a .gz, or a .zip of one file. */
public final class InputFile {
    private static final int HEAD = 1 << 16;

    private final Path given;
    private final Path path;
    private final long size;
    private final boolean gzip;
    private final String zipEntry;

    private InputFile(Path given, Path path) throws IOException {
        this.given = given;
        this.path = path;
        size = Files.size(path);
        if (size == 0) {
            throw new InputException(name() + " is empty.");
        }
        Limits.require(size, Limits.FILE_BYTES, "bytes in one file", "Take a shorter stretch of time.");
        try (InputStream raw = Files.newInputStream(path)) {
            gzip = raw.read() == 0x1f && raw.read() == 0x8b;
        }
        zipEntry = given.toString().toLowerCase(Locale.ROOT).endsWith(".zip") ? onlyEntry() : "";
    }

    public static InputFile of(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(Words.oneLine(path.toString()) + " is a folder. Name the files in it instead.");
        }
        if (!Files.exists(path)) {
            throw new InputException("There is no file " + Words.oneLine(path.toString()) + ".");
        }
        try {
            return new InputFile(path, Files.isRegularFile(path) ? path : drain(path));
        } catch (IOException e) {
            throw unreadable(path.toString(), e);
        }
    }

    private static Path drain(Path pipe) throws IOException {
        Path copy = Files.createTempFile("dim3-input", null);
        copy.toFile().deleteOnExit();
        try (InputStream in = Files.newInputStream(pipe)) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return copy;
    }

    private String onlyEntry() throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> !entry.endsWith("/") && !entry.startsWith("__MACOSX"))
                    .collect(Collectors.toList());
            if (names.size() != 1) {
                throw new InputException(name() + " holds " + Words.count(names.size(), "file")
                        + ". Unpack it and name the ones to read.");
            }
            return names.get(0);
        }
    }

    /** The name for messages. */
    public String name() {
        return Words.oneLine(String.valueOf(given.getFileName()));
    }

    /** Its name and checksum, for the record of a fit. */
    public SourceFile record() {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return new SourceFile(
                    name(),
                    String.format(
                            "%064x", new BigInteger(1, in.getMessageDigest().digest())));
        } catch (IOException e) {
            throw unreadable(name(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256", e);
        }
    }

    /** The whole path as given, in which a folder may name the period. */
    public String fullName() {
        return given.toAbsolutePath().normalize().toString();
    }

    /** Where the bytes are, still packed. */
    public Path path() {
        return path;
    }

    /** The extension of the unpacked file, in lower case and with no dot. */
    public String extension() {
        String name = (zipEntry.isEmpty() ? name() : zipEntry)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** The size when unpacked. Counting stops once it is more than memory could hold. */
    public long bytes() {
        if (!gzip && zipEntry.isEmpty()) {
            return size;
        }
        long bytes = 0;
        byte[] buffer = new byte[HEAD];
        try (InputStream in = open()) {
            for (int read = 0; read >= 0 && bytes <= Runtime.getRuntime().maxMemory(); read = in.read(buffer)) {
                bytes += read;
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        return bytes;
    }

    public InputStream open() throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(path), HEAD);
        try {
            if (gzip) {
                return new GZIPInputStream(raw, HEAD);
            }
            if (zipEntry.isEmpty()) {
                return raw;
            }
            ZipInputStream zip = new ZipInputStream(raw, StandardCharsets.ISO_8859_1);
            ZipEntry entry = zip.getNextEntry();
            while (entry != null && !entry.getName().equals(zipEntry)) {
                entry = zip.getNextEntry();
            }
            return zip;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    public DecodedText text() throws IOException {
        return new DecodedText(open());
    }

    /** The first few thousand characters, from which the format can be told. */
    public String head() {
        try (DecodedText text = text()) {
            char[] head = new char[HEAD];
            int length = 0;
            int read = 0;
            while (read >= 0 && length < HEAD) {
                read = text.read(head, length, HEAD - length);
                length += Math.max(0, read);
            }
            return new String(head, 0, length);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public InputException unreadable(Exception cause) {
        return unreadable(name(), cause);
    }

    private static InputException unreadable(String name, Exception cause) {
        Throwable root = cause;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String reason = root instanceof AccessDeniedException
                ? "permission denied"
                : root.getMessage() == null ? "it is damaged or cut short" : root.getMessage();
        reason = reason.replaceFirst(
                "(?s)^ParseError at \\[row,col]:\\[(\\d+),(\\d+)].*?Message: ", "line $1, column $2: ");
        reason = reason.replaceFirst(
                "(?s)JAXP00010006.*", "its elements are nested more than " + Limits.NESTING + " deep");
        return new InputException(
                Words.oneLine("Cannot read " + name + ": " + reason.replaceFirst("\\.?\\s*$", ".")), cause);
    }
}
