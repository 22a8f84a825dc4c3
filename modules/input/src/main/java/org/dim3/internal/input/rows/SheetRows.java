package org.dim3.internal.input.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .xlsx file, with numbers in plain digits and dates in ISO form. */
final class SheetRows implements Rows {
    private static final int COLUMNS = 16_384;
    private static final int LAST_DAY = 2_958_465;
    private static final int DAY_SECONDS = 86_400;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private final ZipFile zip;
    private final XMLStreamReader xml;
    private final Workbook book;
    private long line;

    private SheetRows(ZipFile zip, XMLStreamReader xml, Workbook book) {
        this.zip = zip;
        this.xml = xml;
        this.book = book;
    }

    static Rows open(InputFile file, String part, Workbook book) throws IOException {
        ZipFile zip = new ZipFile(file.path().toFile());
        try {
            ZipEntry entry = zip.getEntry(part);
            if (entry == null) {
                throw new IOException("a sheet is missing");
            }
            return new SheetRows(zip, Xml.reader(new DecodedText(zip.getInputStream(entry))), book);
        } catch (IOException | XMLStreamException e) {
            zip.close();
            throw new IOException(e);
        }
    }

    @Override
    public String @Nullable [] next() throws IOException {
        List<String> cells = new ArrayList<>();
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("row")) {
                    String number = Xml.attribute(xml, "r");
                    line = number.isEmpty() ? line + 1 : Long.parseLong(number);
                    cells.clear();
                } else if (event == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    for (int column = column(Xml.attribute(xml, "r")); cells.size() < column; ) {
                        cells.add("");
                    }
                    cells.add(TextRows.trim(cell()));
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("row")
                        && !cells.stream().allMatch(String::isEmpty)) {
                    return cells.toArray(new String[0]);
                }
            }
            return null;
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException(e);
        }
    }

    /** B7 is in column 1. */
    private static int column(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            column = Math.min(COLUMNS, 26 * column + reference.charAt(at) - 'A' + 1);
        }
        return column - 1;
    }

    private String cell() throws XMLStreamException, IOException {
        String type = Xml.attribute(xml, "t");
        String style = Xml.attribute(xml, "s");
        String value = "";
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement() && xml.getLocalName().equals("v")) {
                value = xml.getElementText();
            } else if (xml.isStartElement() && xml.getLocalName().equals("is")) {
                value = Workbook.text(xml);
            }
        }
        if (value.isEmpty()) {
            return value;
        }
        if (type.equals("s")) {
            return book.sharedString(Integer.parseInt(value.strip()));
        }
        if (type.equals("b")) {
            return Boolean.toString(value.equals("1"));
        }
        return type.isEmpty() || type.equals("n") ? number(value, style) : value;
    }

    private String number(String value, String style) {
        double number = Double.parseDouble(value);
        if (!style.isEmpty() && book.isDateStyle(Integer.parseInt(style)) && number >= 0 && number <= LAST_DAY) {
            LocalDate origin = book.countsFrom1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            LocalDateTime moment = origin.atStartOfDay().plusSeconds(Math.round(number * DAY_SECONDS));
            if (number < 1) {
                return moment.toLocalTime().toString();
            }
            return (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment).toString();
        }
        if (!Double.isFinite(number) || value.matches("-?[0-9]+")) {
            return value;
        }
        return BigDecimal.valueOf(number)
                .round(EXCEL_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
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
