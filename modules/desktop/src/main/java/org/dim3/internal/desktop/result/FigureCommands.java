package org.dim3.internal.desktop.result;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import org.dim3.core.Progress;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.Rendering;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.gephi.graph.api.GraphModel;

/** Saves the figures and the animation that dim3 render makes, with the user's names and colours. */
final class FigureCommands {
    private static final String FOLDER = "dim3-figures";
    /** Enough for the width of a printed page. */
    private static final int PRINT_PIXELS = 2400;

    private static final int SCREEN_PIXELS = 1200;

    private FigureCommands() {}

    static void export(Stage stage, Display display, boolean ownLayout, Saving saving) {
        JComboBox<Rendering.Format> format = Widgets.comboBox(Rendering.Format.class, Rendering.Format::name);
        Stream.of(Rendering.Format.values()).forEach(format::addItem);
        JCheckBox inPlace = keepLayout(ownLayout);
        JComboBox<String> labels = Widgets.comboBox(String.class, key -> Messages.of("figures.labels." + key));
        Stream.of("auto", "all", "none").forEach(labels::addItem);
        labels.setToolTipText(Messages.tip("figures.labels.tip"));
        FormRows options = new FormRows();
        options.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        options.addRow(Messages.of("figures.format"), format);
        options.addRow(Messages.of("figures.labels"), labels);
        options.addRow(inPlace);
        saving.askForFolder("figures.where", options).ifPresent(parent -> {
            Rendering.Format chosen = format.getItemAt(format.getSelectedIndex());
            boolean keep = inPlace.isSelected();
            String named = labels.getItemAt(labels.getSelectedIndex());
            saving.start(progress -> {
                Rendering rendering = rendering(stage.model, display, keep);
                return write(
                        named.equals("auto") ? rendering : rendering.labels(named.equals("all")),
                        chosen,
                        parent,
                        progress);
            });
        });
    }

    static void animate(Stage stage, Display display, boolean ownLayout, Saving saving) {
        JCheckBox inPlace = keepLayout(ownLayout);
        saving.askForFile("animation.title", "animation.gif", inPlace).ifPresent(file -> {
            boolean keep = inPlace.isSelected();
            saving.start(progress -> {
                rendering(stage.model, display, keep).writeAnimation(file, progress);
                return file;
            });
        });
    }

    static Rendering rendering(GraphModel model, Display display, boolean keepLayout) {
        return Rendering.of(Dim3.of(model).analysis())
                .width(SCREEN_PIXELS)
                .still(keepLayout)
                .subcommunities(display.colouring() == Colouring.SUBCOMMUNITY);
    }

    /** It makes a new folder in the parent, and so replaces none of the user's files. */
    static Path write(Rendering rendering, Rendering.Format format, Path parent, Progress progress) {
        Path folder = Saving.unused(parent, FOLDER);
        rendering
                .format(format)
                .width(format == Rendering.Format.PNG ? PRINT_PIXELS : SCREEN_PIXELS)
                .animation(false)
                .write(folder, progress);
        return folder;
    }

    private static JCheckBox keepLayout(boolean ownLayout) {
        JCheckBox box = Widgets.checkBox("figures.inPlace", ticked -> {});
        box.setSelected(ownLayout);
        return box;
    }
}
