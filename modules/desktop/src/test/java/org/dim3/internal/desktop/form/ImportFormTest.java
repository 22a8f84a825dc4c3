package org.dim3.internal.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JTable;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.Ui;
import org.dim3.internal.input.plan.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportFormTest {
    @TempDir
    Path folder;

    private ImportForm open(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("ties.csv"), table);
        ImportForm form = Ui.get(() -> new ImportForm(List.of(file)));
        Ui.act(form::preview);
        return form;
    }

    private static void choose(ImportForm form, String column, Part part) {
        Ui.act(() -> Ui.named(form, JComboBox.class, "Column " + column).setSelectedItem(part));
    }

    private static void awaitNote(ImportForm form, String text) {
        Ui.until(() -> Ui.notes(form).contains(text));
    }

    @Test
    void showsTheReadingAndFollowsTheMenus() throws IOException {
        ImportForm form = open(
                "Author,Recipient,Origin,Destination,Year\n<html>Ada,Bram,Ulm,Jena,1801\nBram,Cleo,Jena,Ulm,1802\n");
        awaitNote(form, "3 nodes, 2 ties, 2 snapshots");
        assertThat(Ui.get(() -> Ui.named(form, JTable.class, "First rows").getValueAt(1, 0)))
                .isEqualTo("<html>Ada");
        assertThat(Ui.get(() -> Ui.named(form, JTable.class, "Snapshots").getValueAt(1, 0)))
                .isEqualTo("1802");
        choose(form, "Origin", Part.SOURCE);
        choose(form, "Destination", Part.TARGET);
        choose(form, "Year", Part.ATTRIBUTE);
        awaitNote(form, "2 nodes, 2 ties, 1 snapshot");
        assertThat(Ui.get(() -> Ui.named(form, JComboBox.class, "Column Author").getSelectedItem()))
                .isEqualTo(Part.ATTRIBUTE);
        choose(form, "Destination", Part.SOURCE);
        Settings settings = Ui.get(form::settings);
        assertThat(List.of(settings.sourceColumn(), settings.targetColumn(), settings.timeColumn()))
                .containsExactly("Destination", "Origin", "none");
        Ui.act(form::stopPreview);
    }

    @Test
    void aQuestionHoldsTheImportBackUntilAMenuAnswersIt() throws IOException {
        ImportForm form = open("a,b,3\nb,c,2\nc,a,4\n");
        awaitNote(form, "times or weights");
        assertThat(Ui.get(() -> form.importButton().isEnabled())).isFalse();
        choose(form, "3", Part.WEIGHT);
        awaitNote(form, "3 nodes, 3 ties, 1 snapshot");
        assertThat(Ui.get(() -> form.importButton().isEnabled())).isTrue();
        choose(form, "3", Part.TIME);
        awaitNote(form, "3 snapshots");
    }
}
