package org.dim3.internal.gephi.project;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.dim3.core.InputException;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Attribute;

/** fit.dim3: a folder's fit in the format of a project, with the attributes and positions that a project has in its graph. */
public final class FitFile {
    public final Fit fit;
    public final List<Attribute> attributes;
    /** As they were written, so that later edits can be told. */
    public final Positions positions;
    /** Whether DIM3 laid the nodes out. */
    public final boolean automatic;
    /** Whether the positions came from the user's edits to an earlier fit. */
    public final boolean placedByUser;

    public FitFile(Fit fit, List<Attribute> attributes, Positions positions, boolean automatic, boolean placedByUser) {
        this.automatic = automatic;
        this.fit = fit;
        this.attributes = attributes;
        this.positions = positions;
        this.placedByUser = placedByUser;
    }

    public void write(Path file) throws IOException {
        Encoder out = new Encoder();
        out.integer(ResultPersistence.VERSION);
        FitFormat.write(out, fit);
        out.list(attributes, attribute -> {
            Map<String, Integer> codes = new LinkedHashMap<>();
            out.text(attribute.name());
            out.integers(
                    fit.network().slots().size(),
                    slot -> codes.computeIfAbsent(attribute.value(slot), value -> codes.size()));
            out.list(codes.keySet(), out::text);
        });
        out.floats(fit.network().nodeCount(), positions::x);
        out.floats(fit.network().nodeCount(), positions::y);
        out.flag(automatic);
        out.flag(placedByUser);
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packed = new DeflaterOutputStream(Files.newOutputStream(file), quick, 1 << 16)) {
            packed.write(out.toBytes());
        } finally {
            quick.end();
        }
    }

    public static FitFile read(Path file) {
        try (InputStream packed = new InflaterInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Decoder in = new Decoder(packed.readAllBytes());
            int version = in.integer();
            if (version > ResultPersistence.VERSION) {
                throw new InputException(file + " was written by a newer DIM3. Update DIM3, or run the fit again.");
            }
            Fit fit = FitFormat.read(in, version);
            List<Attribute> attributes = in.list(() -> {
                String name = in.text();
                int[] codes = in.integers();
                List<String> values = in.list(in::text);
                return new Attribute(name, slot -> values.get(codes[slot]));
            });
            float[] xs = in.floats();
            float[] ys = in.floats();
            return new FitFile(
                    fit, attributes, Positions.of(xs.length, node -> xs[node], node -> ys[node]), in.flag(), in.flag());
        } catch (IOException | RuntimeException e) {
            throw e instanceof InputException
                    ? (InputException) e
                    : new InputException(
                            file + " is damaged. Delete it to use the tables alone, or run the fit again.", e);
        }
    }
}
