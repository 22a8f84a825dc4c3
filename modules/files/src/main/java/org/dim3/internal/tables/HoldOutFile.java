package org.dim3.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.internal.network.Network;

/** The pairs that a {@code source,target,snapshot} file asks to hold out, as slots of the network. */
public final class HoldOutFile {
    private static final List<String> COLUMNS = List.of("source", "target", "snapshot");

    private final Path file;
    private final Network network;
    private final int[] sourceSlots;
    private final int[] targetSlots;
    private int skipped;

    private HoldOutFile(Path file, Network network, Iterator<CSVRecord> rows) {
        this.file = file;
        this.network = network;
        List<String> header = rows.hasNext()
                ? rows.next().stream()
                        .map(name -> name.replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toList())
                : List.of();
        int[] columns = COLUMNS.stream().mapToInt(header::indexOf).toArray();
        if (!header.containsAll(COLUMNS)) {
            throw new InputException(
                    "The hold-out file " + file + " must start with the header source,target,snapshot.");
        }
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        rows.forEachRemaining(row -> {
            int snapshot = snapshot(row, columns[2]);
            int source = network.slots().of(node(row, columns[0]), snapshot);
            int target = network.slots().of(node(row, columns[1]), snapshot);
            if (source < 0 || target < 0 || source == target) {
                skipped++;
            } else {
                sources.add(source);
                targets.add(target);
            }
        });
        sourceSlots = sources.build().toArray();
        targetSlots = targets.build().toArray();
        if (sourceSlots.length == 0) {
            throw new InputException("The hold-out file " + file
                    + " has no pair of two different nodes that are both present in the row's snapshot.");
        }
    }

    public static HoldOutFile read(Path file, Network network) {
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
            return new HoldOutFile(file, network, parser.iterator());
        } catch (IOException | UncheckedIOException | IllegalStateException e) {
            String reason = Files.exists(file) ? "is not a readable CSV file" : "does not exist";
            throw new InputException(
                    "The hold-out file " + file + " " + reason + ". Give --hold-out a file or a fraction such as 0.1.",
                    e);
        }
    }

    public int[] sourceSlots() {
        return sourceSlots.clone();
    }

    public int[] targetSlots() {
        return targetSlots.clone();
    }

    public List<String> warnings() {
        return skipped == 0
                ? List.of()
                : List.of("Rows of the hold-out file were left out because they pair a node with itself or with one"
                        + " that is absent in that snapshot: " + skipped + ".");
    }

    private int node(CSVRecord row, int column) {
        String id = cell(row, column);
        int node = Math.max(network.node(id), network.node(id.strip()));
        if (node < 0) {
            throw fault(row, "the network has no node with the id '" + id.replaceAll("\\R", " ") + "'");
        }
        return node;
    }

    private int snapshot(CSVRecord row, int column) {
        String text = cell(row, column).strip().replaceFirst("\\.0+$", "");
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > network.snapshotCount()) {
            throw fault(
                    row,
                    "the snapshot must be a number from 1 to " + network.snapshotCount()
                            + ", as dim3 inspect lists them");
        }
        return number - 1;
    }

    private String cell(CSVRecord row, int column) {
        if (column >= row.size()) {
            throw fault(row, "it needs a source, a target and a snapshot");
        }
        return row.get(column);
    }

    private InputException fault(CSVRecord row, String cause) {
        return new InputException(
                "Row " + row.getRecordNumber() + " of the hold-out file " + file + ": " + cause + ".");
    }
}
