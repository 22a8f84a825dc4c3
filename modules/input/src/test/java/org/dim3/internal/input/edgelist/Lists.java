package org.dim3.internal.input.edgelist;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.dim3.core.Settings;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.snapshots.Slicer;

/** Reads edge lists, and writes what was read on one line. */
final class Lists {
    private Lists() {}

    static Network read(List<Path> files, Settings settings) {
        Sheets sheets = new Sheets();
        files.forEach(file -> sheets.add(Sheet.allIn(InputFile.of(file), Sheets::isHeader)));
        return Slicer.slice(EdgeList.graph(sheets, null, settings), settings);
    }

    /** Such as "1: a>b; 2: a>b*2.0 b>c". */
    static String ties(Network network) {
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
}
