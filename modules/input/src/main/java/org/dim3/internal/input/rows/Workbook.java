package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dim3.core.InputException;
import org.dim3.internal.model.machine.Memory;

/** The sheets, shared text and date styles of an .xlsx file. Gephi keeps its copy of Apache POI from plugins. */
final class Workbook {
    private interface ElementVisitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final Map<String, String> formats = new HashMap<>();
    private final Map<String, String> parts = new HashMap<>();
    private final Map<String, String> visibleSheets = new LinkedHashMap<>();
    private boolean from1904;
    private boolean inCellStyles;

    private Workbook() {}

    static List<Sheet> sheets(InputFile file) {
        Workbook book = new Workbook();
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            read(zip, "xl/_rels/workbook.xml.rels", book::relation);
            read(zip, "xl/workbook.xml", book::sheet);
            read(zip, "xl/styles.xml", book::style);
            read(zip, "xl/sharedStrings.xml", book::string);
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw file.unreadable(e);
        }
        if (book.visibleSheets.isEmpty()) {
            throw new InputException(file.name() + " is not an Excel workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        List<Sheet> sheets = new ArrayList<>();
        book.visibleSheets.forEach(
                (title, part) -> sheets.add(new Sheet(file, title, () -> SheetRows.open(file, part, book))));
        return sheets;
    }

    private static void read(ZipFile zip, String part, ElementVisitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        Memory.require(3 * entry.getSize(), "Reading the workbook");
        try (DecodedText text = new DecodedText(zip.getInputStream(entry))) {
            XMLStreamReader xml = Xml.reader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    private void relation(XMLStreamReader xml) {
        String target = Xml.attribute(xml, "Target");
        parts.put(Xml.attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }

    private void sheet(XMLStreamReader xml) {
        from1904 |= Xml.attribute(xml, "date1904").matches("1|true");
        if (xml.getLocalName().equals("sheet") && Xml.attribute(xml, "state").matches("|visible")) {
            visibleSheets.put(Xml.attribute(xml, "name"), parts.getOrDefault(Xml.attribute(xml, "id"), ""));
        }
    }

    private void style(XMLStreamReader xml) {
        String element = xml.getLocalName();
        String id = Xml.attribute(xml, "numFmtId");
        if (element.equals("numFmt")) {
            formats.put(id, Xml.attribute(xml, "formatCode"));
        } else if (element.endsWith("Xfs")) {
            inCellStyles = element.equals("cellXfs");
        } else if (element.equals("xf") && inCellStyles) {
            String code = formats.get(id);
            // The numbers are those of the built-in date and time formats.
            dateStyles.add(
                    code == null
                            ? id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]")
                            : code.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").matches("(?is).*[ymdhs].*"));
        }
    }

    private void string(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("si")) {
            strings.add(text(xml));
        }
    }

    /** Reads to the end of a string element, joining its runs and leaving out pronunciation hints. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean hints = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.isStartElement()) {
                hints |= xml.getLocalName().equals("rPh");
                if (!hints && xml.getLocalName().equals("t")) {
                    text.append(xml.getElementText());
                }
            }
        }
        return text.toString();
    }

    String sharedString(int index) throws IOException {
        if (index < 0 || index >= strings.size()) {
            throw new IOException("a cell refers to text that is missing");
        }
        return strings.get(index);
    }

    boolean isDateStyle(int style) {
        return style >= 0 && style < dateStyles.size() && dateStyles.get(style);
    }

    boolean countsFrom1904() {
        return from1904;
    }
}
