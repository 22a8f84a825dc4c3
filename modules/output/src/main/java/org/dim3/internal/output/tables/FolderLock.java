package org.dim3.internal.output.tables;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dim3.core.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps a second run out of a folder. The system frees the lock however its process ends. */
final class FolderLock {
    private static final String NAME = ".dim3-lock";
    /** Closing any channel to a file frees all of this process's locks on it, so no file is opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(NAME);
        if (!HELD.add(file)) {
            throw busy(folder);
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A run that is ending deletes its file, and a lock on a deleted file would keep nobody out.
            Object opened = identity(file);
            if (isTaken(channel) || opened == null || !opened.equals(identity(file))) {
                throw busy(folder);
            }
            return new FolderLock(file, channel);
        } catch (IOException | InputException e) {
            if (channel != null) {
                channel.close();
            }
            HELD.remove(file);
            throw e;
        }
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (IOException e) {
            // Some network drives have no locks, and results must still be writable there.
            return false;
        }
    }

    private static @Nullable Object identity(Path file) throws IOException {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private static InputException busy(Path folder) {
        return new InputException(
                "Another run of DIM3 is writing to " + folder + ". Wait for it to end, or choose another folder.");
    }

    void release() throws IOException {
        try {
            Files.deleteIfExists(file);
        } finally {
            channel.close();
            HELD.remove(file);
        }
    }
}
