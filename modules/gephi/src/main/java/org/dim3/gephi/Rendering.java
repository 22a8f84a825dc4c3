package org.dim3.gephi;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.internal.gephi.files.FitFolder;
import org.dim3.internal.gephi.files.Fitted;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Words;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.render.MarkedMoves;
import org.dim3.internal.output.render.Pictures;
import org.dim3.internal.output.render.Scene;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.StoredFit;

/**
 * Draws a fit, as {@code dim3 render} does.
 * It needs no display. Each setter returns this object.
 *
 * <pre>{@code
 * Rendering.of(out).format(Rendering.Format.SVG).animation(false).write(out.resolve("pictures"));
 * }</pre>
 */
public final class Rendering {
    /** The kind of file for each picture. */
    public enum Format {
        /** Pixels. Text needs an installed font. */
        PNG,
        /** Shapes and text. */
        SVG,
        /** Shapes, for print. Text needs an installed font. */
        PDF
    }

    private final Supplier<Pictures> source;
    private final BooleanSupplier refreshPages;
    private final Set<Scene.Option> options = EnumSet.of(Scene.Option.MOVERS_LABELLED);
    private Pictures.Format format = Pictures.Format.PNG;
    private int width = 1200;
    private boolean labelsChosen;
    private boolean still;
    private boolean animation = true;
    private double delay = 1;
    private List<String> warnings = List.of();

    private Rendering(Path folder) {
        source = () -> pictures(scene(folder));
        refreshPages = () -> FitFolder.refreshPages(folder);
    }

    private Rendering(Fitted fitted) {
        source = () -> pictures(scene(fitted));
        refreshPages = () -> false;
    }

    /** Takes a folder that was written with more than its tables, with the names, colours and positions that it has now. */
    public static Rendering of(Path fit) {
        return new Rendering(fit);
    }

    /** Takes an analysis, whose nodes follow their memberships unless they are told to keep {@link #still}. */
    public static Rendering of(Analysis analysis) {
        return new Rendering(analysis.fitted);
    }

    /** Sets the kind of file. At first it is PNG. */
    public Rendering format(Format kind) {
        format = Pictures.Format.valueOf(kind.name());
        return this;
    }

    /** Sets the width, from 200 to 10,000 pixels. At first it is 1,200. */
    public Rendering width(int pixels) {
        if (pixels < 200 || pixels > 10_000) {
            throw new InputException("--width must be from 200 to 10000 pixels (got " + pixels + ").");
        }
        width = pixels;
        return this;
    }

    /** Names all nodes, or none. At first the movers are named, and all nodes of a small network. */
    public Rendering labels(boolean all) {
        labelsChosen = true;
        return set(Scene.Option.MOVERS_LABELLED, all).set(Scene.Option.ALL_LABELLED, all);
    }

    /** Sets whether sub-communities are shades of their community's colour. At first they are not. */
    public Rendering subcommunities(boolean shaded) {
        return set(Scene.Option.SUBCOMMUNITIES, shaded);
    }

    /** Sets whether a node keeps its place when it changes community. At first it does only in a folder whose layout is not DIM3's. */
    public Rendering still(boolean keepsPlace) {
        still = keepsPlace;
        return this;
    }

    /** Sets whether there is an animated GIF too. At first there is. */
    public Rendering animation(boolean wanted) {
        animation = wanted;
        return this;
    }

    /** Sets how long the animation shows each snapshot, from 0.02 to 600 seconds. At first it is 1. */
    public Rendering delay(double seconds) {
        if (!(seconds >= 0.02 && seconds <= 600)) {
            throw new InputException("--delay must be from 0.02 to 600 seconds (got " + seconds + ").");
        }
        delay = seconds;
        return this;
    }

    /** Writes the pictures, and the fit's report and explorer again if its names or colours were edited. Returns a sentence on what it wrote. */
    public String write(Path folder) {
        return write(folder, Progress.NONE);
    }

