package org.dim3.internal.desktop.result;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.link.GephiCanvas;
import org.dim3.internal.desktop.widget.Fold;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.LateNote;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Remarks;
import org.dim3.internal.output.names.RoleTies;
import org.dim3.internal.output.narrative.Finding;
import org.dim3.internal.output.narrative.Narrative;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** All the controls for one fit in one workspace: the findings, the slider and the legend, and the rest in folds. A new fit gets a new panel. */
public final class ResultPanel extends JPanel {
    private final Stage stage;
    private final Fit fit;
    private final Changes changes;
    private final Headline headline;
    private final Player player;
    private final JCheckBox movers;
    private final JCheckBox snapshotOnly;
    private final JButton restore;
    private final Colours colours;
    private final LegendPanel legend;
    private final Note roles = new Note();
    private final Note trust = new Note();
    private final String advice;
    private final MoveList moves;
    private final NodeHistory history;
    private final Fold historyFold;
    private final Saving saving = new Saving();
    private final LateNote findings = new LateNote();
    private final Optional<PreviousRun> previous;
    private final Consumer<Node> clicks = this::clicked;
    private Display shown;
    private @Nullable Legend described;

    public ResultPanel(Stage stage, Display display, InputWarnings warnings, Consumer<Settings> runAgain) {
        super(new BorderLayout());
        this.stage = stage;
        shown = display;
        fit = display.fit();
        changes = new Changes(stage, fit, this::refresh);
        Verdict verdict = Verdict.of(fit);
        advice = Messages.forDesktop(verdict.headline() + " " + verdict.advice());
        headline = new Headline(display, verdict, runAgain);
        player = new Player(display, changes);
        movers = Widgets.checkBox("result.movers", on -> changes.submit(current -> current.withMoversShown(on)));
        snapshotOnly =
                Widgets.checkBox("result.snapshotOnly", on -> changes.submit(current -> current.withSnapshotOnly(on)));
        restore = Widgets.button("layout.restore", () -> changes.then(stage::restoreLayout));
        colours = new Colours(display, changes);
        legend = new LegendPanel(stage, display, changes);
        moves = new MoveList(display);
        history = new NodeHistory(display, node -> goTo(node, snapshotWith(node)));
        historyFold = new Fold("result.node", history);
        previous = stage.result.previous().map(earlier -> new PreviousRun(stage, earlier, changes));

        FormRows rows = new FormRows();
        rows.addRow(headline);
        if (fit.network().snapshotCount() > 1) {
            Stream.of(player, movers, snapshotOnly).forEach(rows::addRow);
        }
        movers.setVisible(!display.moves().isEmpty());
        Stream.of(legend.component(), roles, colours.recoloured(), new Offers(fit, runAgain))
                .forEach(rows::addRow);
        rows.addRow(Widgets.beside(Widgets.button("layout.arrange", () -> changes.then(stage::arrange)), restore));
        rows.addRow(Widgets.beside(
                Widgets.button("figures", () -> withLayout(own -> FigureCommands.export(stage, shown, own, saving))),
                Widgets.button("result.report", () -> ReportCommands.open(shown))));
        rows.addRow(saving);
        addFolds(rows, verdict, warnings);
        add(rows.scrolling());
        refresh();
        GephiCanvas.addClickListener(clicks);
    }

    public Fit fit() {
        return fit;
    }

    /** Sets the controls from the result, which Gephi's timeline or a script may have changed. */
    public void refresh() {
        Display display = stage.result.display().orElse(shown);
        if (changes.isBusy() || !display.fit().equals(fit)) {
            return;
        }
        shown = display;
        headline.show(display);
        trust.showHint(display.sight().changed() ? Messages.of("result.stale.advice") : advice);
        player.show(display);
        movers.setSelected(display.moversShown());
        snapshotOnly.setSelected(display.snapshotOnly());
        restore.setEnabled(stage.arrangement.canRestore());
        colours.show(display);
        legend.show(display);
        describeRoles(display.legend());
        moves.show(display);
        history.show(display);
        findings.describe(
                display.presentation(),
                () -> Narrative.of(display.presentation()).findings().stream()
                        .map(Finding::text)
                        .collect(Collectors.joining("\n\n")));
        previous.ifPresent(run -> run.show(display));
    }

