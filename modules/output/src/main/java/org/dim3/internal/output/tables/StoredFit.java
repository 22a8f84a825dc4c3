package org.dim3.internal.output.tables;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.output.names.Legend;

/** What a fit's tables hold, read back from its folder. */
public final class StoredFit {
    private final Path folder;
    private final Settings settings;
    private final int communityCount;
    private final int majorCount;
    private final boolean descriptive;
    private final boolean roles;
    private final Network network;
    private final Memberships memberships;
    private final Compatibility compatibility;

    private StoredFit(Path folder, JsonObject summary) {
        this.folder = folder;
        Map<String, String> values = new HashMap<>();
        boolean directed;
        try {
            if (summary.get("formatVersion").getAsInt() > Summary.VERSION) {
                throw new InputException(folder + " was written by a newer DIM3. Update DIM3, or run the fit again.");
            }
            summary.getAsJsonObject("settings").asMap().forEach((name, text) -> values.put(name, text.getAsString()));
            communityCount = summary.get("communities").getAsInt();
            majorCount = summary.has("majorCommunities")
                    ? summary.get("majorCommunities").getAsInt()
                    : communityCount;
            directed = summary.get("directed").getAsBoolean();
            roles = summary.has("structure")
                    && summary.get("structure").getAsString().equals(SettingsText.name(Structure.ROLES));
            descriptive =
                    summary.has("descriptive") && summary.get("descriptive").getAsBoolean();
            TableLengths.requireWhole(
                    summary,
                    folder,
                    ResultTables.SNAPSHOTS,
                    ResultTables.COMMUNITIES,
                    ResultTables.MEMBERSHIPS,
                    ResultTables.COMPATIBILITY,
                    ResultTables.MOVES,
                    ResultTables.TURNS,
                    Drawing.TIES,
                    Drawing.HOSTILE_TIES);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // Gson has a different unchecked exception for each way in which a value can be missing or mistyped.
            throw new InputException(folder.resolve(ResultTables.SUMMARY) + " is damaged. Run the fit again.", e);
        }
        settings = SettingsText.read(values);
        compatibility = readCompatibility();
        network = readNodes(directed);
        memberships = readMemberships();
    }

    public static StoredFit read(Path folder) {
        OutputFolder.recover(folder);
        return new StoredFit(
                folder,
                Summary.read(folder)
                        .orElseThrow(() -> new InputException(
                                folder + " holds no fit. Name the folder that dim3 fit wrote with --out.")));
    }

    /** Whether the fit was asked for its graph, which a picture needs, and could not write it. */
    public boolean lostItsGraph() {
        List<String> files = Summary.filesOf(folder);
        return files.contains(OutputFolder.REPORT) && !files.contains(Drawing.POSITIONS);
    }

    /** As {@link #legend()}, for a caller that has the folder's fit already. */
    public static Legend legend(Path folder, Fit fit) {
        return ProfileTables.read(folder, fit.memberships(), fit.run().structure() == Structure.ROLES);
    }

    /** The names and colours in the folder now, which the user may have edited. */
    public Legend legend() {
        return ProfileTables.read(folder, memberships, roles);
    }

    public Settings settings() {
        return settings;
    }

    /** The nodes that were ever present. It has no ties, and its snapshots keep their texts but start at 1, 2, 3. */
    public Network network() {
        return network;
    }

    /** To four decimals. */
    public Memberships memberships() {
        return memberships;
    }

    /** Whether the division only describes ties that show no structure. */
    public boolean descriptive() {
        return descriptive;
    }

    public Compatibility compatibility() {
        return compatibility;
    }

    /** Its moves and turning points. A folder from before release 1.2.0 lists neither, so they are read off its memberships. */
    public Story story() {
        if (!Summary.filesOf(folder).contains(ResultTables.MOVES)) {
            return Stories.of(network, memberships);
        }
        int snapshots = network.snapshotCount();
        List<Move> moves = new ArrayList<>();
        CsvReader.read(
                folder.resolve(ResultTables.MOVES),
                row -> moves.add(new Move(
                        network.slots().node(slot(row)),
                        index(row, "snapshot", snapshots),
                        index(row, "earliest", snapshots),
                        index(row, "latest", snapshots),
                        index(row, "from", communityCount),
                        index(row, "to", communityCount),
                        number(row, "probability"))));
        List<TurningPoint> turns = new ArrayList<>();
        CsvReader.read(
                folder.resolve(ResultTables.TURNS),
                row -> turns.add(new TurningPoint(
                        index(row, "snapshot", snapshots),
                                TurningPoint.Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
                        number(row, "probability"), Integer.parseInt(row.get("nodes")))));
        List<Integer> unstructured = new ArrayList<>();
        CsvReader.read(folder.resolve(ResultTables.SNAPSHOTS), row -> {
            if (row.get("unstructured").equals("1")) {
                unstructured.add(index(row, "snapshot", snapshots));
            }
        });
        return Stories.of(network, memberships, moves, turns, unstructured);
    }

