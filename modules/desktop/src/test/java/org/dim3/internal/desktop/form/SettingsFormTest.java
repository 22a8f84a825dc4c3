package org.dim3.internal.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;
import static org.dim3.internal.desktop.Ui.notes;
import static org.dim3.internal.desktop.Ui.until;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.Cliques;
import org.dim3.internal.desktop.Ui;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.model.settings.SettingsText;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFormTest {
    private static final Map<String, String> DEFAULTS = SettingsText.write(Settings.defaults());

    private final SettingsForm form = get(() -> new SettingsForm(Settings.defaults()));

    @AfterEach
    void stopWatching() {
        act(() -> form.setWatching(false));
    }

    @Test
    void everySettingHasAField() {
        Map<String, String> others = Stream.of(("direction=directed timeColumn=year window=2 snapshots=3"
                                + " intervalEnds=exclusive dateOrder=day-first minWeight=0.5 weights=counts"
                                + " descriptive=true modes=two sourceColumn=a targetColumn=b weightColumn=c"
                                + " usedAttributes=u,v fixColumn=f kindColumn=k kinds=x,y together=who pairsPerRow=10"
                                + " visibleOnly=true sampler=mti communities=4 structure=roles level=fine seed=-7 chains=3"
                                + " sweeps=10 threads=1 holdOut=0.1 gamma=2.0 concentration=2.0,3.0 stickiness=0.5"
                                + " lambda1=1.0 lambda2=2.0 nameBy=party columnPrefix=other weightColumns=0")
                        .split(" "))
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
        assertThat(others.keySet()).isEqualTo(DEFAULTS.keySet());
        others.forEach((name, value) -> {
            Settings changed = SettingsText.read(Map.of(name, value));
            act(() -> form.setSettings(changed));
            assertThat(values()).isEqualTo(SettingsText.write(changed)).isNotEqualTo(DEFAULTS);
        });
    }

    @Test
    void everyChoiceHasWords() {
        act(() -> Ui.all(form, JComboBox.class)
                .forEach(box -> IntStream.range(0, box.getItemCount()).forEach(index -> {
                    box.setSelectedIndex(index);
                    assertThat(form.settings()).isPresent();
                })));
        assertThat(get(() -> notes(form))).contains("Each pair of nodes remembers");
    }

    @ParameterizedTest
    @CsvSource({
        "Sweeps, 1.5, whole number",
        "Chains, 65, at most 64",
        "Least weight, '0,5', such as 0.5",
        "Hold out, NaN, below 1",
        "Stickiness, 1, below 1",
        "Prefix, My Run, lower-case"
    })
    void aWrongValueIsNamedAsItIsTyped(String label, String text, String reason) {
        type(label, text);
        assertThat(get(form::settings)).isEmpty();
        assertThat(get(() -> notes(form))).contains(reason);
        type(label, " ");
        assertThat(values()).isEqualTo(DEFAULTS);
        assertThat(get(() -> notes(form))).doesNotContain(reason);
    }

    @Test
    void aLengthAndANumberOfSnapshotsExcludeEachOther() {
        type("Snapshots", "2");
        type("Or length", "1");
        assertThat(get(form::settings)).isEmpty();
        assertThat(get(() -> notes(form))).contains("not both");
    }

    @Test
    void hiddenChangesAreCounted() {
        type("Seed", "5");
        assertThat(get(() ->
                        named(form, JCheckBox.class, "Advanced (1 changed)").isSelected()))
                .isFalse();
    }

    @Test
    void thePreviewFollowsTheSettingsAndTheGraph() {
        Cliques cliques = new Cliques();
        JTable table = watch(cliques);
        until(() -> table.getRowCount() == 3);
        assertThat(get(() -> table.getValueAt(0, 0))).isEqualTo("2001");
        assertThat(get(() -> table.getValueAt(0, 1))).isEqualTo(Cliques.NODES);
        assertThat(get(() -> table.getValueAt(0, 2))).isEqualTo(2 * 28);
        assertThat(get(() -> notes(form))).contains("year", "should take");
        cliques.tie(1, 2, 2004);
        until(() -> table.getRowCount() == 4);
        type("Snapshots", "2");
        until(() -> table.getRowCount() == 2);
    }

    @Test
    void aTimeColumnThatTheGraphLacksIsQuestioned() {
        JTable table = watch(new Cliques());
        until(() -> table.getRowCount() == 3);
        act(() -> named(form, JComboBox.class, "Time column").setSelectedItem("wave"));
        until(() -> notes(form).contains("wave"));
        assertThat(get(() -> notes(form))).contains("Time column").doesNotContain("--");
    }

    @Test
    void kindsAndAttributesAreOfferedOnlyWhereTheGraphHasThem() {
        Cliques cliques = new Cliques();
        JTable table = watch(cliques);
        until(() -> table.getRowCount() == 3);
        assertThat(get(() -> isOffered("Kinds of tie") || isOffered("Attributes as evidence")))
                .isFalse();

        cliques.model.getEdgeTable().addColumn("relation", String.class);
        for (Edge edge : cliques.model.getGraph().getEdges().toArray()) {
            edge.setAttribute("relation", edge.getAttribute("year").equals(2002) ? "lunch" : "work");
        }
        cliques.model.getNodeTable().addColumn("dorm", String.class);
        until(() -> isOffered("Kinds of tie") && isOffered("Attributes as evidence"));

        assertThat(get(() -> named(form, JComboBox.class, "Fixed nodes").getItemAt(1)))
                .isEqualTo("dorm");
        type("Kinds of tie", "lunch");
        until(() -> IntStream.range(0, table.getRowCount())
                        .map(row -> (Integer) table.getValueAt(row, 2))
                        .sum()
                == 2 * 28);
    }

    @Test
    void ticksAndTheTypedListAgree() {
        act(() -> {
            JTextField field = new JTextField(" Year, born , room");
            TickList list = new TickList(field, "Evidence");
            list.offer(List.of("year, born", "<html>dorm", "roommate", "room"));
            List<JCheckBox> boxes = Ui.all(list.boxes(), JCheckBox.class).collect(Collectors.toList());
            assertThat(boxes).extracting(JCheckBox::isSelected).containsExactly(true, false, false, true);
            assertThat(boxes.get(1).getClientProperty(BasicHTML.propertyKey)).isNull();

            boxes.get(1).doClick(0);
            boxes.get(3).doClick(0);

            assertThat(field.getText()).isEqualTo("year, born,<html>dorm");
        });
    }

    @Test
    void estimatesAreRound() {
        assertThat(Outlook.inWords(0.2)).contains("few seconds");
        assertThat(Outlook.inWords(33)).contains("30 seconds");
        assertThat(Outlook.inWords(91)).contains("2 minutes");
        assertThat(Outlook.inWords(11_000)).contains("3 hours");
    }

    @Test
    void messagesNameTheFieldInPlaceOfTheFlag() {
        assertThat(Messages.forDesktop("Choose with --date-order day-first or month-first (in Gephi: Date order)."))
                .isEqualTo("Choose with \"Date order\".");
    }

    private boolean isOffered(String label) {
        return named(form, JTextField.class, label).getParent().isVisible();
    }

    private JTable watch(Cliques cliques) {
        act(() -> {
            form.setGraph(cliques.model);
            form.setWatching(true);
        });
        return get(() -> named(form, JTable.class, "Snapshots"));
    }

    private void type(String label, String text) {
        act(() -> named(form, JTextField.class, label).setText(text));
    }

    private Map<String, String> values() {
        Optional<Settings> settings = get(form::settings);
        return SettingsText.write(settings.orElseThrow());
    }
}
