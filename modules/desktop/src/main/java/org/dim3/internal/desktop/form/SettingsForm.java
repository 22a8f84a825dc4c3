package org.dim3.internal.desktop.form;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.UIManager;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.Section;
import org.dim3.internal.model.settings.SettingList;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** Every setting, and what a run with them would do. The DIM3 window and the Statistics panel both show one. */
public final class SettingsForm extends JPanel {
    private final Fields fields = new Fields(this::edited);
    private final OutlookWatch watch = new OutlookWatch(this::showOutlook);
    private final Note source = new Note();
    private final Note warnings = new Note();
    private final Note samplerHint = new Note();
    private final Note estimate = new Note();
    private final SnapshotTable snapshots = new SnapshotTable();
    private final JCheckBox advancedSwitch = new JCheckBox();
    private final List<Field> advancedFields = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final JScrollPane scroller;
    // These are shown only for a graph that gives something to choose.
    private final FormRows kinds = new FormRows();
    private final FormRows knowledge = new FormRows();
    private Optional<Settings> settings = Optional.empty();
    private @Nullable GraphModel model;
    private List<String> importWarnings = List.of();
    private boolean watching;

    public SettingsForm(Settings initial) {
        super(new BorderLayout());
        FormRows rows = new FormRows();
        rows.addHeading(Section.TIME.heading());
        rows.addRow(source);
        rows.addRow(warnings);
        rows.addRow(snapshots.component());
        fields.add(rows, SettingList.in(Section.TIME));
        rows.addHeading(Section.RUN.heading());
        fields.add(rows, SettingList.in(Section.RUN));
        rows.addRow(samplerHint);
        rows.addRow(estimate);
        fields.add(kinds, List.of(SettingList.KINDS));
        knowledge.addHeading(Section.KNOWLEDGE.heading());
        fields.add(knowledge, SettingList.in(Section.KNOWLEDGE));
        rows.addRow(kinds);
        rows.addRow(knowledge);
        rows.addRow(advancedSwitch);
        rows.addRow(advanced());
        rows.addRow(Widgets.leading(Widgets.button("form.reset", () -> setSettings(Settings.defaults()))));
        scroller = rows.scrolling();
        add(scroller);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                setWatching(isShowing());
            }
        });
        setSettings(initial);
    }

    /** Empty while a field is wrong. */
    public Optional<Settings> settings() {
        return settings;
    }

    public void setSettings(Settings next) {
        fields.set(next);
        edited();
    }

    public void setGraph(@Nullable GraphModel next) {
        model = next;
        importWarnings = List.of();
        scroller.getVerticalScrollBar().setValue(0);
        snapshots.show(null);
        offer(List.of(), List.of());
        warnings.clear();
        source.showHint(Messages.of(next == null ? "form.noGraph" : "form.reading"));
        restartWatch();
    }

    /** They stand with the graph's own warnings until another graph is shown. */
    public void setImportWarnings(List<String> next) {
        importWarnings = next;
        restartWatch();
    }

    /** The listener runs after every change of a field. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** The graph is read only while someone can see the answer. */
    void setWatching(boolean value) {
        watching = value;
        restartWatch();
    }

    private FormRows advanced() {
        FormRows rows = new FormRows();
        for (Section section : Section.values()) {
            if (section.compareTo(Section.RUN) > 0 && section != Section.KNOWLEDGE) {
                rows.addHeading(section.heading());
                advancedFields.addAll(fields.add(
                        rows,
                        SettingList.in(section).stream()
                                .filter(setting -> setting != SettingList.KINDS)
                                .collect(Collectors.toList())));
            }
        }
        rows.setVisible(false);
        advancedSwitch.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        advancedSwitch.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        advancedSwitch.addItemListener(event -> rows.setVisible(advancedSwitch.isSelected()));
        return rows;
    }

    private void edited() {
        settings = fields.check();
        samplerHint.showHint(
                Messages.of("sampler." + fields.get(SettingList.SAMPLER).value() + ".hint"));
        long changed =
                advancedFields.stream().filter(field -> !field.isDefault()).count();
        advancedSwitch.setText(Messages.of("form.advanced", changed));
        restartWatch();
        listeners.forEach(Runnable::run);
    }

    private void restartWatch() {
        estimate.clear();
        if (watching && model != null && settings.isPresent()) {
            estimate.showHint(Messages.of("estimate.pending"));
            GraphModel graph = model;
            Settings chosen = settings.get();
            watch.watch(graph, chosen.visibleOnly(), () -> Outlook.of(graph, chosen));
        } else {
            watch.stop();
        }
    }

    /** A field that holds a value stays in sight, or a wrong one could not be corrected. */
    private void offer(List<String> kindsOfTie, List<String> attributes) {
        fields.suggest(SettingList.KINDS, kindsOfTie);
        Stream.of(SettingList.USED_ATTRIBUTES, SettingList.FIX_COLUMN, SettingList.NAME_BY)
                .forEach(setting -> fields.suggest(setting, attributes));
        kinds.setVisible(kindsOfTie.size() > 1 || !fields.get(SettingList.KINDS).isDefault());
        knowledge.setVisible(!attributes.isEmpty()
                || !SettingList.in(Section.KNOWLEDGE).stream().map(fields::get).allMatch(Field::isDefault));
    }

    private void showOutlook(Outlook outlook) {
        Network network = outlook.network().orElse(null);
        fields.suggest(SettingList.TIME_COLUMN, outlook.timeColumns());
        offer(outlook.kinds(), outlook.attributes());
        snapshots.show(network);
        if (network == null) {
            source.showError(outlook.problem());
            warnings.clear();
            estimate.clear();
            return;
        }
        source.showPlain(Messages.forDesktop(network.provenance().timeSource())
                + (network.knowledge().earlier().isPresent() ? " " + Messages.of("form.continues") : ""));
        warnings.showWarning(
                Messages.forDesktop(Stream.concat(importWarnings.stream(), network.provenance().warnings().stream())
                        .distinct()
                        .collect(Collectors.joining("\n"))));
        if (outlook.problem().isEmpty()) {
            estimate.showPlain(outlook.estimate());
        } else {
            estimate.showError(outlook.problem());
        }
    }
}
