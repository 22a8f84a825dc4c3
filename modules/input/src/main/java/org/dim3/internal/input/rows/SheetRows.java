package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .xlsx file, with numbers in plain digits and dates in ISO form. */
final class SheetRows implements Rows {
    private static final int MOST_CELLS = 16_384;

    private final ZipFile zip;
    private final XMLStreamReader xml;
    private final Workbook book;
    private final MergedCells merges;
    private final String name;
    private final LongText longText;
    private long line;
    private long unsavedFormulas;
    private long firstUnsaved;

    private SheetRows(ZipFile zip, XMLStreamReader xml, Workbook book, MergedCells merges, String name) {
        this.zip = zip;
        this.xml = xml;
        this.book = book;
        this.merges = merges;
        this.name = name;
        longText = new LongText(name);
    }

    static Rows open(InputFile file, String part, Workbook book, MergedCells merges) throws IOException {
        ZipFile zip = new ZipFile(file.path().toFile());
        try {
            ZipEntry entry = zip.getEntry(part);
            if (entry == null) {
                throw new IOException("a sheet is missing");
            }
            return new SheetRows(
                    zip, Xml.reader(new DecodedText(zip.getInputStream(entry))), book, merges, file.name());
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
                    for (int column = MergedCells.column(Xml.attribute(xml, "r")); cells.size() < column; ) {
                        cells.add("");
                    }
                    String cell = TextRows.trim(cell());
                    longText.count(cell.length());
                    cells.add(cell);
                    Limits.require(cells.size(), MOST_CELLS, "cells in a row of a sheet", "Save the workbook again.");
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("row")
                        && !cells.stream().allMatch(String::isEmpty)) {
                    merges.fill(line, cells);
                    return cells.toArray(new String[0]);
                }
            }
            return null;
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException(e);
        }
    }

    private String cell() throws XMLStreamException, IOException {
        String type = Xml.attribute(xml, "t");
        String style = Xml.attribute(xml, "s");
        String value = "";
        boolean formula = false;
        boolean saved = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement() && xml.getLocalName().equals("v")) {
                value = Workbook.unescaped(xml.getElementText());
                saved = type.equals("str");
            } else if (xml.isStartElement() && xml.getLocalName().equals("f")) {
                formula = true;
            } else if (xml.isStartElement() && xml.getLocalName().equals("is")) {
                value = Workbook.text(xml);
            }
        }
        if (value.isEmpty() && formula && !saved) {
            firstUnsaved = unsavedFormulas++ == 0 ? line : firstUnsaved;
            return UNSAVED_FORMULA;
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
        return type.isEmpty() || type.equals("n")
                ? book.number(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style))
                : value;
    }

    @Override
    public boolean isLiteral() {
        return true;
    }

    @Override
    public void explain(Consumer<String> warnings) {
        if (unsavedFormulas > 0) {
            warnings.accept(
                    name + " has " + Words.count(unsavedFormulas, "formula") + " with no saved value, first in row "
                            + firstUnsaved + ". Open it in a spreadsheet and save it again.");
        }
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
