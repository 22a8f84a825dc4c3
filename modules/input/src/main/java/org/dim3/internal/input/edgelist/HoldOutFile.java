package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Words;

/** The pairs that a {@code source,target,snapshot} table asks to hold out, as slots of the network. */
public final class HoldOutFile {
    private static final List<String> COLUMNS = List.of("source", "target", "snapshot");

    private final int[] sourceSlots;
    private final int[] targetSlots;
    private final int skipped;

    private HoldOutFile(int[] sourceSlots, int[] targetSlots, int skipped) {
        this.sourceSlots = sourceSlots;
        this.targetSlots = targetSlots;
        this.skipped = skipped;
    }

    /** Takes any encoding and separator that an edge list may have. */
    public static HoldOutFile read(Path path, Network network) {
        if (!Files.exists(path)) {
            throw new InputException("The hold-out file " + Words.oneLine(path.toString())
                    + " does not exist. Give --hold-out a file or a fraction such as 0.1.");
        }
        InputFile file = InputFile.of(path);
        for (Sheet sheet : Sheet.allIn(file, HoldOutFile::isHeader, hidden -> {})) {
            try (Sample rows = sheet.open()) {
                int header = rows.header(HoldOutFile::isHeader);
                if (header >= 0) {
                    return new Reader(sheet.name(), rows, network).readBelow(header);
                }
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }
        throw new InputException("The hold-out file " + file.name() + " needs the header source,target,snapshot.");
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
                : List.of("Left out " + Words.count(skipped, "row") + " of the hold-out file, for pairing a node with"
                        + " itself or with one that is absent in that snapshot.");
    }

    private static boolean isHeader(List<String> names) {
        return lowerCase(names).containsAll(COLUMNS);
    }

    private static List<String> lowerCase(List<String> names) {
        return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toList());
    }

    private static final class Reader {
        private final String name;
        private final Sample rows;
        private final Network network;

        Reader(String name, Sample rows, Network network) {
            this.name = name;
            this.rows = rows;
            this.network = network;
        }

        HoldOutFile readBelow(int header) throws IOException {
            int[] columns = COLUMNS.stream()
                    .mapToInt(lowerCase(rows.names(header))::indexOf)
                    .toArray();
            IntStream.Builder sources = IntStream.builder();
            IntStream.Builder targets = IntStream.builder();
            int skipped = 0;
            rows.skipTo(header + 1);
            for (String[] row = rows.next(); row != null; row = rows.next()) {
                int snapshot = snapshot(cell(row, columns[2]));
                int source = network.slots().of(node(cell(row, columns[0])), snapshot);
                int target = network.slots().of(node(cell(row, columns[1])), snapshot);
                if (source < 0 || target < 0 || source == target) {
                    skipped++;
                } else {
                    sources.add(source);
                    targets.add(target);
                }
            }
            HoldOutFile pairs =
                    new HoldOutFile(sources.build().toArray(), targets.build().toArray(), skipped);
            if (pairs.sourceSlots.length == 0) {
                throw new InputException("The hold-out file " + name
                        + " has no pair of two different nodes that are both present in the row's snapshot.");
            }
            return pairs;
        }

        /** Programs differ in whether an accent is part of its letter, and nobody can see which was written. */
        private int node(String id) {
            int exact = network.node(id);
            if (exact >= 0) {
                return exact;
            }
            return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                    .mapToInt(form -> network.node(Normalizer.normalize(id, form)))
                    .filter(node -> node >= 0)
                    .findFirst()
                    .orElseThrow(() -> fault("the network has no node with the id " + Words.quote(id)));
        }

        private int snapshot(String text) {
            int number = text.matches("\\d{1,9}(\\.0+)?") ? (int) Double.parseDouble(text) : 0;
            if (number < 1 || number > network.snapshotCount()) {
                throw fault("the snapshot must be a number from 1 to " + network.snapshotCount()
                        + ", as dim3 inspect lists them");
            }
            return number - 1;
        }

        private String cell(String[] row, int column) {
            if (column >= row.length) {
                throw fault("it needs a source, a target and a snapshot");
            }
            return row[column];
        }

        private InputException fault(String cause) {
            return new InputException("Row " + rows.line() + " of the hold-out file " + name + ": " + cause + ".");
        }
    }
}
