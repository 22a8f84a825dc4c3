package org.dim3.internal.gephi.project;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.output.names.Legend;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspaceBytesPersistenceProvider;
import org.jspecify.annotations.Nullable;

/**
 * Saves a workspace's result as its own entry in the .gephi file, which Gephi skips when the plugin is missing. The
 * entry is empty if there is no result, and otherwise starts with its version. One that cannot be read is saved again
 * as it came, until a new run takes its place.
 *
 * <p>A project always opens with the ties of all snapshots. Gephi's canvas takes its range of edge weights from the
 * whole graph only, and draws no edges if it has never been shown that.
 */
public final class ResultPersistence implements WorkspaceBytesPersistenceProvider {
    static final int VERSION = 4;
    private static final Logger LOG = Logger.getLogger(ResultPersistence.class.getName());

    /** Why the workspace's saved result is not shown, in words for the user; empty if there is no such result. */
    public static Optional<String> problem(Workspace workspace) {
        return Optional.ofNullable(unread(workspace)).map(unread -> unread.reason);
    }

    @Override
    public String getIdentifier() {
        return "dim3";
    }

    @Override
    public void writeBytes(DataOutputStream stream, Workspace workspace) {
        Unread unread = unread(workspace);
        try {
            stream.write(unread != null ? unread.bytes : encode(WorkspaceResult.of(workspace)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void readBytes(DataInputStream stream, Workspace workspace) {
        byte[] bytes = {};
        try {
            bytes = stream.readAllBytes();
            if (bytes.length == 0) {
                return;
            }
            Decoder in = new Decoder(bytes);
            int version = in.integer();
            if (version > VERSION) {
                workspace.add(new Unread(
                        bytes, "This project's result was saved by a newer DIM3. Update the plugin to see it."));
            } else {
                decode(in, version, WorkspaceResult.of(workspace));
            }
        } catch (IOException | RuntimeException e) {
            // An exception from here would stop the whole project from opening.
            workspace.add(new Unread(bytes, "This project's DIM3 result is damaged. Run DIM3 again."));
            LOG.log(Level.FINE, "Could not read the result", e);
        }
        problem(workspace).ifPresent(reason -> LOG.warning(reason));
    }

    private static @Nullable Unread unread(Workspace workspace) {
        return WorkspaceResult.of(workspace).display().isPresent()
                ? null
                : workspace.getLookup().lookup(Unread.class);
    }

    private static byte[] encode(WorkspaceResult result) {
        Encoder out = new Encoder();
        result.display().ifPresent(display -> {
            out.integer(VERSION);
            FitFormat.write(out, display.fit());
            out.integer(display.snapshot());
            out.choice(display.colouring());
            out.integer(display.lastSnapshot());
            out.flag(display.allTime());
            out.list(new TreeSet<>(display.highlighted()), out::integer);
            out.text(display.presentation().choice());
            for (int community = 0; community < display.legend().majorCount(); community++) {
                out.text(display.presentation().ownName(community));
                out.integer(display.rgb(community));
            }
            out.list(result.earlierColours().entrySet(), colour -> {
                out.text(colour.getKey());
                out.integer(colour.getValue());
            });
        });
        return out.toBytes();
    }

    private static void decode(Decoder in, int version, WorkspaceResult result) {
        Display display = new Display(result.present(FitFormat.read(in, version)))
                .withSnapshot(in.integer())
                .withColouring(in.choice(Colouring.class));
        if (version == 1) {
            // Whether only the snapshot's ties were shown, which no longer comes back.
            in.flag();
        } else {
            display = display.withSnapshots(display.snapshot(), in.integer()).withAllTime(in.flag());
        }
        display = display.withHighlighted(Set.copyOf(in.list(in::integer)));
        String choice = version == 1 ? "" : in.text();
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Integer> colours = new HashMap<>();
        for (int community = 0; community < display.legend().majorCount(); community++) {
            String name = in.text();
            // Version 1 stored the default names too.
            if (!name.isEmpty() && !(version == 1 && name.equals(Legend.unnamed(community)))) {
                names.put(community, name);
            }
            colours.put(community, in.integer());
        }
        display = display.withPresentation(display.presentation().with(choice, names, colours));
        Map<String, Integer> earlierColours = new HashMap<>();
        in.repeat(() -> earlierColours.put(in.text(), in.integer()));
        result.reopen(display, earlierColours);
    }

    private static final class Unread {
        final byte[] bytes;
        final String reason;

        Unread(byte[] bytes, String reason) {
            this.bytes = bytes;
            this.reason = reason;
        }
    }
}
