package org.dim3.internal.input.rows;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.model.snapshots.Limits;

/** XML readers that never process a document type, and so load no other file or address. */
public final class Xml {
    private Xml() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Java 24 counts each &amp; against limits that large graphs pass. No entity can be declared here anyway.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        factory.setProperty(
                "http://www.oracle.com/xml/jaxp/properties/maxElementDepth", String.valueOf(Limits.NESTING));
        return factory;
    }

    public static XMLStreamReader reader(Reader text) throws IOException, XMLStreamException {
        return factory().createXMLStreamReader(new BoundedText(trimmed(text), "<", "value"));
    }

    /** Flush it at the end. */
    public static XMLStreamWriter writer(Writer out) throws XMLStreamException {
        return XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(new BreaksInTags(out));
    }

    /** Reads up to the first element. */
    public static boolean hasDocumentType(Reader text) throws IOException, XMLStreamException {
        XMLStreamReader xml = reader(text);
        while (xml.hasNext() && !xml.isStartElement()) {
            if (xml.next() == XMLStreamConstants.DTD) {
                return true;
            }
        }
        return false;
    }

    /** Skips blank lines before the declaration, which XML forbids and templates often leave. */
    public static Reader trimmed(Reader text) throws IOException {
        PushbackReader trimmed = new PushbackReader(text);
        int first = trimmed.read();
        while (first >= 0 && Character.isWhitespace(first)) {
            first = trimmed.read();
        }
        if (first >= 0) {
            trimmed.unread(first);
        }
        return trimmed;
    }

    /** Returns the attribute of the current element in any namespace and any case, or "". */
    public static String attribute(XMLStreamReader xml, String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equalsIgnoreCase(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    /** XML reads a line break or a tab in an attribute as a space, and the JDK's writer does not escape them. */
    private static final class BreaksInTags extends Writer {
        private final Writer out;
        /** The JDK's writer hands over a few characters at a time, and a BufferedWriter would lock for each. */
        private final char[] buffer = new char[1 << 14];

        private int size;
        private boolean inTag;

        BreaksInTags(Writer out) {
            this.out = out;
        }

        @Override
        public void write(int next) throws IOException {
            inTag = next == '<' || (inTag && next != '>');
            if (inTag && next < ' ') {
                write("&#" + next + ";");
                return;
            }
            if (size == buffer.length) {
                drain();
            }
            buffer[size++] = (char) next;
        }

        @Override
        public void write(String text, int offset, int length) throws IOException {
            for (int at = offset; at < offset + length; at++) {
                write(text.charAt(at));
            }
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int at = offset; at < offset + length; at++) {
                write(text[at]);
            }
        }

        private void drain() throws IOException {
            out.write(buffer, 0, size);
            size = 0;
        }

        @Override
        public void flush() throws IOException {
            drain();
            out.flush();
        }

        @Override
        public void close() throws IOException {
            drain();
            out.close();
        }
    }
}
