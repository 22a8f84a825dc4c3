package org.dim3.internal.input.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The usual names of the columns that hold nodes. */
public final class NodeHeaders {
    /** Two columns whose names make them a source and a target. */
    public static final class Pair {
        public final int source;
        public final int target;
        /** False for places, and for names such as "from city", which may only describe the real nodes. */
        public final boolean sure;

        private Pair(int source, int target, boolean sure) {
            this.source = source;
            this.target = target;
            this.sure = sure;
        }
    }

    private static final String NODE =
            "node|vertex|actor|person|character|author|user|name|id|country|ccode|state|agent|individual|protein|gene|word";
    private static final String PLACES = "origin|orig destination|dest";
    /** Pairs of names, from the surest to the least sure. */
    private static final List<String> ENDS = List.of(
            "source target",
            "src dst|dest|tgt|trg|target",
            "sender|author|writer|creator|speaker|supplier|donor|giver receiver|recipient|addressee|listener",
            "source destination|dest",
            "from to",
            "ego|respondent|nominator alter|nominee",
            "citing cited",
            "subject object",
            "tail head",
            "exporter|seller importer|buyer",
            "reporter partner",
            "caller callee|called",
            "follower followee|followed",
            "retweeter retweeted",
            "lender borrower",
            "user|author mention|mentioned|friend",
            "(?:" + NODE + "|v|n)1 (?:" + NODE + "|v|n)2",
            "(?:" + NODE + ")a (?:" + NODE + ")b",
            "quelle|absender ziel|empfanger",
            "source|expediteur cible|destinataire",
            "origen|remitente destino|destinatario",
            PLACES,
            "i j",
            "u v");

    /** Names that only the sources of directed ties have. Undirected lists say "source" and "from" too. */
    private static final Pattern SENDS = Pattern.compile(
            "\\b(sender|supplier|donor|giver|ego|respondent|nominator|citing|exporter|seller|caller|follower|retweeter|lender|subject)");

    private static final List<Pattern> SOURCES = side(0);
    private static final List<Pattern> TARGETS = side(1);
    private static final Pattern PLAIN = Pattern.compile("(node|user|vertex|person|actor|screen)?(id|name)?s?");
    private static final String SUFFIX = ")s?(id|name|no|number|title)?";
    private static final Pattern ACTOR = Pattern.compile(
            "(person|people|user|actor|author|member|student|director|customer|participant|woman|women|legislator|senator|employee|editor|player|attendee|developer|investor|voter|pollinator"
                    + SUFFIX);
    private static final Pattern THING = Pattern.compile(
            "(event|group|movie|film|paper|article|publication|item|product|club|committee|bill|board|company|firm|organi[sz]ation|course|project|page|hashtag|tag|keyword|topic|meeting|venue|team|affiliation|repo|repository|plant"
                    + SUFFIX);
    private static final List<String> IDS = List.of("id", "nodeid", "vertexid", "node", "vertex", "name", "label");

    private NodeHeaders() {}

    private static List<Pattern> side(int side) {
        return ENDS.stream()
                .map(pair -> Pattern.compile(pair.split(" ", 2)[side]))
                .collect(Collectors.toList());
    }

    /** Every pair among the names, the likeliest first. */
    public static List<Pair> pairs(List<String> names) {
        List<String> words = names.stream().map(HeaderNames::words).collect(Collectors.toList());
        List<Pair> pairs = new ArrayList<>();
        for (int family = 0; family < ENDS.size(); family++) {
            Map<String, Integer> sources = byQualifier(words, SOURCES.get(family));
            Map<String, Integer> targets = sources.isEmpty() ? sources : byQualifier(words, TARGETS.get(family));
            boolean places = ENDS.get(family).equals(PLACES);
            sources.forEach((qualifier, source) -> {
                Integer target = targets.get(qualifier);
                if (target != null && !target.equals(source)) {
                    pairs.add(new Pair(source, target, qualifier.isEmpty() && !places));
                }
            });
        }
        pairs.sort(Comparator.comparing(pair -> !pair.sure));
        return pairs;
    }

