package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.dim3.core.Settings;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.snapshots.Slicer;

/** Reads edge lists, and writes what was read on one line. */
public final class Lists {
    private Lists() {}

    public static Network read(List<Path> files, Settings settings) {
        Sheets sheets = new Sheets(settings);
        files.forEach(file -> sheets.add(InputFile.of(file)));
        return Slicer.slice(EdgeList.read(sheets, null, settings).graph(), settings);
    }

    /** Such as "1: a>b; 2: a>b*2.0 b>c". */
    public static String ties(Network network) {
        StringJoiner all = new StringJoiner("; ");
        Slots slots = network.slots();
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            StringBuilder line = new StringBuilder(network.snapshot(snapshot).startText() + ":");
            for (int tie = 0; tie < network.ties().size(); tie++) {
                if (slots.snapshot(network.ties().source(tie)) == snapshot) {
                    line.append(' ').append(network.id(slots.node(network.ties().source(tie))));
                    line.append(network.directed() ? '>' : '-');
                    line.append(network.id(slots.node(network.ties().target(tie))));
                    line.append(network.weight(tie) == 1 ? "" : "*" + network.weight(tie));
                }
            }
            all.add(line);
        }
        return all.toString();
    }

    /** In the text, ~ is a line end. */
    public static Network read(Path folder, String text, Settings settings) throws IOException {
        return read(List.of(Files.writeString(folder.resolve("edges.csv"), text.replace('~', '\n'))), settings);
    }
}
