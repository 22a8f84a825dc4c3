package org.dim3.internal.gephi.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.knowledge.Continuation;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.KeptWindows;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.jspecify.annotations.Nullable;

/** A fit with all that its files are written from. Immutable. */
public final class Fitted implements Cloneable {
    final List<Attribute> attributes;

    // These change only in a copy that nobody else has seen yet.
    private Presentation shown;
    private List<Path> paths = List.of();
    private List<String> notes = List.of();
    private boolean tablesOnly;

    @Nullable
    Input input;

    boolean newLayout;
    /** Where the nodes stand, if no input will say so. */
    @Nullable
    Positions positions;
    /** Whether DIM3 laid them out. If neither this nor the next, they are the input's. */
    boolean automatic;
    /** Whether the user chose those positions. */
    boolean placedByUser;
    /** Whether it was rebuilt from tables, which lack the ties' weights and the nodes' attributes. */
    boolean partial;

    /** The name of its folder, if it has one. */
    String name = "";
    /** The fit that it continues. */
    @Nullable
    Fitted earlier;

    public Fitted(Presentation shown, List<Attribute> attributes) {
        this.shown = shown;
        this.attributes = attributes;
    }

    public static Fitted of(Fit fit, List<Attribute> attributes) {
        return new Fitted(Presentation.of(fit, NodeAttribute.of(attributes, fit.settings())), attributes);
    }

    private Fitted with(Consumer<Fitted> change) {
        try {
            Fitted copy = (Fitted) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public Fitted from(Input read, List<Path> files, boolean onlyTables, boolean laysOut) {
        return with(copy -> {
            copy.input = read;
            copy.paths = files;
            copy.tablesOnly = onlyTables;
            copy.newLayout = laysOut;
        });
    }

    /** Takes over that fit's colours and the user's names, and on writing its positions. */
    public Fitted continuing(Fitted before) {
        return with(copy -> {
            copy.shown = shown.succeeding(before.shown);
            copy.earlier = before.with(bare -> {
                bare.input = null;
                bare.earlier = null;
            });
        });
    }

    /** Reads the network that continues this fit. */
    public Network continuedBy(Settings settings, Function<KeptWindows, Network> reader) {
        return Continuation.read(shown.fit(), name, shown.namesToKeep(settings), settings, reader);
    }

    Fitted in(Path folder) {
        return with(copy ->
                copy.name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), ""));
    }

    public Fitted showing(Presentation next) {
        return with(copy -> copy.shown = next);
    }

    public Fitted placedAt(Positions places, boolean byDim3, boolean byUser) {
        return with(copy -> {
            copy.automatic = byDim3;
            copy.positions = places;
            copy.placedByUser = byUser;
        });
    }

    Fitted noting(List<String> sentences) {
        return with(copy -> copy.notes = List.copyOf(sentences));
    }

    Fitted asPartial() {
        return with(copy -> copy.partial = true);
    }

    public Presentation shown() {
        return shown;
    }

    public Optional<Positions> positions() {
        return Optional.ofNullable(positions);
    }

    /** The files that were read, which no result may replace. */
    public List<Path> paths() {
        return paths;
    }

    public boolean tablesOnly() {
        return tablesOnly;
    }

    public List<String> notes() {
        return notes;
    }
}
