package org.dim3.internal.input.graphs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Gives Gephi's importer GEXF in a form from which it loses nothing. */
final class GexfRepair extends XmlCopy {
    private final GexfSurvey survey;
    private final GexfSpells spells = new GexfSpells();
    private final GexfSpells weightSpells = new GexfSpells();
    private final GexfValues values = new GexfValues();
    private final boolean joinsSpells;
    private boolean ownTime;
    /** The current edge's plain weight, until it turns out to have a dynamic one. */
    private String plainWeight = "";

    GexfRepair(GexfSurvey survey) {
        this.survey = survey;
        joinsSpells = !survey.usesTimestamps();
    }

    @Override
    void start(String element, Map<String, String> attributes, XMLStreamWriter out) throws XMLStreamException {
        attributes.replaceAll((name, text) -> name.matches("(?i)(start|end)(open)?|timestamps?|intervals")
                ? GexfSpells.SPACE_BEFORE_CLOCK.matcher(text).replaceAll("T")
                : text);
        String openStart = survey.movesOpenStarts() ? attributes.remove("startopen") : null;
        if (openStart != null && !openStart.isEmpty()) {
            attributes.put(
                    "start",
                    openStart.indexOf('-', 1) > 0
                            ? LocalDate.parse(openStart).plusDays(1).toString()
                            : Long.toString((long) Double.parseDouble(openStart) + 1));
        }
        if (joinsSpells && GexfSpells.isSpell(element)) {
            spells.add(attributes, survey.mixesEnds());
            return;
        }
        if (GexfSpells.isOwner(element)) {
            // In old hierarchical files a node begins inside its parent, whose spells and values are then complete.
            finishOwner(out);
            ownTime = GexfSpells.isTimed(attributes);
            if (joinsSpells) {
                takeTimes(attributes);
            }
        }
        repair(element, attributes);
        if (GexfValues.isValue(element)) {
            values.add(attributes);
        } else {
            open(element, attributes, out);
        }
    }

    private void takeTimes(Map<String, String> owner) {
        spells.addLists(owner.getOrDefault("intervals", ""), owner.getOrDefault("timestamps", ""));
        owner.keySet().removeIf(name -> name.matches("(?i)intervals|timestamps"));
        if (ownTime && survey.mixesEnds()) {
            spells.add(owner, true);
            owner.keySet().removeIf(name -> name.matches("(?i)(start|end)(open)?|timestamp"));
        }
    }

    private void repair(String element, Map<String, String> attributes) {
        String timestamp = survey.mixesTimes() ? attributes.remove("timestamp") : null;
        if (timestamp != null) {
            attributes.putIfAbsent("start", timestamp);
            attributes.putIfAbsent("end", timestamp);
        }
        if (element.equalsIgnoreCase("graph")) {
            attributes.putAll(survey.declarations());
            if (survey.needsEdgeTypes()) {
                attributes.remove("defaultedgetype");
            }
        } else if (element.equalsIgnoreCase("attributes")
                && survey.hasIdleDynamicColumns()
                && "edge".equalsIgnoreCase(attributes.get("class"))) {
            attributes.remove("type");
            attributes.put("mode", "static");
        } else if (element.equalsIgnoreCase("edge")) {
            if (survey.repeatsIds()) {
                // All go, because an id that Gephi makes up could be one that comes later.
                attributes.remove("id");
            }
            if (survey.needsEdgeTypes()) {
                String type = attributes.getOrDefault("type", survey.defaultType());
                attributes.put("type", GexfSurvey.isUndirected(type) ? "undirected" : "directed");
                if (survey.isContrary(type) && survey.mixesDirections()) {
                    // One pair can have both a directed and an undirected edge only if their kinds differ.
                    attributes.putIfAbsent("kind", attributes.get("type"));
                }
            }
            plainWeight = survey.mixesWeights() ? attributes.getOrDefault("weight", "") : "";
        } else if (GexfValues.isValue(element) && GexfValues.isWeight(attributes)) {
            plainWeight = "";
        }
    }

    @Override
    void end(String element, XMLStreamWriter out) throws XMLStreamException {
        if (GexfSpells.isOwner(element)) {
            finishOwner(out);
        }
        if (!GexfValues.isValue(element) && !(joinsSpells && GexfSpells.isSpell(element))) {
            out.writeEndElement();
        }
    }

    private void finishOwner(XMLStreamWriter out) throws XMLStreamException {
        for (Map<String, String> value : values.drain(weightSpells)) {
            write("attvalue", value, out);
        }
        if (!plainWeight.isEmpty()) {
            write("attvalue", Map.of("for", "weight", "value", plainWeight), out);
        }
        // Gephi drops a weight that overlaps another. If weights are the edge's only time, spells keep that time.
        List<String> joined = (joinsSpells && spells.isEmpty() && !ownTime && weightSpells.overlap()
                        ? weightSpells
                        : spells)
                .joined();
        for (int at = 0; at < joined.size(); at += 2) {
            write("spell", Map.of("start", joined.get(at), "end", joined.get(at + 1)), out);
        }
        plainWeight = "";
        spells.clear();
        weightSpells.clear();
    }

    private static void write(String element, Map<String, String> attributes, XMLStreamWriter out)
            throws XMLStreamException {
        open(element, attributes, out);
        out.writeEndElement();
    }
}
