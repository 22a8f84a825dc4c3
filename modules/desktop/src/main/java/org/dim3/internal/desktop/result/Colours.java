package org.dim3.internal.desktop.result;

import java.util.stream.Stream;
import javax.swing.JComboBox;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.names.Presentation;

/** How the nodes are coloured, and what the communities are named by. */
final class Colours extends FormRows {
    private final Changes changes;
    private final JComboBox<Colouring> colouring =
            Widgets.comboBox(Colouring.class, value -> Messages.of("colouring." + SettingsText.name(value)));
    private final JComboBox<String> nameBy = Widgets.comboBox(String.class, Colours::describeNaming);
    private final FormRows recoloured = new FormRows();
    private boolean refreshing;

    Colours(Display display, Changes changes) {
        this.changes = changes;
        Stream.of(Colouring.values())
                .filter(choice ->
                        choice != Colouring.SUBCOMMUNITY || display.legend().hasParts())
                .forEach(colouring::addItem);
        Stream.concat(Stream.of("", Presentation.BY_MEMBERS), display.presentation().attributes().stream())
                .forEach(nameBy::addItem);
        addRow(Messages.of("colouring"), colouring);
        if (!display.presentation().attributes().isEmpty()) {
            addRow(Messages.of("naming"), nameBy);
        }
        addRow(Note.hint(Messages.of("legend.tip")));
        recoloured.addRow(Note.hint(Messages.of("colouring.yours")));
        recoloured.addRow(Widgets.button("colouring.again", this::chooseColouring));
        colouring.addActionListener(event -> chooseColouring());
        nameBy.addActionListener(event -> chooseNaming());
    }

    /** Shows while some nodes have the user's colours. It belongs beside the legend, which is not true of them. */
    FormRows recoloured() {
        return recoloured;
    }

    void show(Display display) {
        refreshing = true;
        colouring.setSelectedItem(display.colouring());
        nameBy.getModel().setSelectedItem(display.presentation().choice());
        refreshing = false;
        recoloured.setVisible(display.recoloured());
    }

    private void chooseColouring() {
        Colouring chosen = colouring.getItemAt(colouring.getSelectedIndex());
        if (!refreshing) {
            changes.submit(current -> current.withColouring(chosen));
        }
    }

    private void chooseNaming() {
        String chosen = String.valueOf(nameBy.getSelectedItem());
        if (!refreshing) {
            changes.submit(
                    current -> current.withPresentation(current.presentation().namedBy(chosen)));
        }
    }

    private static String describeNaming(String choice) {
        if (choice.isEmpty()) {
            return Messages.of("naming.auto");
        }
        return choice.equalsIgnoreCase(Presentation.BY_MEMBERS) ? Messages.of("naming.members") : choice;
    }
}
