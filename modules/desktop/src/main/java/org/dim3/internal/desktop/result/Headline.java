package org.dim3.internal.desktop.result;

import java.awt.Font;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.settings.SettingsText;

/** The first lines of the Result page: what was found, when it changed, and anything that puts that in doubt. */
final class Headline extends FormRows {
    private final Note count = new Note();
    private final Note change = new Note();
    private final Note doubt = new Note();
    private final Note stale = new Note();
    private final Note filtered = new Note();
    private final JButton runOnVisible;

    Headline(Display display, Verdict verdict, Consumer<Settings> runAgain) {
        runOnVisible = Widgets.button(
                "result.runOnVisible",
                () -> runAgain.accept(display.fit().settings().withVisibleOnly(true)));
        count.setFont(count.getFont().deriveFont(Font.BOLD));
        Stream.of(count, change, doubt, stale, filtered, runOnVisible).forEach(this::addRow);
        if (verdict.status().needsCaution()) {
            doubt.showWarning(verdict.headline());
        } else if (display.legend().majorCount() < 2) {
            doubt.showPlain(verdict.headline());
        }
    }

    void show(Display display) {
        Fit fit = display.fit();
        long present =
                display.legendRows(IntStream.range(0, fit.network().nodeCount()).map(display::shownSlotOf)).stream()
                        .filter(row -> !row.isMinor() && !row.isPart())
                        .count();
        boolean someAbsent = fit.network().snapshotCount() > 1
                && !display.allTime()
                && present < display.legend().majorCount();
        count.showPlain(display.legend().count()
                + (someAbsent ? " " + Messages.of("result.present", present) : "")
                + (fit.run().has(Run.Trait.DESCRIPTIVE) ? ", " + Messages.of("result.descriptive") : "."));
        change.showPlain(change(display));
        stale.showWarning(display.sight().changed() ? Messages.of("result.stale") : "");
        boolean unaware = display.sight().filtered() && !fit.settings().visibleOnly();
        filtered.showHint(unaware ? Messages.of("result.filtered") : "");
        runOnVisible.setVisible(unaware);
    }

    /** The turning point at the snapshot that is shown, or else the greatest. */
    private static String change(Display display) {
        Story story = display.fit().story();
        if (display.fit().network().snapshotCount() < 2 || display.legend().majorCount() < 2) {
            return "";
        }
        if (!story.isComplete()) {
            return Messages.of("result.incomplete");
        }
        int greatest = display.withAllTime(false).atGreatestChange().snapshot();
        return IntStream.of(display.snapshot(), greatest)
                .boxed()
                .flatMap(snapshot -> story.turningPoints().stream().filter(turn -> turn.snapshot() == snapshot))
                .findFirst()
                .map(turn -> Messages.of(
                        "turn." + SettingsText.name(turn.kind()), display.time(turn.snapshot()), turn.nodes()))
                .orElseGet(() -> Messages.of(
                        "result.noTurn",
                        display.moves().stream().mapToInt(Move::node).distinct().count()));
    }
}
