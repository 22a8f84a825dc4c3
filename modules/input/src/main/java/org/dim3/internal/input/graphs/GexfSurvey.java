package org.dim3.internal.input.graphs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dim3.internal.input.rows.Xml;
import org.dim3.internal.model.snapshots.Words;

/** What a GEXF file holds that Gephi's importer would lose. */
final class GexfSurvey {
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}");

    private final Set<String> edgeIds = new HashSet<>();
    private final Set<String> nodeIds = new HashSet<>();
    private final Set<String> namedNodes = new HashSet<>();
    private final GexfSpells spells = new GexfSpells();
    private final GexfSpells weightSpells = new GexfSpells();
    private final GexfValues values = new GexfValues();
    private boolean heldValues;
    private boolean inEdges;
    private boolean openEnds;
    private boolean closedEdgeEnds;
    private long edges;
    private long untypedEdges;
    private String defaultType = "";
    private String representation = "";
    private String timeFormat = "";
    private boolean timestamps;
    private boolean intervals;
    private boolean dates;
    private boolean dynamicEdgeAttributes;
    private boolean dynamicWeight;
    private boolean staticWeights;
    private boolean dynamicEdgeColumns;
    private boolean timedEdgeValues;
    private boolean spacedTimes;
    private boolean openStarts;
    private boolean wholeTimes = true;
    private long contraryEdges;
    private long repeatedIds;
    private long overlaps;
    private long cutValues;
    private long repeatedNodes;

    GexfSurvey(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT && GexfSpells.isOwner(xml.getLocalName())) {
                values.drain(weightSpells);
                heldValues |= values.endedAny();
                cutValues += values.cutAny() ? 1 : 0;
                openEnds |= inEdges && values.endedAny();
                overlaps += spells.overlap() || weightSpells.overlap() ? 1 : 0;
                spells.clear();
                weightSpells.clear();
            }
        }
        namedNodes.removeAll(nodeIds);
    }

    private void start(XMLStreamReader xml) {
        String element = xml.getLocalName().toLowerCase(Locale.ROOT);
        if (element.equals("graph")) {
            defaultType = Xml.attribute(xml, "defaultedgetype").toLowerCase(Locale.ROOT);
            representation = Xml.attribute(xml, "timerepresentation");
            timeFormat = Xml.attribute(xml, "timeformat") + Xml.attribute(xml, "timetype");
            if (!Xml.attribute(xml, "mode").equalsIgnoreCase("slice")) {
                return;
            }
        } else if (element.equals("attributes")) {
            dynamicEdgeAttributes = Xml.attribute(xml, "class").equalsIgnoreCase("edge")
                    && (Xml.attribute(xml, "mode") + Xml.attribute(xml, "type")).equalsIgnoreCase("dynamic");
        } else if (element.equals("attribute")) {
            dynamicEdgeColumns |= dynamicEdgeAttributes;
            dynamicWeight |= dynamicEdgeAttributes && Xml.attribute(xml, "id").equalsIgnoreCase("weight");
        } else if (element.equals("node")) {
            repeatedNodes += nodeIds.add(Xml.attribute(xml, "id")) ? 0 : 1;
        } else if (element.equals("edge")) {
            edge(xml);
        } else if (GexfSpells.isSpell(element)) {
            spells.add(XmlCopy.attributes(xml), false);
        } else if (GexfValues.isValue(element)) {
            Map<String, String> value = XmlCopy.attributes(xml);
            timedEdgeValues |= inEdges && GexfSpells.isTimed(value);
            values.add(value);
        }
        if (GexfSpells.isOwner(element)) {
            inEdges = element.equals("edge");
            spells.addLists(Xml.attribute(xml, "intervals"), "");
        }
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            time(xml.getAttributeLocalName(at).toLowerCase(Locale.ROOT), xml, at);
        }
    }

    private void time(String attribute, XMLStreamReader xml, int at) {
        boolean timestamp = attribute.startsWith("timestamp");
        if (timestamp
                || attribute.startsWith("start")
                || attribute.startsWith("end")
                || attribute.equals("intervals")) {
            String text = xml.getAttributeValue(at);
            openEnds |= attribute.equals("endopen") && !text.isEmpty();
            closedEdgeEnds |=
                    inEdges && !GexfValues.isValue(xml.getLocalName()) && attribute.equals("end") && !text.isEmpty();
            openStarts |= attribute.equals("startopen") && !text.isEmpty();
            spacedTimes = spacedTimes
                    || (text.indexOf(':') > 0
                            && GexfSpells.SPACE_BEFORE_CLOCK.matcher(text).find());
            wholeTimes = wholeTimes && GexfSpells.WHOLE.matcher(text).matches();
            timestamps |= timestamp && !text.isEmpty();
            intervals |= !timestamp && !text.isEmpty();
            dates = dates || (text.indexOf('-', 1) > 0 && DATE.matcher(text).find());
        }
    }

    private void edge(XMLStreamReader xml) {
        String id = Xml.attribute(xml, "id");
        repeatedIds += id.isEmpty() || edgeIds.add(id) ? 0 : 1;
        edges++;
        untypedEdges += Xml.attribute(xml, "type").isEmpty() ? 1 : 0;
        contraryEdges += isContrary(Xml.attribute(xml, "type")) ? 1 : 0;
        staticWeights |= !Xml.attribute(xml, "weight").isEmpty();
        namedNodes.add(Xml.attribute(xml, "source"));
        namedNodes.add(Xml.attribute(xml, "target"));
    }

    /** Whether an edge of this type goes against the graph's default. */
    boolean isContrary(String type) {
        return !type.isEmpty() && isUndirected(type) != isUndirected(defaultType);
    }

    /** Gephi reads GEXF's "mutual" as one way only, and so too a type that is not given. */
    static boolean isUndirected(String type) {
        return type.isEmpty() || type.equalsIgnoreCase("undirected") || type.equalsIgnoreCase("mutual");
    }

    /** Whether each edge must state its own direction. */
    boolean needsEdgeTypes() {
        return contraryEdges > 0 || defaultType.equals("mutual") || (defaultType.isEmpty() && untypedEdges > 0);
    }

    boolean mixesDirections() {
        return contraryEdges > 0 && contraryEdges < edges;
    }

    /** Whether some interval leaves its end out. Gephi would close it. */
    boolean hasOpenEnds() {
        return openEnds;
    }

    boolean mixesEnds() {
        return openEnds && closedEdgeEnds;
    }

    boolean repeatsIds() {
        return repeatedIds > 0;
    }

    String defaultType() {
        return defaultType;
    }

    /** Whether timestamps must become intervals, because a workspace holds only one of the two. */
    boolean mixesTimes() {
        return timestamps && intervals;
    }

    boolean usesTimestamps() {
        return !intervals && (timestamps || representation.equalsIgnoreCase("timestamp"));
    }

    /** Whether plain weights must become dynamic values, because Gephi ignores them beside a dynamic weight. */
    boolean mixesWeights() {
        return dynamicWeight && staticWeights && !usesTimestamps();
    }

    /** Whether the edges' columns are called dynamic though no value has a time. networkx writes a start and an end so. */
    boolean hasIdleDynamicColumns() {
        return dynamicEdgeColumns && !timedEdgeValues && !dynamicWeight;
    }

    /** Whether times count in whole steps or days, so that an open start means the next one. */
    boolean movesOpenStarts() {
        return openStarts && wholeTimes && !openEnds;
    }

    /** The attributes that the graph element should have had. */
    Map<String, String> declarations() {
        Map<String, String> right = new LinkedHashMap<>();
        if (usesTimestamps() != representation.equalsIgnoreCase("timestamp")) {
            right.put("timerepresentation", usesTimestamps() ? "timestamp" : "interval");
        }
        if (dates && !timeFormat.matches(spacedTimes ? "(?i)datetime" : "(?i)date|datetime|timestamp")) {
            right.put("timeformat", "datetime");
        }
        return right;
    }

    boolean needsRepair() {
        return needsEdgeTypes()
                || mixesTimes()
                || mixesWeights()
                || mixesEnds()
                || heldValues
                || spacedTimes
                || movesOpenStarts()
                || hasIdleDynamicColumns()
                || repeatedIds + overlaps + cutValues > 0
                || !declarations().isEmpty();
    }

    void explain(String file, Consumer<String> warnings) {
        if (openStarts && !movesOpenStarts()) {
            warnings.accept(file + " has spells with startopen. Their first moment was counted too, as in Gephi.");
        }
        if (cutValues > 0) {
            warnings.accept("Values of one attribute overlap in time on " + Words.count(cutValues, "element") + " in "
                    + file + ". Each was ended where the next starts.");
        }
        if (overlaps > 0) {
            warnings.accept(
                    "Joined the overlapping spells of " + Words.count(overlaps, "element") + " in " + file + ".");
        }
        if (contraryEdges > 0 && !defaultType.isEmpty()) {
            warnings.accept("Kept " + Words.count(contraryEdges, "edge") + " in " + file + " whose type is not its"
                    + " default, " + Words.quote(defaultType) + ". Gephi's own import drops such edges.");
        }
        if (defaultType.isEmpty() && untypedEdges > 0) {
            warnings.accept(
                    file
                            + " gives its edges no direction, which in GEXF means undirected. If they have one, pass --directed (in Gephi: Direction).");
        }
        if (repeatedIds > 0) {
            warnings.accept("Kept " + Words.count(repeatedIds, "edge") + " in " + file + " whose id was used before.");
        }
        if (repeatedNodes > 0) {
            warnings.accept("Merged " + Words.count(repeatedNodes, "node") + " in " + file
                    + " with an earlier one of the same id.");
        }
        if (!namedNodes.isEmpty()) {
            warnings.accept("Added " + Words.count(namedNodes.size(), "node") + " that edges name but " + file
                    + " does not declare.");
        }
        declarations()
                .forEach((name, value) -> warnings.accept(file + " does not declare " + name + "=\"" + value
                        + "\", but its times show it, so it was read that way."));
    }
}
