package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;
import org.gephi.graph.api.GraphModel;
import org.openide.util.RequestProcessor;

/** All the controls for one fit in one workspace. A new fit gets a new panel. */
public final class ResultPanel extends JPanel {
    private final WorkspaceResult result;
    private final Fit fit;
    private final Changes changes;
    private final Note summary = new Note();
    private final Player player;
    private final JCheckBox snapshotOnly = new JCheckBox(Messages.of("result.snapshotOnly"));
    private final JComboBox<Colouring> colouring =
            Widgets.comboBox(Colouring.class, value -> Messages.of("colouring." + SettingsText.name(value)));
    private final JComboBox<String> nameBy = Widgets.comboBox(String.class, ResultPanel::describeNaming);
    private final LegendPanel legend;
    private final NodeHistory history;
    private final FormRows recoloured = new FormRows();
    private Display shown;
    private boolean refreshing;

    public ResultPanel(WorkspaceResult result, Display display, InputWarnings warnings, Consumer<Settings> runAgain) {
        super(new BorderLayout());
        this.result = result;
        shown = display;
        fit = display.fit();
        changes = new Changes(result, fit, this::refresh);
        player = new Player(fit.network(), changes);
        legend = new LegendPanel(display, changes);
        history = new NodeHistory(display);
        for (Colouring choice : Colouring.values()) {
            if (choice != Colouring.SUBCOMMUNITY || display.legend().hasParts()) {
                colouring.addItem(choice);
            }
        }
        recoloured.addRow(Note.hint(Messages.of("colouring.yours")));
        recoloured.addRow(Widgets.button("colouring.again", this::chooseColouring));
        Stream.concat(Stream.of("", Presentation.BY_MEMBERS), display.presentation().attributes().stream())
                .forEach(nameBy::addItem);
        add(rows(warnings, new Offers(fit, runAgain)).scrolling());
        refresh();
        colouring.addActionListener(event -> chooseColouring());
        nameBy.addActionListener(event -> chooseNaming());
        snapshotOnly.setToolTipText(Messages.tip("result.snapshotOnly.tip"));
        snapshotOnly.addActionListener(event -> {
            boolean only = snapshotOnly.isSelected();
            changes.submit(current -> current.withSnapshotOnly(only));
        });
        summary.showPlain(count());
        RequestProcessor.getDefault().execute(() -> {
            Verdict verdict = Verdict.of(fit);
            EventQueue.invokeLater(() -> summarise(verdict));
        });
    }

    public Fit fit() {
        return fit;
    }

    /** Sets the controls from the result, which Gephi's timeline or a script may have changed. */
    public void refresh() {
        Display display = result.display().orElse(shown);
        if (changes.isBusy() || !display.fit().equals(fit)) {
            return;
        }
        shown = display;
        player.show(display);
        snapshotOnly.setSelected(display.snapshotOnly());
        refreshing = true;
        colouring.setSelectedItem(display.colouring());
        nameBy.getModel().setSelectedItem(display.presentation().choice());
        refreshing = false;
        recoloured.setVisible(display.recoloured());
        legend.show(display);
        history.show(display);
    }

    private FormRows rows(InputWarnings warnings, Offers offers) {
        JPanel buttons = new JPanel(new BorderLayout(6, 0));
        result.workspace().ifPresent(workspace -> buttons.add(new LayoutSwitch(workspace)));
        buttons.add(Widgets.button("result.report", () -> ReportCommands.open(shown)), BorderLayout.LINE_END);
        FormRows rows = new FormRows();
        rows.addRow(summary);
        rows.addRow(offers);
        rows.addRow(Note.hint(String.join(" ", Remarks.of(fit))));
        rows.addRow(warnings);
        rows.addRow(buttons);
        if (fit.network().snapshotCount() > 1) {
            rows.addRow(player);
            rows.addRow(snapshotOnly);
        }
        rows.addHeading(Messages.of("legend"));
        rows.addRow(Messages.of("colouring"), colouring);
        rows.addRow(recoloured);
        if (!shown.presentation().attributes().isEmpty()) {
            rows.addRow(Messages.of("naming"), nameBy);
        }
        rows.addRow(legend.component());
        rows.addRow(legend.about());
        rows.addRow(Note.hint(Messages.of("legend.hint")));
        rows.addHeading(Messages.of("result.node"));
        rows.addRow(history);
        result.workspace()
                .map(workspace -> workspace.getLookup().lookup(GraphModel.class))
                .ifPresent(model -> {
                    rows.addHeading(Messages.of("result.share"));
                    rows.addRow(Widgets.button("result.save", () -> ReportCommands.save(this, shown, model)));
                    if (fit.network().snapshotCount() > 1) {
                        rows.addRow(
                                Widgets.button("result.animation", () -> AnimationCommand.save(this, shown, model)));
                    }
                });
        return rows;
    }

    private void chooseColouring() {
        Colouring chosen = colouring.getItemAt(colouring.getSelectedIndex());
        if (!refreshing) {
            changes.submit(current -> current.withColouring(chosen));
        }
    }

    private String count() {
        return shown.legend().count()
                + (fit.run().has(Run.Trait.DESCRIPTIVE) ? ", " + Messages.of("result.descriptive") : ".");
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

    private void summarise(Verdict verdict) {
        String text = shown.communityCount() == 1 ? verdict.headline() : count() + "\n" + verdict.headline();
        if (verdict.status().needsCaution()) {
            summary.showWarning(text + " " + Messages.of("result.seeReport"));
        } else {
            summary.showPlain(text);
        }
    }
}
