package org.dim3.internal.input.rows;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.TimeScale;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .ods file from its raw values, with dates in ISO form. */
final class OpenDocument implements Rows {
    private static final String CONTENT = "content.xml";
    private static final int MOST_CELLS = 16_384;

    private final ZipFile zip;
    private final XMLStreamReader xml;
    private final LongText longText;
    /** The value of a cell that is merged downwards, and its last row, by column. */
    private final Map<Integer, Map.Entry<String, Long>> merged = new HashMap<>();

    private String[] row = {};
    private long repeats;
    private long line;
    private boolean ended;

    private OpenDocument(InputFile file) throws IOException {
        zip = new ZipFile(file.path().toFile());
        longText = new LongText(file.name());
        try {
            xml = Xml.reader(new DecodedText(zip.getInputStream(zip.getEntry(CONTENT))));
        } catch (IOException | XMLStreamException e) {
            zip.close();
            throw new IOException(e);
        }
    }

    static boolean isOne(InputFile file) {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            ZipEntry content = zip.getEntry(CONTENT);
            if (content != null) {
                Workbook.readChecked(zip, content, text -> {});
            }
            return content != null;
        } catch (IOException | IllegalArgumentException e) {
            throw file.unreadable(e);
        }
    }

    static List<Sheet> sheets(InputFile file, Consumer<String> warnings) {
        List<Sheet> sheets = new ArrayList<>();
        List<String> hidden = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        try (OpenDocument all = new OpenDocument(file)) {
            String style = "";
            while (all.xml.hasNext()) {
                String element = all.xml.next() == XMLStreamConstants.START_ELEMENT ? all.xml.getLocalName() : "";
                if (element.equals("style")) {
                    style = Xml.attribute(all.xml, "name");
                } else if (element.equals("table-properties")
                        && Xml.attribute(all.xml, "display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (element.equals("table") && hiddenStyles.contains(Xml.attribute(all.xml, "style-name"))) {
                    hidden.add(Xml.attribute(all.xml, "name"));
                } else if (element.equals("table")) {
                    int before = sheets.size() + hidden.size();
                    sheets.add(new Sheet(
                            file, Xml.attribute(all.xml, "name"), () -> new OpenDocument(file).after(before)));
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw file.unreadable(e);
        }
        Workbook.warnOfHidden(hidden, file, warnings);
        if (sheets.isEmpty()) {
            throw new InputException(file.name() + " is an OpenDocument file with no sheet to read.");
        }
        return sheets;
    }

    private Rows after(int tables) throws IOException {
        try {
            for (int seen = 0; seen <= tables; ) {
                seen += xml.next() == XMLStreamConstants.START_ELEMENT
                                && xml.getLocalName().equals("table")
                        ? 1
                        : 0;
            }
            return this;
        } catch (XMLStreamException e) {
            close();
            throw new IOException(e);
        }
    }

    @Override
    public String @Nullable [] next() throws IOException {
        try {
            while (repeats <= 0 && !ended) {
                ended = xml.next() == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("table");
                if (xml.isStartElement() && xml.getLocalName().equals("table-row")) {
                    long count = count("number-rows-repeated");
                    row = cells();
                    repeats = row.length == 0 ? 0 : count;
                    line += count - repeats;
                    Limits.require(repeats, Limits.ROWS, "rows", "Save the workbook again.");
                }
            }
        } catch (XMLStreamException | NumberFormatException | DateTimeException e) {
            throw new IOException(e);
        }
        line++;
        return repeats-- > 0 ? row.clone() : null;
    }

    /** A sheet ends each row with thousands of empty cells, which are only counted. */
    private String[] cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long column = 0;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("table-row")) {
            if (xml.isStartElement() && xml.getLocalName().endsWith("table-cell")) {
                long end = column + count("number-columns-repeated");
                long lastRow = line + count("number-rows-spanned");
                String own = value();
                for (; column < Math.min(end, MOST_CELLS) && (!own.isEmpty() || !merged.isEmpty()); column++) {
                    Map.Entry<String, Long> above = merged.get((int) column);
                    String value = own.isEmpty() && above != null && above.getValue() > line ? above.getKey() : own;
                    if (!value.isEmpty()) {
                        cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                        cells.add(value);
                    }
                    if (lastRow > line + 1) {
                        merged.put((int) column, Map.entry(own, lastRow));
                    }
                }
                column = end;
            }
        }
        return cells.toArray(new String[0]);
    }

    private long count(String attribute) {
        String text = Xml.attribute(xml, attribute);
        return text.isEmpty() ? 1 : Math.max(1, Integer.parseInt(text));
    }

    /** Reads to the end of the cell. */
    private String value() throws XMLStreamException {
        String number = Xml.attribute(xml, "value");
        String time = Xml.attribute(xml, "time-value");
        String raw = Xml.attribute(xml, "date-value").replace("T00:00:00", "") + Xml.attribute(xml, "boolean-value");
        StringBuilder shown = new StringBuilder();
        int comment = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String element = xml.getLocalName();
                comment = element.equals("annotation") ? Math.min(comment, depth) : comment;
                shown.append(
                        depth++ >= comment
                                ? ""
                                : element.matches("p|line-break") ? "\n" : element.matches("s|tab") ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                comment = --depth == comment ? Integer.MAX_VALUE : comment;
            } else if (xml.isCharacters() && depth > 1 && depth <= comment) {
                shown.append(xml.getText());
                Limits.require(shown.length(), Limits.TEXT, "characters in a cell", "Shorten the longest text.");
            }
        }
        longText.count(shown.length());
        String text = TextRows.trim(shown);
        if (!time.isEmpty()) {
            return CellFormat.builtIn("46")
                    .text(Double.toString((double) Duration.parse(time).toMillis() / TimeScale.DAY_MILLIS), false);
        }
        // An id that is shown as 007 keeps its zeros.
        return number.isEmpty()
                ? (raw.isEmpty() ? text : raw)
                : text.matches("0+" + Pattern.quote(number)) ? text : CellFormat.GENERAL.text(number, false);
    }

    @Override
    public boolean isLiteral() {
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
