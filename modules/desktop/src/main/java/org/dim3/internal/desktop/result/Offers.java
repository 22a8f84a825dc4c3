package org.dim3.internal.desktop.result;

import java.util.function.Consumer;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.names.Remarks;

/** One click for another reading of the same graph, where the run found a reason to offer one. */
final class Offers extends FormRows {
    Offers(Fit fit, Consumer<Settings> runAgain) {
        Settings settings = fit.settings();
        if (Remarks.offersDescriptive(fit)) {
            addRow(Note.hint(Messages.of("offer.descriptive.why")));
            addRow(Widgets.button("offer.descriptive", () -> runAgain.accept(settings.withDescriptive(true))));
        }
        if (Remarks.offersRoles(fit)) {
            addRow(Widgets.button("offer.roles", () -> runAgain.accept(settings.withStructure(Structure.ROLES))));
        } else if (settings.structure() == Structure.ROLES) {
            addRow(Widgets.button("offer.communities", () -> runAgain.accept(settings.withStructure(Structure.AUTO))));
        }
        setVisible(getComponentCount() > 0);
    }
}