    /** Lets go of Gephi's canvas. */
    public void close() {
        GephiCanvas.removeClickListener(clicks);
        legend.endSelection();
    }

    private void addFolds(FormRows rows, Verdict verdict, InputWarnings warnings) {
        if (shown.legend().majorCount() > 1) {
            rows.addRow(new Fold("result.findings", findings));
        }
        FormRows notes = new FormRows();
        notes.addRow(warnings);
        notes.addRow(trust);
        notes.addRow(Note.hint(Messages.forDesktop(String.join(" ", Remarks.of(fit)))));
        Fold fold = new Fold(warnings.doubts() ? "result.warnings" : "result.advice", notes);
        fold.setWarning(warnings.doubts() || verdict.status().needsCaution());
        rows.addRow(fold);
        if (!shown.moves().isEmpty()) {
            rows.addRow(
                    new Fold("moves", moves.component(this::goTo), shown.moves().size()));
        }
        rows.addRow(historyFold);
        rows.addRow(new Fold("colours", colours));
        previous.ifPresent(run -> rows.addRow(new Fold("previous", run)));
        FormRows more = new FormRows();
        more.addRow(Widgets.button("result.save", () -> ReportCommands.save(stage.model, saving)));
        if (fit.network().snapshotCount() > 1) {
            more.addRow(Widgets.button(
                    "result.animation", () -> withLayout(own -> FigureCommands.animate(stage, shown, own, saving))));
        }
        more.addRow(Widgets.button("result.weights", () -> changes.then(stage.result::writeWeights)));
        more.addRow(Widgets.button("result.remove", this::removeResults));
        rows.addRow(new Fold("result.more", more));
    }

    /** Tells the command whether the nodes stand in a layout of the user's. Finding that out waits for the graph. */
    private void withLayout(Consumer<Boolean> command) {
        changes.then(() -> {
            boolean own = !stage.arrangement.isCurrent();
            EventQueue.invokeLater(() -> command.accept(own));
        });
    }

    private void describeRoles(Legend names) {
        if (names.roles() && names.majorCount() > 1 && !names.equals(described)) {
            described = names;
            RoleTies ties = new RoleTies(fit, names);
            roles.showHint(IntStream.range(0, Math.min(names.majorCount(), LegendPanel.FEW))
                    .mapToObj(role -> names.name(role) + ": " + ties.of(role) + ".")
                    .collect(Collectors.joining("\n")));
        }
    }

    private void clicked(Node node) {
        EventQueue.invokeLater(() -> showHistory(node));
    }

    private void showHistory(Node clicked) {
        int node = fit.network().node(clicked.getId().toString());
        if (node >= 0) {
            history.choose(node);
            historyFold.open();
            changes.submit(current -> current.withChosenNode(node));
        }
    }

    private void goTo(Move move) {
        history.choose(move.node());
        goTo(move.node(), move.snapshot());
    }

    /** A negative snapshot stays at the one that is shown. */
    private void goTo(int node, int snapshot) {
        if (snapshot >= 0) {
            changes.showSnapshot(snapshot);
        }
        changes.submit(current -> current.withChosenNode(node));
        changes.then(() -> stage.centreOn(fit.network().id(node)));
    }

    /** The node's first snapshot if it is absent now, and otherwise a negative number. */
    private int snapshotWith(int node) {
        Slots slots = fit.network().slots();
        return shown.shownSlotOf(node) >= 0 || slots.first(node) == slots.first(node + 1)
                ? -1
                : slots.snapshot(slots.first(node));
    }

    private void removeResults() {
        NotifyDescriptor question = new NotifyDescriptor.Confirmation(
                Messages.of("result.remove.ask"), Messages.of("result.remove"), NotifyDescriptor.OK_CANCEL_OPTION);
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            changes.then(stage::removeResults);
        }
    }
}
