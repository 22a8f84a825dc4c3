package org.dim3.internal.input.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.model.snapshots.Spells;

/** The spells of one GEXF element, as they were written. */
final class GexfSpells {
    private static final Pattern INTERVAL = Pattern.compile("[\\[(]([^,\\[(]*+),([^\\])]*+)[\\])]");
    private static final Pattern TIMESTAMP = Pattern.compile("[-0-9][^\\s,;\\]>]*");

    static final Pattern SPACE_BEFORE_CLOCK = Pattern.compile("(?<=[0-9]{4}-[0-9]{2}-[0-9]{2}) (?=[0-9]{2}:)");
    static final Pattern WHOLE = Pattern.compile("|-?[0-9]{1,15}(\\.0*)?|[0-9]{4}-[0-9]{2}-[0-9]{2}");

    private final List<String> texts = new ArrayList<>();

    static boolean isSpell(String element) {
        return element.equalsIgnoreCase("spell") || element.equalsIgnoreCase("slice");
    }

    static boolean isOwner(String element) {
        return element.equalsIgnoreCase("node") || element.equalsIgnoreCase("edge");
    }

    /** The element's start or end, open or closed, or else its timestamp; "" if it has none. */
    static String bound(Map<String, String> attributes, String name) {
        return Stream.of("timestamp", name, name + "open")
                .map(key -> attributes.getOrDefault(key, ""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    static boolean isTimed(Map<String, String> attributes) {
        return !(bound(attributes, "start") + bound(attributes, "end")).isEmpty();
    }

    /** Adds the lists in GEXF 1.3's attributes {@code intervals} and {@code timestamps}. */
    void addLists(String intervals, String timestamps) {
        Matcher interval = INTERVAL.matcher(intervals);
        while (interval.find()) {
            texts.addAll(List.of(interval.group(1).strip(), interval.group(2).strip()));
        }
        TIMESTAMP.matcher(timestamps).results().forEach(time -> texts.addAll(List.of(time.group(), time.group())));
    }

    boolean isEmpty() {
        return texts.isEmpty();
    }

    /** Where other ends are open, so that all are read that way, a closed end is kept as an instant of its own. */
    void add(Map<String, String> spell, boolean amongOpenEnds) {
        texts.add(bound(spell, "start"));
        texts.add(bound(spell, "end"));
        String end = spell.getOrDefault("end", "");
        if (amongOpenEnds && !end.isEmpty() && !end.matches("(?i)inf(inity)?")) {
            texts.addAll(List.of(end, end));
        }
    }

    boolean overlap() {
        return joined().size() < texts.size();
    }

    /** Start, end, start, end. Spells with a time that cannot be read are left for Gephi to report. */
    List<String> joined() {
        if (texts.size() <= 2) {
            return texts;
        }
        Map<Double, String> written = new HashMap<>();
        double[] times = new double[texts.size()];
        for (int at = 0; at < times.length; at++) {
            Reading reading = Reading.of(texts.get(at));
            double open = at % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            times[at] = reading == null || Double.isNaN(reading.value()) ? open : reading.value();
            if (reading == null || (at % 2 == 1 && times[at] < times[at - 1])) {
                return texts;
            }
            written.put(times[at], Double.isInfinite(times[at]) ? "" : texts.get(at));
        }
        List<String> joined = new ArrayList<>();
        for (double time : Spells.joinOverlapping(times)) {
            joined.add(written.getOrDefault(time, ""));
        }
        return joined;
    }

    void clear() {
        texts.clear();
    }
}