    /** As {@link #write(Path)}, with progress. */
    public String write(Path folder, Progress progress) {
        Pictures pictures = source.get();
        try (OutputFolder target = OutputFolder.open(folder, List.of())) {
            if (animation) {
                pictures.writeWithAnimation(format, delay, target, progress);
            } else {
                pictures.write(format, target, progress);
            }
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            target.commit();
        }
        int snapshots = pictures.snapshotCount();
        warnOfOthers(
                folder,
                IntStream.range(0, snapshots)
                        .mapToObj(snapshot -> pictures.name(snapshot, format))
                        .collect(Collectors.toSet()));
        return "Wrote " + Words.count(snapshots, "picture")
                + pictures.overviews(format).stream().map(name -> ", " + name).collect(Collectors.joining())
                + (animation ? " and " + Pictures.ANIMATION : "") + " to " + folder
                + (refreshPages.getAsBoolean() ? ", and your names and colours to the report and the explorer" : "");
    }

    /** Writes the animation alone, as a GIF file that appears whole or not at all. */
    public void writeAnimation(Path file, Progress progress) {
        Pictures drawn = source.get();
        try (OutputFolder folder = OutputFolder.open(file.resolveSibling("."), List.of())) {
            folder.write(String.valueOf(file.getFileName()), aside -> drawn.writeAnimation(aside, delay, progress));
            folder.commit();
        }
    }

    /** Returns what the last {@link #write} has to warn of. */
    public List<String> warnings() {
        return warnings;
    }

    private Rendering set(Scene.Option option, boolean on) {
        if (on) {
            options.add(option);
        } else {
            options.remove(option);
        }
        return this;
    }

    private Pictures pictures(Scene scene) {
        // The command line brings a font of its own, which the plugin may not.
        return new Pictures(
                scene, width, ServiceLoader.load(Lettering.class).findFirst().orElseGet(Lettering::installed));
    }

    private Set<Scene.Option> options(Network network, boolean descriptive) {
        if (!labelsChosen) {
            set(Scene.Option.ALL_LABELLED, network.nodeCount() <= Scene.FEW_NODES);
        }
        return set(Scene.Option.DESCRIPTIVE, descriptive).options;
    }

    private Scene scene(Fitted fitted) {
        Fit fit = fitted.shown().fit();
        Network network = fit.network();
        Places places = still
                ? PagePlaces.bySlot(fitted.positions().orElseGet(() -> PagePlaces.still(fit)), network.slots())
                : PagePlaces.perSnapshot(
                        fit.memberships(), fit.compatibility(), network.nodeCount(), network.snapshotCount());
        return new Scene(
                network,
                fit.memberships(),
                fitted.shown().legend(),
                MarkedMoves.of(fit.story()),
                fit.story().turningPoints(),
                new Drawing(network),
                places,
                options(network, fit.run().has(Run.Trait.DESCRIPTIVE)));
    }

    private Scene scene(Path folder) {
        StoredFit fit = StoredFit.read(folder);
        if (fit.lostItsGraph()) {
            throw new InputException(
                    "The fit in " + folder
                            + " could not write its graph, so the nodes have no positions. Correct what dim3 fit reported, such as an id with a control character, and run it again.");
        }
        Network network = fit.network();
        Drawing drawing = Drawing.read(folder, network);
        Places places = drawing.arranged() && !still
                ? PagePlaces.perSnapshot(
                        fit.memberships(), fit.compatibility(), network.nodeCount(), network.snapshotCount())
                : slot -> drawing.place(network.slots().node(slot));
        return new Scene(
                network,
                fit.memberships(),
                fit.legend(),
                MarkedMoves.of(fit.story()),
                fit.story().turningPoints(),
                drawing,
                places,
                options(network, fit.descriptive()));
    }

    /** An earlier fit with more snapshots leaves pictures that would pass for this one's. They are the user's to delete. */
    private void warnOfOthers(Path folder, Set<String> written) {
        String[] others = folder.toFile()
                .list((parent, name) -> name.startsWith("snapshot-")
                        && name.endsWith("." + format.extension())
                        && !written.contains(name));
        warnings = others == null || others.length == 0
                ? List.of()
                : List.of(folder + " also holds " + Words.count(others.length, "picture") + " of another fit.");
    }
}
