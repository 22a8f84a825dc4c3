package org.dim3.internal.input.edgelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    static final String ROWS =
            "<sheetData><row r='2'><c r='B2' t='s'><v>0</v></c><c t='inlineStr'><is><t>Target</t></is></c>"
                    + "<c t='str'><v>Date</v></c></row><row><c r='B3'><v>7.0</v></c><c t='str'><v>b</v></c>"
                    + "<c s='1'><v>45322.5</v></c></row></sheetData>";

    @TempDir
    Path folder;

    static Path workbook(Path file, byte[] sheet) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            part(zip, "workbook.xml", "<workbook><sheet name='ties' id='r1'/></workbook>");
            part(zip, "_rels/workbook.xml.rels", "<all><Relationship Id='r1' Target='sheet.xml'/></all>");
            part(
                    zip,
                    "styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0E+0 &quot;days&quot;_m'/><numFmt numFmtId='165' formatCode='000'/></numFmts>"
                            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='165'/></cellXfs>"
                            + "<dxfs><numFmt numFmtId='164' formatCode='yy'/></dxfs></styleSheet>");
            part(zip, "sharedStrings.xml", "<sst><si><r><t>Sou</t></r><r><t>rce</t></r><rPh><t>x</t></rPh></si></sst>");
            zip.putNextEntry(new ZipEntry("xl/sheet.xml"));
            zip.write(sheet);
        }
        return file;
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry("xl/" + name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }

    private String read(String sheet) throws IOException {
        Path file = workbook(folder.resolve("book.xlsx"), sheet.getBytes(StandardCharsets.UTF_8));
        return Lists.ties(Lists.read(List.of(file), Settings.defaults()));
    }

    @Test
    void readsTextNumbersAndDates() throws IOException {
        assertThat(read(ROWS)).isEqualTo("2024-01-31T12:00:00: 7>b");
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String sheet =
                "<!DOCTYPE sheetData [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + ROWS.replace(">b<", ">&e;<");
        assertThatThrownBy(() -> read(sheet)).isInstanceOf(InputException.class).hasMessageNotContaining("private");
    }

    @Test
    void saysThatASheetIsCutShort() {
        assertThatThrownBy(() -> read(ROWS.substring(0, 60)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Cannot read book.xlsx");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c t='str'><v>x_x0020_y_x005F_x0041_</v></c><c><v>1</v></c>|1: a>x y_x0041_",
                "<c s='4'><v>7</v></c><c s='2'><v>3</v></c>|3: a>007",
                "<c><v>2</v></c><c s='3'><v>1.5</v></c>|129600: a>2",
                "<c><v>2</v></c><c s='1'><v>59</v></c>|1900-02-28: a>2",
                "<c><v>2</v></c><c s='1'><v>-11258</v></c>|1869-03-04: a>2",
                "<c><v>2</v></c><c t='d'><v>2024-01-31T00:00:00</v></c>|2024-01-31: a>2",
                "<c t='inlineStr'><is><t>b</t><rPh><t>x</t></rPh></is></c><c><f>1+1</f><v>2</v></c>|2: a>b"
            })
    void readsCellsAsTheFormatDefinesThem(String cells, String ties) throws IOException {
        String header = ROWS.substring(0, ROWS.indexOf("<row>")).replace("B2", "A2");
        assertThat(read(header + "<row><c t='str'><v>a</v></c>" + cells + "</row></sheetData>"))
                .isEqualTo(ties);
    }
}
