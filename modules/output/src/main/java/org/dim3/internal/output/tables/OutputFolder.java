package org.dim3.internal.output.tables;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A folder that gets all of a run's files or none. Files are written aside, and {@link #commit()} moves them into place.
 * Closing without a commit, or an interrupt, leaves the folder as it was.
 */
public final class OutputFolder implements AutoCloseable {
    public static final String GRAPH = "graph.gexf";
    public static final String REPORT = "report.html";
    public static final String EXPLORER = "explore.html";
    public static final String FIT = "fit.dim3";
    /** Where render draws, unless it is told otherwise. */
    public static final String PICTURES = "pictures";

    /** Everything that a fit may write. */
    private static final List<String> FIT_FILES = List.of(
            ResultTables.COMMUNITIES,
            ResultTables.MEMBERSHIPS,
            ResultTables.SNAPSHOTS,
            ResultTables.COMPATIBILITY,
            ResultTables.EVENTS,
            ResultTables.MOVES,
            ResultTables.GROUP_MOVES,
            ResultTables.TURNS,
            ResultTables.TRACE,
            ResultTables.PREDICTIONS,
            ProfileTables.PROFILES,
            ProfileTables.PARTS,
            ProfileTables.ATTRIBUTES,
            ProfileTables.KINDS,
            ProfileTables.CONTRADICTIONS,
            ResultTables.SUMMARY,
            Drawing.POSITIONS,
            Drawing.TIES,
            Drawing.HOSTILE_TIES,
            GRAPH,
            REPORT,
            EXPLORER,
            FIT);

    private static final String ASIDE = ".dim3-partial-";
    /** Holds the files that are being replaced. While it exists, a commit is under way. */
    private static final String EARLIER = ".earlier";

    private final Path folder;
    private final List<Path> inputs;
    private final boolean created;
    private final FolderLock lock;
    private final Path aside;
    /** In an order that does not depend on which thread finished first, with the summary last. */
    private final Set<String> names =
            new ConcurrentSkipListSet<>(Comparator.<String, Boolean>comparing(ResultTables.SUMMARY::equals)
                    .thenComparingInt(FIT_FILES::indexOf)
                    .thenComparing(Comparator.naturalOrder()));

    private final Thread onInterrupt = new Thread(this::discard, "dim3-output");
    private @Nullable JsonObject summary;
    private boolean finished;
    private boolean released;