    private Compatibility readCompatibility() {
        Compatibility.Builder pairs = new Compatibility.Builder(majorCount);
        CsvReader.read(
                folder.resolve(ResultTables.COMPATIBILITY),
                row -> pairs.set(
                        index(row, "from", majorCount),
                        index(row, "to", majorCount),
                        number(row, "probability"),
                        number(row, "sd"),
                        number(row, row.isMapped("observed") ? "observed" : "probability")));
        return pairs.build();
    }

    private Network readNodes(boolean directed) {
        List<Snapshot> snapshots = new ArrayList<>();
        CsvReader.read(folder.resolve(ResultTables.SNAPSHOTS), row -> {
            int number = snapshots.size() + 1;
            snapshots.add(new Snapshot(number, number, text(row, "start"), text(row, "end"), text(row, "label")));
        });
        Map<String, Integer> positions = new HashMap<>();
        List<String> ids = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        IntStream.Builder rows = IntStream.builder();
        CsvReader.read(folder.resolve(ResultTables.COMMUNITIES), row -> {
            rows.add(positions.computeIfAbsent(row.get("node"), id -> {
                ids.add(id);
                labels.add(text(row, "label"));
                return ids.size() - 1;
            }));
            rows.add(index(row, "snapshot", snapshots.size()));
        });
        NetworkBuilder builder = new NetworkBuilder(ids, labels, snapshots, directed);
        int[] presences = rows.build().toArray();
        for (int at = 0; at < presences.length; at += 2) {
            builder.addPresence(presences[at], presences[at + 1]);
        }
        return builder.build();
    }

    private Memberships readMemberships() {
        Slots slots = network.slots();
        int[] main = new int[slots.size()];
        float[] certainty = new float[slots.size()];
        int[] finer = new int[slots.size()];
        BitSet unaligned = new BitSet();
        CsvReader.read(folder.resolve(ResultTables.COMMUNITIES), row -> {
            int slot = slot(row);
            main[slot] = index(row, "community", communityCount);
            finer[slot] = row.isMapped("subcommunity") ? index(row, "subcommunity", slots.size()) : main[slot];
            certainty[slot] = (float) number(row, "certainty");
            unaligned.set(
                    slot, row.isMapped("unaligned") && row.get("unaligned").equals("1"));
        });
        IntStream.Builder keys = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        int[] first = new int[slots.size() + 1];
        CsvReader.read(folder.resolve(ResultTables.MEMBERSHIPS), row -> {
            int slot = slot(row);
            first[slot + 1]++;
            keys.add(slot).add(index(row, "community", communityCount));
            values.add(number(row, "weight")).add(number(row, "sd"));
        });
        if (Arrays.stream(first, 1, first.length).anyMatch(rows -> rows == 0)) {
            throw new InputException(folder.resolve(ResultTables.MEMBERSHIPS)
                    + " is cut short: it lacks some nodes. Run the fit again.");
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] keyPairs = keys.build().toArray();
        double[] valuePairs = values.build().toArray();
        int[] communities = new int[keyPairs.length / 2];
        float[] weights = new float[communities.length];
        float[] deviations = new float[communities.length];
        int[] next = first.clone();
        for (int at = 0; at < keyPairs.length; at += 2) {
            int entry = next[keyPairs[at]]++;
            communities[entry] = keyPairs[at + 1];
            weights[entry] = (float) valuePairs[at];
            deviations[entry] = (float) valuePairs[at + 1];
        }
        return new Memberships(slots, communityCount, first, communities, weights, deviations, main, certainty)
                .withParts(majorCount, finer)
                .withUnaligned(unaligned);
    }

    private int slot(CSVRecord row) {
        int node = network.node(row.get("node"));
        int slot = node < 0 ? -1 : network.slots().of(node, index(row, "snapshot", network.snapshotCount()));
        if (slot < 0) {
            throw new IllegalArgumentException("Row " + row.getRecordNumber() + " names an absent node");
        }
        return slot;
    }

    private static int index(CSVRecord row, String column, int count) {
        int number = Integer.parseInt(row.get(column));
        if (number < 1 || number > count) {
            throw new IllegalArgumentException("There is no " + column + " " + number);
        }
        return number - 1;
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static String text(CSVRecord row, String column) {
        return CsvWriter.unmarked(row.get(column));
    }
}
