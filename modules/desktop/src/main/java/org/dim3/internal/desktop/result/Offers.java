package org.dim3.internal.desktop.result;

import java.util.function.Consumer;
import javax.swing.JButton;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Remarks;

/** One click for another reading of the same graph, where there is a reason to offer one. */
final class Offers extends FormRows {
    /** That the settings take. */
    private static final int MOST = 1000;

    Offers(Fit fit, Consumer<Settings> runAgain) {
        Settings settings = fit.settings();
        int count = fit.memberships().majorCount();
        if (Remarks.offersDescriptive(fit)) {
            addRow(Note.hint(Messages.of("offer.descriptive.why")));
            addRow(Widgets.button("offer.descriptive", () -> runAgain.accept(settings.withDescriptive(true))));
        } else if (count > 0) {
            // Among dozens, one more or fewer would hardly show.
            int step = Math.max(1, count / 5);
            JButton fewer =
                    Widgets.button("offer.fewer", () -> runAgain.accept(settings.withCommunities(count - step)));
            JButton more = Widgets.button("offer.more", () -> runAgain.accept(settings.withCommunities(count + step)));
            JButton automatic = Widgets.button("offer.automatic", () -> runAgain.accept(settings.withCommunities(0)));
            fewer.setEnabled(count > 1);
            more.setEnabled(count + step <= Math.min(MOST, fit.network().nodeCount()));
            automatic.setVisible(settings.communities() > 0);
            addRow(Widgets.beside(fewer, more, automatic));
        }
        if (fit.network().knowledge().earlier().isPresent()) {
            // The graph has not grown since this result, so the same settings give a fresh fit.
            addRow(Widgets.button("offer.afresh", () -> runAgain.accept(settings)));
        }
        if (Remarks.offersRoles(fit)) {
            addRow(Widgets.button(
                    "offer.roles",
                    () -> runAgain.accept(
                            settings.withStructure(Structure.ROLES).withCommunities(0))));
        } else if (settings.structure() == Structure.ROLES) {
            addRow(Widgets.button(
                    "offer.communities",
                    () -> runAgain.accept(settings.withStructure(Structure.AUTO).withCommunities(0))));
        }
        setVisible(getComponentCount() > 0);
    }
}
