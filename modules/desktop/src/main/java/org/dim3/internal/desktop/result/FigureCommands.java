package org.dim3.internal.desktop.result;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import org.dim3.core.Progress;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.explore.Places;
import org.dim3.internal.output.render.Pictures;
import org.dim3.internal.output.render.Scene;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.graph.api.GraphModel;

/** Saves the figures and the animation that dim3 render makes, with the user's names and colours. */
final class FigureCommands {
    private static final String FOLDER = "dim3-figures";
    /** Enough for the width of a printed page. */
    private static final int PRINT_PIXELS = 2400;

    private static final int SCREEN_PIXELS = 1200;
    private static final double SECONDS_PER_FRAME = 1;

    private FigureCommands() {}

    static void export(Stage stage, Display display, boolean ownLayout, Saving saving) {
        JComboBox<Pictures.Format> format = Widgets.comboBox(Pictures.Format.class, Pictures.Format::name);
        Stream.of(Pictures.Format.values()).forEach(format::addItem);
        JCheckBox inPlace = keepLayout(ownLayout);
        JCheckBox labels = Widgets.checkBox("figures.labels", ticked -> {});
        labels.setSelected(display.fit().network().nodeCount() <= Scene.FEW_NODES);
        FormRows options = new FormRows();
        options.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        options.addRow(Messages.of("figures.format"), format);
        options.addRow(inPlace);
        options.addRow(labels);
        saving.askForFolder("figures.where", options).ifPresent(parent -> {
            Pictures.Format chosen = format.getItemAt(format.getSelectedIndex());
            boolean keep = inPlace.isSelected();
            boolean labelled = labels.isSelected();
            saving.start(progress -> write(scene(stage.model, display, keep, labelled), chosen, parent, progress));
        });
    }

    static void animate(Stage stage, Display display, boolean ownLayout, Saving saving) {
        JCheckBox inPlace = keepLayout(ownLayout);
        saving.askForFile("animation.title", Pictures.ANIMATION, inPlace).ifPresent(file -> {
            boolean keep = inPlace.isSelected();
            boolean labelled = display.fit().network().nodeCount() <= Scene.FEW_NODES;
            saving.start(progress -> writeAnimation(scene(stage.model, display, keep, labelled), file, progress));
        });
    }

    static Scene scene(GraphModel model, Display display, boolean keepLayout, boolean allLabelled) {
        Fit fit = display.fit();
        Network network = fit.network();
        Set<Scene.Option> options = EnumSet.of(Scene.Option.MOVERS_LABELLED);
        if (allLabelled) {
            options.add(Scene.Option.ALL_LABELLED);
        }
        if (display.colouring() == Colouring.SUBCOMMUNITY) {
            options.add(Scene.Option.SUBCOMMUNITIES);
        }
        if (fit.run().has(Run.Trait.DESCRIPTIVE)) {
            options.add(Scene.Option.DESCRIPTIVE);
        }
        Places places = keepLayout
                ? PagePlaces.bySlot(PagePlaces.current(model, network), network.slots())
                : PagePlaces.perSnapshot(
                        fit.memberships(), fit.compatibility(), network.nodeCount(), network.snapshotCount());
        return new Scene(
                network,
                fit.memberships(),
                display.legend(),
                display.moves(),
                fit.story().turningPoints(),
                new Drawing(network),
                places,
                options);
    }

    /** It makes a new folder in the parent, and so replaces none of the user's files. */
    static Path write(Scene scene, Pictures.Format format, Path parent, Progress progress) {
        Path folder = Saving.unused(parent, FOLDER);
        int pixels = format == Pictures.Format.PNG ? PRINT_PIXELS : SCREEN_PIXELS;
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            new Pictures(scene, pixels, Lettering.installed()).write(format, output, progress);
            output.commit();
        }
        return folder;
    }

    /** The file appears whole or not at all. */
    static Path writeAnimation(Scene scene, Path file, Progress progress) {
        Pictures pictures = new Pictures(scene, SCREEN_PIXELS, Lettering.installed());
        try (OutputFolder folder = OutputFolder.open(file.resolveSibling("."), List.of())) {
            folder.write(
                    file.getFileName().toString(),
                    aside -> pictures.writeAnimation(aside, SECONDS_PER_FRAME, progress));
            folder.commit();
        }
        return file;
    }

    private static JCheckBox keepLayout(boolean ownLayout) {
        JCheckBox box = Widgets.checkBox("figures.inPlace", ticked -> {});
        box.setSelected(ownLayout);
        return box;
    }
}
