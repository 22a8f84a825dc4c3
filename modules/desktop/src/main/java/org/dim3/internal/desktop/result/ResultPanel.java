package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Colouring;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.settings.SettingsText;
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
    private final LegendPanel legend;
    private final NodeHistory history;
    private final FormRows recoloured = new FormRows();
    private Display shown;
    private boolean refreshing;

    public ResultPanel(WorkspaceResult result, Display display, InputWarnings warnings) {
        super(new BorderLayout());
        this.result = result;
        shown = display;
        fit = display.fit();
        changes = new Changes(result, fit, this::refresh);
        player = new Player(fit.network(), changes);
        legend = new LegendPanel(display, changes);
        history = new NodeHistory(display);
        for (Colouring choice : Colouring.values()) {
            colouring.addItem(choice);
        }
        recoloured.addRow(Note.hint(Messages.of("colouring.yours")));
        recoloured.addRow(Widgets.button("colouring.again", this::chooseColouring));
        add(rows(warnings).scrolling());
        refresh();
        colouring.addActionListener(event -> chooseColouring());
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
        refreshing = false;
        recoloured.setVisible(display.recoloured());
        legend.show(display);
        history.show(display);
    }

    private FormRows rows(InputWarnings warnings) {
        JPanel buttons = new JPanel(new BorderLayout(6, 0));
        result.workspace().ifPresent(workspace -> buttons.add(new LayoutSwitch(workspace)));
        buttons.add(Widgets.button("result.report", () -> ReportCommands.open(shown)), BorderLayout.LINE_END);
        FormRows rows = new FormRows();
        rows.addRow(summary);
        rows.addRow(warnings);
        rows.addRow(buttons);
        if (fit.network().snapshotCount() > 1) {
            rows.addRow(player);
            rows.addRow(snapshotOnly);
        }
        rows.addHeading(Messages.of("legend"));
        rows.addRow(Messages.of("colouring"), colouring);
        rows.addRow(recoloured);
        rows.addRow(legend.component());
        rows.addRow(Note.hint(Messages.of("legend.hint")));
        rows.addHeading(Messages.of("result.node"));
        rows.addRow(history);
        rows.addRow(Widgets.button("result.save", () -> ReportCommands.save(this, shown)));
        return rows;
    }

    private void chooseColouring() {
        Colouring chosen = colouring.getItemAt(colouring.getSelectedIndex());
        if (!refreshing) {
            changes.submit(current -> current.withColouring(chosen));
        }
    }

    private String count() {
        return Messages.of("result.count", shown.communityCount());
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
