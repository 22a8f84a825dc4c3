package org.dim3.internal.input.graphs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.EdgeListFuzzer;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.load.Inputs;

/** A Jazzer target: any graph file gives a sound network or one line of explanation. The first byte picks the format. */
public final class GraphFileFuzzer {
    static final List<String> FORMATS = List.of("net", "gml", "graphml", "gexf");

    private GraphFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2) {
            return;
        }
        Path file = Files.createTempFile("fuzz", "." + FORMATS.get(Math.floorMod(input[0], FORMATS.size())));
        try {
            Files.write(file, Arrays.copyOfRange(input, 1, input.length));
            Input loaded = Inputs.load(List.of(file), null, Settings.defaults());
            Containers.projects().deleteWorkspace(loaded.workspace());
            EdgeListFuzzer.check(loaded.network());
        } catch (InputException e) {
            Throwable cause = e.getCause();
            // Gephi's importers may fail in any way, and that is reported. Ours must know why they stop.
            boolean bug = cause instanceof RuntimeException && Math.floorMod(input[0], FORMATS.size()) < 2;
            if (bug || e.getMessage().lines().count() != 1) {
                throw new AssertionError(e);
            }
        } finally {
            Files.delete(file);
        }
    }
}