    /** The columns with the role, by the rest of their name. A rest such as "id" counts as none; the shortest wins. */
    private static Map<String, Integer> byQualifier(List<String> names, Pattern role) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            String qualifier = qualifier(names.get(column), role);
            if (qualifier != null) {
                columns.merge(
                        qualifier,
                        column,
                        (old, next) -> names.get(next).length() < names.get(old).length() ? next : old);
            }
        }
        return columns;
    }

    private static @Nullable String qualifier(String words, Pattern role) {
        String key = words.replace(" ", "");
        Matcher start = role.matcher(key);
        for (int end = start.lookingAt() ? key.length() : 0; end > 0; end--) {
            if (start.region(0, end).matches()
                    && PLAIN.matcher(key.substring(end)).matches()) {
                return "";
            }
        }
        int first = words.indexOf(' ');
        int last = words.lastIndexOf(' ');
        // One letter, as in "i", says too little beside other words.
        if (first < 0 || role.pattern().length() == 1) {
            return null;
        }

        String rest = role.matcher(words.substring(0, first)).matches() ? words.substring(first + 1) : null;
        rest = rest == null && role.matcher(words.substring(last + 1)).matches() ? words.substring(0, last) : rest;
        if (rest == null || HeaderNames.suggestsTime(rest)) {
            return null;
        }
        return PLAIN.matcher(rest.replace(" ", "")).matches() ? "" : rest;
    }

    public static boolean ofEdges(List<String> names) {
        return names.size() > 1 && !pairs(names).isEmpty();
    }

    public static boolean namesSender(String name) {
        return SENDS.matcher(HeaderNames.words(name)).find();
    }

    /** Whether the names differ in one word or number only, as "home team" and "away team" do. */
    public static boolean areTwins(String one, String other) {
        List<String> first = parts(one);
        List<String> second = parts(other);
        long differences = IntStream.range(0, Math.min(first.size(), second.size()))
                .filter(at -> !first.get(at).equals(second.get(at)))
                .count();
        return first.size() == second.size()
                && differences == 1
                && first.stream().anyMatch(word -> second.contains(word) && !word.equals("id"));
    }

    private static List<String> parts(String name) {
        return List.of(HeaderNames.words(name).split(" |(?<=\\p{L})(?=[0-9])", 0));
    }

    public static boolean namesTarget(String name) {
        return TARGETS.stream().anyMatch(role -> "".equals(qualifier(HeaderNames.words(name), role)));
    }

    /** Whether the names are those of two kinds of node, such as a person and an event. */
    public static boolean areTwoKinds(String one, String other) {
        String first = kind(one);
        String second = kind(other);
        return !first.isEmpty() && !second.isEmpty() && !first.equals(second);
    }

    private static String kind(String name) {
        Matcher thing = THING.matcher(HeaderNames.key(name));
        return thing.matches()
                ? thing.group(1)
                : ACTOR.matcher(HeaderNames.key(name)).matches() ? "actor" : "";
    }

    /** Whether the name is one that columns of any kind often have. */
    public static boolean isFamiliar(String name) {
        return name.length() > 1
                && (!kind(name).isEmpty()
                        || namesTarget(name)
                        || HeaderNames.suggestsTime(name)
                        || HeaderNames.weight(List.of(name)) == 0);
    }

    /** The positions that could hold a node table's ids, the likeliest first. */
    public static List<Integer> ids(List<String> names) {
        return IDS.stream()
                .map(id -> HeaderNames.find(names, id))
                .filter(column -> column >= 0)
                .collect(Collectors.toList());
    }

    public static boolean ofNodes(List<String> names) {
        return !ids(names).isEmpty();
    }

    /** Whether this is a node table beyond doubt, as Gephi writes one. */
    public static boolean surelyOfNodes(List<String> names) {
        return HeaderNames.find(names, "id") >= 0
                && (HeaderNames.find(names, "label") >= 0 || HeaderNames.find(names, "name") >= 0 || names.size() < 3)
                && !ofEdges(names);
    }
}
