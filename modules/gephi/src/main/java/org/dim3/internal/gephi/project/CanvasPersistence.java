package org.dim3.internal.gephi.project;

import java.awt.geom.Point2D;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.layout.Arrangement;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspaceBytesPersistenceProvider;

/**
 * Saves what it takes to undo the window's changes to the canvas: the earlier layout, and the sizes and labels from
 * before the movers were marked. The entry starts with its version. Losing it loses no result.
 */
public final class CanvasPersistence implements WorkspaceBytesPersistenceProvider {
    private static final int VERSION = 1;

    @Override
    public String getIdentifier() {
        return "dim3canvas";
    }

    @Override
    public void writeBytes(DataOutputStream stream, Workspace workspace) {
        WorkspaceResult result = WorkspaceResult.of(workspace);
        Display display = result.display().orElse(null);
        if (display == null) {
            return;
        }
        Encoder out = new Encoder();
        out.integer(VERSION);
        writePlaces(out, Arrangement.of(workspace).earlierPlaces());
        writePlaces(out, Arrangement.of(workspace).givenPlaces());
        out.list(result.marks().usualSizes().entrySet(), size -> {
            out.text(size.getKey());
            out.number(size.getValue());
        });
        out.list(result.marks().unlabelled(), out::text);
        out.flag(display.moversShown());
        out.flag(result.marks().labelsTurnedOn());
        out.list(result.countsAtRun(), out::integer);
        try {
            stream.write(out.toBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void readBytes(DataInputStream stream, Workspace workspace) {
        try {
            byte[] bytes = stream.readAllBytes();
            Decoder in = new Decoder(bytes);
            if (bytes.length == 0 || in.integer() > VERSION) {
                return;
            }
            Map<String, Point2D> earlier = readPlaces(in);
            Map<String, Point2D> given = readPlaces(in);
            Map<String, Float> sizes = new HashMap<>();
            in.repeat(() -> sizes.put(in.text(), (float) in.number()));
            List<String> unlabelled = in.list(in::text);
            boolean moversShown = in.flag();
            boolean labelsTurnedOn = in.flag();
            List<Integer> counts = in.list(in::integer);
            WorkspaceResult result = WorkspaceResult.of(workspace);
            result.marks().reopen(sizes, unlabelled);
            result.marks().setLabelsTurnedOn(labelsTurnedOn);
            result.reopenCounts(counts);
            result.update(display -> display.withMoversShown(moversShown));
            Arrangement.of(workspace).reopen(earlier, given);
        } catch (IOException | RuntimeException e) {
            // An exception from here would stop the whole project from opening.
            Logger.getLogger(CanvasPersistence.class.getName())
                    .log(Level.WARNING, "The layout from before DIM3''s is damaged: {0}", e.toString());
        }
    }

    private static void writePlaces(Encoder out, Map<String, Point2D> places) {
        out.list(places.entrySet(), place -> {
            out.text(place.getKey());
            out.number(place.getValue().getX());
            out.number(place.getValue().getY());
        });
    }

    private static Map<String, Point2D> readPlaces(Decoder in) {
        Map<String, Point2D> places = new HashMap<>();
        in.repeat(() -> places.put(in.text(), new Point2D.Double(in.number(), in.number())));
        return places;
    }
}
