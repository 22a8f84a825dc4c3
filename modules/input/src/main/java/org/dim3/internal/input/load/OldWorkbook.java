package org.dim3.internal.input.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Rows;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.machine.Memory;
import org.gephi.io.importer.plugin.file.spreadsheet.ImporterSpreadsheetExcel;
import org.gephi.io.importer.plugin.file.spreadsheet.sheet.SheetParser;
import org.gephi.io.importer.plugin.file.spreadsheet.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xls file, with each cell as Excel shows it, through Gephi's parser. */
final class OldWorkbook implements Rows {
    private static final int BYTES_PER_BYTE = 20;

    private final SheetParser parser;
    private final Iterator<SheetRow> rows;
    private long line;

    private OldWorkbook(SheetParser parser) {
        this.parser = parser;
        rows = parser.iterator();
    }

    static List<Sheet> sheets(InputFile file) {
        Memory.require(BYTES_PER_BYTE * file.bytes(), "Reading " + file.name());
        // Gephi ships only Log4j's interface, which would print an error about that when the parser starts.
        System.getProperties()
                .putIfAbsent(
                        "log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        ImporterSpreadsheetExcel importer = new ImporterSpreadsheetExcel();
        List<Sheet> sheets = new ArrayList<>();
        try {
            importer.setFile(file.path().toFile());
            for (String title : importer.getAvailableSheetNames()) {
                int index = sheets.size();
                sheets.add(new Sheet(file, title, () -> {
                    importer.setSheetIndex(index);
                    return new OldWorkbook(importer.createParserWithoutHeaders());
                }));
            }
        } catch (RuntimeException e) {
            throw file.unreadable(e);
        }
        return sheets;
    }

    @Override
    public String @Nullable [] next() {
        while (rows.hasNext()) {
            SheetRow row = rows.next();
            line++;
            String[] cells = new String[row.size()];
            Arrays.setAll(cells, at -> row.get(at) == null ? "" : row.get(at).strip());
            if (!Arrays.stream(cells).allMatch(String::isEmpty)) {
                return cells;
            }
        }
        return null;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
