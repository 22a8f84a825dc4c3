package org.dim3.internal.input.load;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Xml;
import org.jspecify.annotations.Nullable;

/**
 * Gives Gephi's importers XML with no document type, which they would follow to other files, and GEXF in a form from
 * which they lose nothing. Namespaces are dropped, because the importers look at local names only.
 */
final class XmlRepair {
    private final XMLStreamReader in;
    private final XMLStreamWriter out;
    private final @Nullable GexfSurvey survey;
    private final GexfSpells spells = new GexfSpells();
    private final GexfSpells weightSpells = new GexfSpells();
    private final boolean joinsSpells;
    private boolean ownTime;
    /** The current edge's plain weight, until it turns out to have a dynamic one. */
    private String plainWeight = "";

    private XmlRepair(XMLStreamReader in, XMLStreamWriter out, @Nullable GexfSurvey survey) {
        this.in = in;
        this.out = out;
        this.survey = survey;
        joinsSpells = survey != null && !survey.usesTimestamps();
    }

    static Reader open(InputFile file, Consumer<String> warnings) throws IOException, XMLStreamException {
        GexfSurvey survey = null;
        boolean documentType;
        try (Reader text = file.text()) {
            documentType = Xml.hasDocumentType(text);
        }
        if (Formats.graphFormat(file).equals(Formats.GEXF)) {
            try (Reader text = file.text()) {
                survey = new GexfSurvey(Xml.reader(text));
            }
            survey.explain(file.name(), warnings);
        }
        if (!documentType && (survey == null || !survey.needsRepair())) {
            return Xml.trimmed(file.text());
        }
        Path copy = Files.createTempFile("dim3-import", ".xml");
        try (Reader text = file.text();
                Writer written = Files.newBufferedWriter(copy, StandardCharsets.UTF_8)) {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(written);
            new XmlRepair(Xml.reader(text), out, survey).copy();
        } catch (IOException | XMLStreamException e) {
            Files.delete(copy);
            throw e;
        }
        return new InputStreamReader(
                Files.newInputStream(copy, StandardOpenOption.DELETE_ON_CLOSE), StandardCharsets.UTF_8);
    }

    private void copy() throws XMLStreamException {
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                out.writeCharacters(in.getText());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("it uses the entity &" + in.getLocalName() + ";, and none is resolved");
            }
        }
        out.flush();
    }

    private void start() throws XMLStreamException {
        if (joinsSpells && GexfSpells.isSpell(in)) {
            spells.add(in);
            return;
        }
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int at = 0; at < in.getAttributeCount(); at++) {
            attributes.put(in.getAttributeLocalName(at), in.getAttributeValue(at));
        }
        if (joinsSpells && GexfSpells.isOwner(in)) {
            // In old hierarchical files a node begins inside its parent, whose spells are then complete.
            writeSpells(spells);
            spells.addLists(Xml.attribute(in, "intervals"), Xml.attribute(in, "timestamps"));
            attributes.keySet().removeIf(name -> name.matches("(?i)intervals|timestamps"));
            ownTime = GexfSpells.isTimed(in);
        } else if (joinsSpells && GexfSpells.isWeight(in) && GexfSpells.isTimed(in)) {
            weightSpells.add(in);
        }
        if (survey != null) {
            repair(in.getLocalName(), attributes, survey);
        }
        out.writeStartElement(in.getLocalName());
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
    }

    private void repair(String element, Map<String, String> attributes, GexfSurvey found) {
        String timestamp = found.mixesTimes() ? attributes.remove("timestamp") : null;
        if (timestamp != null) {
            attributes.putIfAbsent("start", timestamp);
            attributes.putIfAbsent("end", timestamp);
        }
        if (element.equalsIgnoreCase("graph")) {
            attributes.putAll(found.declarations());
            if (found.needsEdgeTypes()) {
                attributes.remove("defaultedgetype");
            }
        } else if (element.equalsIgnoreCase("edge")) {
            if (found.repeatsIds()) {
                // All go, because an id that Gephi makes up could be one that comes later.
                attributes.remove("id");
            }
            if (found.needsEdgeTypes()) {
                String type = attributes.getOrDefault("type", found.defaultType());
                attributes.put("type", GexfSurvey.isUndirected(type) ? "undirected" : "directed");
                if (found.isContrary(type)) {
                    // One pair can have both a directed and an undirected edge only if their kinds differ.
                    attributes.putIfAbsent("kind", attributes.get("type"));
                }
            }
            plainWeight = found.mixesWeights() ? attributes.getOrDefault("weight", "") : "";
        } else if (GexfSpells.isWeight(in)) {
            plainWeight = "";
        }
    }

    private void end() throws XMLStreamException {
        if (joinsSpells && GexfSpells.isSpell(in)) {
            return;
        }
        if (joinsSpells && GexfSpells.isOwner(in)) {
            // Gephi drops a weight that overlaps another. If weights are the edge's only time, spells keep that time.
            writeSpells(spells.isEmpty() && !ownTime && weightSpells.overlap() ? weightSpells : spells);
            weightSpells.clear();
            if (!plainWeight.isEmpty()) {
                out.writeEmptyElement("attvalue");
                out.writeAttribute("for", "weight");
                out.writeAttribute("value", plainWeight);
            }
        }
        out.writeEndElement();
    }

    private void writeSpells(GexfSpells pending) throws XMLStreamException {
        List<String> joined = pending.joined();
        for (int at = 0; at < joined.size(); at += 2) {
            out.writeEmptyElement("spell");
            out.writeAttribute("start", joined.get(at));
            out.writeAttribute("end", joined.get(at + 1));
        }
        pending.clear();
    }
}
