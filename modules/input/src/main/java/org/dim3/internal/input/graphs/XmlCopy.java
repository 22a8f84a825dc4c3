package org.dim3.internal.input.graphs;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.model.snapshots.Limits;

/**
 * Copies XML for Gephi's importers, with repairs, and without the document type that they would follow to other files.
 * Namespaces are dropped, because the importers look at local names only.
 */
abstract class XmlCopy {
    /** The element's attributes may be changed before it is written. */
    abstract void start(String element, Map<String, String> attributes, XMLStreamWriter out) throws XMLStreamException;

    abstract void end(String element, XMLStreamWriter out) throws XMLStreamException;

    /** Text is copied as it is, whatever this does with it. */
    void see(String text) {}

    final Reader copyOf(InputFile file) throws IOException, XMLStreamException {
        Path copy = Files.createTempFile("dim3-import", ".xml");
        try (Reader text = file.text();
                Writer written = Files.newBufferedWriter(copy, StandardCharsets.UTF_8)) {
            copy(Xml.reader(text), Xml.writer(written));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            Files.delete(copy);
            throw e;
        }
        return new InputStreamReader(
                Files.newInputStream(copy, StandardOpenOption.DELETE_ON_CLOSE), StandardCharsets.UTF_8);
    }

    private void copy(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        long length = 0;
        while (in.hasNext()) {
            int event = in.next();
            length = in.isStartElement() || in.isEndElement() ? 0 : length;
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(in.getLocalName(), attributes(in), out);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(in.getLocalName(), out);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                length += in.getTextLength();
                Limits.require(length, Limits.TEXT, "characters in a value", "Shorten the longest text.");
                see(in.getText());
                out.writeCharacters(in.getText());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("it uses the entity &" + in.getLocalName() + ";, and none is resolved");
            }
        }
        out.flush();
    }

    /** They are found in any case. */
    static Map<String, String> attributes(XMLStreamReader in) {
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int at = 0; at < in.getAttributeCount(); at++) {
            attributes.put(in.getAttributeLocalName(at), in.getAttributeValue(at));
        }
        return attributes;
    }

    static void open(String element, Map<String, String> attributes, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement(element);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
    }
}