    private OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
        created = !Files.exists(folder);
        if (!created && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file, not a folder. Give --out a folder.");
        }
        try {
            if (created) {
                Files.createDirectories(folder);
            }
            lock = FolderLock.take(folder);
        } catch (IOException e) {
            throw unwritable(e);
        }
        try {
            for (Path killed : killedCommits(folder)) {
                finish(killed);
            }
            aside = Files.createTempDirectory(
                    folder, ASIDE + ProcessHandle.current().pid() + "-");
        } catch (IOException e) {
            release();
            throw unwritable(e);
        }
    }

    /** Refuses a folder that cannot be written, or that another run is writing to. */
    public static OutputFolder open(Path folder, List<Path> inputs) {
        OutputFolder output = new OutputFolder(folder, inputs);
        Runtime.getRuntime().addShutdownHook(output.onInterrupt);
        return output;
    }

    /** The files that the fit in this folder wrote, and that are still there. */
    public static List<String> filesOfFit(Path folder) {
        return Summary.filesOf(folder).stream()
                .filter(name -> FIT_FILES.contains(name) && Files.exists(folder.resolve(name)))
                .collect(Collectors.toList());
    }

    /** Completes a run that was killed while it moved its files in. Call it before reading the folder. */
    public static void recover(Path folder) {
        try {
            if (Files.isDirectory(folder) && !killedCommits(folder).isEmpty()) {
                open(folder, List.of()).close();
            }
        } catch (IOException e) {
            throw new InputException("Cannot read the folder " + folder + ".", e);
        }
    }

    private static List<Path> killedCommits(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> entry.getFileName().toString().startsWith(ASIDE)
                            && Files.isDirectory(entry.resolve(EARLIER)))
                    .collect(Collectors.toList());
        }
    }

    /** All its files were whole before the first was moved, so the way out is forwards. */
    private void finish(Path killed) throws IOException {
        List<String> arriving = Summary.filesOf(killed);
        boolean isFit = Summary.read(killed).isPresent();
        for (String name : isFit
                ? Summary.filesOf(Summary.read(folder).isPresent() ? folder : killed.resolve(EARLIER))
                : List.<String>of()) {
            if (FIT_FILES.contains(name) && !arriving.contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        try (Stream<Path> entries = Files.list(killed)) {
            for (Path file : entries.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(file -> file.endsWith(ResultTables.SUMMARY)))
                    .collect(Collectors.toList())) {
                Files.move(file, folder.resolve(file.getFileName().toString()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        delete(killed);
    }

    /** Call it before the fit, to learn early that a result would replace an input or a file of the user's. */
    public void requireRoomForFit(boolean tablesOnly) {
        try {
            for (String name : FIT_FILES) {
                boolean table = !List.of(Drawing.POSITIONS, Drawing.TIES, Drawing.HOSTILE_TIES)
                                .contains(name)
                        && name.matches(".*\\.(csv|json)");
                if (table || !tablesOnly) {
                    requireReplaceable(name);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Has the content write the file of this name, at a path that is out of sight until the commit. Any thread may. */
    public void write(String name, Content content) {
        try {
            requireReplaceable(name);
            content.writeTo(aside.resolve(name));
            names.add(name);
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(new IOException(e.getMessage(), e));
        }
    }

    /** Writes the text as UTF-8. */
    public void writeText(String name, String text) {
        write(name, file -> Files.write(file, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The summary is written last, because it lists the other files. */
    void describe(JsonObject description) {
        summary = description;
    }

    /** Moves the new files in, and removes those of an earlier fit that this one did not write. An interrupt waits. */
    public synchronized void commit() {
        Set<String> outgoing = new LinkedHashSet<>();
        if (summary != null) {
            try {
                TableLengths.record(summary, aside, names);
            } catch (IOException e) {
                throw failure(e);
            }
            writeText(ResultTables.SUMMARY, Summary.text(summary, names));
            // The summary leaves first and arrives last, so a folder that has one is whole even after a crash.
            outgoing.add(ResultTables.SUMMARY);
            Summary.filesOf(folder).stream().filter(FIT_FILES::contains).forEach(outgoing::add);
        }
        outgoing.addAll(names);
        try {
            swap(outgoing);
        } catch (IOException e) {
            throw failure(e);
        }
        finished = true;
        delete(aside);
        deleteLeftovers();
        release();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            log("The process is already ending", e);
        }
    }

    private void swap(Set<String> outgoing) throws IOException {

        Deque<Path[]> moves = new ArrayDeque<>();
        // While the earlier summary is in place, it tells that fit's files from the user's.
        for (String name : outgoing) {
            requireReplaceable(name);
        }
        Path earlier = Files.createDirectory(aside.resolve(EARLIER));
        try {
            for (String name : outgoing) {
                if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    move(folder.resolve(name), earlier.resolve(name), moves);
                }
            }
            for (String name : names) {
                move(aside.resolve(name), folder.resolve(name), moves);
            }
        } catch (IOException | InputException e) {
            // Should undoing fail too, the earlier files must outlive the clean-up.
            finished = true;
            for (Path[] move : moves) {
                Files.move(move[1], move[0]);
            }
            Files.delete(earlier);
            finished = false;
            throw e;
        }
    }

    private static void move(Path from, Path to, Deque<Path[]> moves) throws IOException {
        Files.move(from, to);
        moves.push(new Path[] {from, to});
    }

    private void requireReplaceable(String name) throws IOException {
        Path target = folder.resolve(name);
        if (Files.isDirectory(target)) {
            throw new InputException(target + " is a folder, where a result belongs. Give --out another folder.");
        }
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                throw new InputException(
                        "The results would overwrite the input " + input + ". Give --out another folder.");
            }
        }
        if (FIT_FILES.contains(name) && Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isOfEarlierFit(name)) {
            throw new InputException("The results would overwrite " + target
                    + ", which no earlier fit wrote. Move it, or choose another folder.");
        }
    }

    private boolean isOfEarlierFit(String name) {
        return name.equals(ResultTables.SUMMARY)
                ? Summary.read(folder).isPresent()
                : Summary.filesOf(folder).contains(name);
    }

    private synchronized void discard() {
        boolean undone = !finished;
        finished = true;
        if (undone) {
            delete(aside);
        }
        release();
        if (undone && created) {
            // Fails, as it should, if anything else has been put there since.
            folder.toFile().delete();
        }
    }

    private synchronized void release() {
        try {
            if (!released) {
                released = true;
                lock.release();
            }
        } catch (IOException e) {
            log("Could not unlock " + folder, e);
        }
    }

    /** Removes what runs that were killed outright left aside. */
    private void deleteLeftovers() {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, ASIDE + "*-*")) {
            for (Path leftover : leftovers) {
                String name = leftover.getFileName().toString();
                long process = Long.parseLong(name.substring(ASIDE.length(), name.lastIndexOf('-')));
                if (ProcessHandle.of(process).isEmpty()) {
                    delete(leftover);
                }
            }
        } catch (IOException | NumberFormatException e) {
            log("Could not tidy " + folder, e);
        }
    }

    private static void delete(Path tree) {
        try (Stream<Path> paths = Files.walk(tree)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            log("Could not remove " + tree, e);
        }
    }

    private synchronized RuntimeException failure(IOException cause) {
        if (finished && !Files.exists(aside)) {
            return new CancellationException("The output was discarded");
        }
        return unwritable(cause);
    }

    private InputException unwritable(IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException && ((FileSystemException) cause).getReason() != null) {
            reason = ((FileSystemException) cause).getReason();
        }
        return new InputException(
                "Cannot write to " + folder + " (" + reason + "). Check its space and permissions and that no other"
                        + " program has its files open, or give --out another folder.",
                cause);
    }

    private static void log(String message, Exception cause) {
        Logger.getLogger(OutputFolder.class.getName()).log(Level.FINE, message, cause);
    }

    /** Writes one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }
}
