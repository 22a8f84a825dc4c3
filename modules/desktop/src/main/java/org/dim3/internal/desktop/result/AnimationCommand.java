package org.dim3.internal.desktop.result;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.dim3.core.Progress;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.TicketProgress;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.render.Picture;
import org.dim3.internal.output.render.Pictures;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.gephi.graph.api.GraphModel;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;

/** Saves the animation that dim3 render makes, with the user's names and colours. */
final class AnimationCommand {
    private static final int PIXELS = 1200;
    private static final double SECONDS_PER_FRAME = 1;

    private AnimationCommand() {}

    static void save(Component parent, Display display, GraphModel model) {
        JCheckBox inPlace = new JCheckBox(Messages.of("animation.inPlace"));
        inPlace.setToolTipText(Messages.tip("animation.inPlace.tip"));
        JFileChooser chooser = new JFileChooser();
        chooser.setDialogTitle(Messages.of("animation.title"));
        chooser.setSelectedFile(new File(Pictures.ANIMATION));
        chooser.setAccessory(inPlace);
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String chosen = chooser.getSelectedFile().getAbsolutePath();
        Path file = Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(".gif") ? chosen : chosen + ".gif");
        if (Files.exists(file) && !mayReplace(parent, file)) {
            return;
        }
        boolean keepPlaces = inPlace.isSelected();
        ReportCommands.inBackground(() -> {
            AtomicBoolean cancelled = new AtomicBoolean();
            ProgressTicket ticket = Lookup.getDefault()
                    .lookup(ProgressTicketProvider.class)
                    .createTicket(Messages.of("animation.title"), () -> !cancelled.getAndSet(true));
            try {
                Positions places = keepPlaces
                        ? PagePlaces.current(model, display.fit().network())
                        : PagePlaces.still(display.fit());
                write(display, places, file, new TicketProgress(ticket, cancelled::get));
                StatusDisplayer.getDefault().setStatusText(Messages.of("animation.saved", file));
            } catch (CancellationException e) {
                StatusDisplayer.getDefault().setStatusText(Messages.of("run.cancelled"));
            } finally {
                ticket.finish();
            }
        });
    }

    /** The file appears whole or not at all. */
    static void write(Display display, Positions places, Path file, Progress progress) {
        Fit fit = display.fit();

        Picture picture = new Picture(
                fit.network(),
                fit.memberships(),
                display.legend(),
                new Drawing(fit.network(), places::x, places::y),
                fit.network().nodeCount() <= Picture.FEW_NODES,
                display.colouring() == Colouring.SUBCOMMUNITY,
                fit.run().has(Run.Trait.DESCRIPTIVE));
        Pictures pictures = new Pictures(picture, PIXELS, Lettering.installed());
        try (OutputFolder folder = OutputFolder.open(file.resolveSibling("."), List.of())) {
            folder.write(
                    file.getFileName().toString(),
                    aside -> pictures.writeAnimation(aside, SECONDS_PER_FRAME, progress));
            folder.commit();
        }
    }

    private static boolean mayReplace(Component parent, Path file) {
        return JOptionPane.showConfirmDialog(
                        parent,
                        Messages.of("animation.replace", file.getFileName()),
                        Messages.of("animation.title"),
                        JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    }
}
