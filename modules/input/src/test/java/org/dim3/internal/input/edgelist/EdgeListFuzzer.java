package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;

/** A Jazzer target: any bytes give a sound network or one line of explanation. The first byte picks the settings. */
public final class EdgeListFuzzer {
    private static final Settings USUAL = Settings.defaults();
    private static final List<Settings> SETTINGS = List.of(
            USUAL,
            USUAL.withDateOrder(DateOrder.MONTH_FIRST).withSnapshots(3),
            USUAL.withWindow("2.5").withIntervalEnds(IntervalEnds.EXCLUSIVE),
            USUAL.withWindow("3mo").withMinWeight(2),
            USUAL.withTimeColumn("3,4"),
            USUAL.withTimeColumn("time,").withSnapshots(7),
            USUAL.withTimeColumn("none"),
            USUAL.withModes(Modes.TWO).withWeightColumn("none"),
            USUAL.withSourceColumn("2").withWeightColumn("3"));

    private EdgeListFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2) {
            return;
        }
        byte[] content = Arrays.copyOfRange(input, 1, input.length);
        Path file = Files.createTempFile("fuzz", ".csv");
        try {
            if (content[0] == '<') {
                WorkbookTest.workbook(file, content);
            } else {
                Files.write(file, content);
            }
            check(Lists.read(List.of(file), SETTINGS.get(Math.floorMod(input[0], SETTINGS.size()))));
        } catch (InputException e) {
            require(e.getMessage().lines().count() == 1, "a message of several lines");
        } finally {
            Files.delete(file);
        }
    }

    public static void check(Network network) {
        require(network.snapshotCount() > 0 && network.slots().size() > 0, "nothing is present");
        double previous = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < network.snapshotCount(); at++) {
            Snapshot snapshot = network.snapshot(at);
            require(previous < snapshot.start() && snapshot.start() <= snapshot.end(), "snapshots out of order");
            require(Double.isFinite(snapshot.end()), "an endless snapshot");
            previous = snapshot.start();
        }
        for (int tie = 0; tie < network.ties().size(); tie++) {
            require(network.weight(tie) > 0 && Double.isFinite(network.weight(tie)), "a weight that is no weight");
        }
    }

    private static void require(boolean sound, String fault) {
        if (!sound) {
            throw new AssertionError(fault);
        }
    }
}
