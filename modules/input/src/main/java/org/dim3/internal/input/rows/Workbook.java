package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dim3.core.InputException;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;

/** The sheets, shared text and number formats of an .xlsx file. */
final class Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final int BYTES_PER_BYTE = 3;

    private interface ElementVisitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final Map<String, String> formats = new HashMap<>();
    /** The parts by the id of their relation, and by its type. */
    private final Map<String, String> parts = new HashMap<>();

    private final Map<String, String> visibleSheets = new LinkedHashMap<>();
    private final List<String> hiddenSheets = new ArrayList<>();
    private final Set<String> withMerges = new HashSet<>();
    private boolean from1904;
    private String section = "";

    private Workbook(ZipFile zip) throws IOException, XMLStreamException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            // A sheet lists its merged cells only after its rows.
            readChecked(zip, entry, text -> {
                if (text.contains(MergedCells.ELEMENT)) {
                    withMerges.add(entry.getName());
                }
            });
        }
        read(zip, "_rels/.rels", xml -> relation("", xml));
        String main = parts.getOrDefault("/officeDocument", "xl/workbook.xml");
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        read(zip, folder + "_rels/" + main.substring(folder.length()) + ".rels", xml -> relation(folder, xml));
        read(zip, main, this::sheet);
        read(zip, parts.getOrDefault("/styles", "xl/styles.xml"), this::style);
        read(zip, parts.getOrDefault("/sharedStrings", "xl/sharedStrings.xml"), this::string);
    }

    static List<Sheet> sheets(InputFile file, Consumer<String> warnings) {
        List<Sheet> sheets = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            Workbook book = new Workbook(zip);
            for (Map.Entry<String, String> sheet : book.visibleSheets.entrySet()) {
                String part = sheet.getValue();
                List<String> merges = book.merges(zip, part);
                sheets.add(new Sheet(
                        file, sheet.getKey(), () -> SheetRows.open(file, part, book, new MergedCells(merges))));
            }
            warnOfHidden(book.hiddenSheets, file, warnings);
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw file.unreadable(e);
        }
        if (sheets.isEmpty()) {
            throw new InputException(file.name() + " is not an Excel workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        return sheets;
    }

    static void warnOfHidden(List<String> hidden, InputFile file, Consumer<String> warnings) {
        if (!hidden.isEmpty()) {
            warnings.accept("Skipped " + Words.count(hidden.size(), "hidden sheet") + " in " + file.name() + ": "
                    + Words.quoteAll(hidden) + ". Unhide any that holds data.");
        }
    }

    /** ZipFile checks no checksum. The visitor gets the bytes as text, in pieces that overlap by a word. */
    static void readChecked(ZipFile zip, ZipEntry entry, Consumer<String> visitor) throws IOException {
        Limits.require(entry.getSize(), Limits.FILE_BYTES, "bytes in one file", "Take a shorter stretch of time.");
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        String tail = "";
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                checksum.update(buffer, 0, read);
                String text = tail + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                visitor.accept(text);
                tail = text.substring(Math.max(0, text.length() - MergedCells.ELEMENT.length()));
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("it is damaged, for the checksum of " + entry.getName() + " is wrong");
        }
    }

    private List<String> merges(ZipFile zip, String part) throws IOException, XMLStreamException {
        List<String> ranges = new ArrayList<>();
        if (withMerges.contains(part)) {
            visit(zip, zip.getEntry(part), xml -> {
                if (xml.getLocalName().equals(MergedCells.ELEMENT)) {
                    Limits.requireRoomForText(ranges.size(), 1);
                    ranges.add(Xml.attribute(xml, "ref"));
                }
            });
        }
        return ranges;
    }

    private static void read(ZipFile zip, String part, ElementVisitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry != null) {
            Memory.require(BYTES_PER_BYTE * entry.getSize(), "Reading the workbook");
            visit(zip, entry, visitor);
        }
    }

    private static void visit(ZipFile zip, ZipEntry entry, ElementVisitor visitor)
            throws IOException, XMLStreamException {
        try (DecodedText text = new DecodedText(zip.getInputStream(entry))) {
            XMLStreamReader xml = Xml.reader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    private void relation(String folder, XMLStreamReader xml) {
        String target = Xml.attribute(xml, "Target");
        String part =
                (target.startsWith("/") ? target.substring(1) : folder + target).replaceFirst("[^/]+/\\.\\./|\\./", "");
        String type = Xml.attribute(xml, "Type");
        parts.put(Xml.attribute(xml, "Id"), part);
        parts.put("/" + type.substring(type.lastIndexOf('/') + 1), part);
    }

    private void sheet(XMLStreamReader xml) {
        from1904 |= Xml.attribute(xml, "date1904").matches("1|true");
        if (xml.getLocalName().equals("sheet")) {
            String title = unescaped(Xml.attribute(xml, "name"));
            if (Xml.attribute(xml, "state").matches("|visible")) {
                visibleSheets.put(title, parts.getOrDefault(Xml.attribute(xml, "id"), ""));
            } else {
                hiddenSheets.add(title);
            }
        }
    }

    private void style(XMLStreamReader xml) {
        String element = xml.getLocalName();
        String id = Xml.attribute(xml, "numFmtId");
        if (element.matches("numFmts|cellXfs|cellStyleXfs|dxfs")) {
            section = element;
        } else if (element.equals("numFmt") && section.equals("numFmts")) {
            formats.put(id, Xml.attribute(xml, "formatCode"));
        } else if (element.equals("xf") && section.equals("cellXfs")) {
            String code = formats.get(id);
            styles.add(code == null ? CellFormat.builtIn(id) : new CellFormat(code));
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
                    Limits.require(text.length(), Limits.TEXT, "characters in a cell", "Shorten the longest text.");
                }
            }
        }
        return unescaped(text.toString());
    }

    /** The format writes a character that XML cannot hold as _x000D_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    String sharedString(int index) throws IOException {
        if (index < 0 || index >= strings.size()) {
            throw new IOException("a cell refers to text that is missing");
        }
        return strings.get(index);
    }

    String number(String value, int style) {
        return (style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL).text(value, from1904);
    }
}
