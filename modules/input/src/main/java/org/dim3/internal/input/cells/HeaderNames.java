package org.dim3.internal.input.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.core.Direction;
import org.dim3.internal.model.snapshots.Words;

/** What the usual names of columns mean, in any case and with any spacing. */
public final class HeaderNames {
    /** From the surest sign of time to none. */
    enum Role {
        TIMESET,
        TIME,
        START,
        END,
        MAYBE_TIME,
        OTHER
    }

    private static final String UNIT =
            "(time|timestamp|date|datetime|year|month|week|day|hour|minute|second|wave|period|ts|t)?";
    private static final Pattern START = Pattern.compile("(valid|active)?" + UNIT
            + "(start|begin|beginning|onset|from|since|first|debut|inicio|von)(ed)?(at|on|of|seen)?" + UNIT);
    private static final Pattern END = Pattern.compile("(valid|active)?" + UNIT
            + "(end|stop|finish|terminus|to|until|till|last|fin|ende|bis)(ed)?(at|on|of|seen)?" + UNIT);
    private static final Pattern TIME = Pattern.compile("timestamps?|(time)?intervals?|times?|dates?|datetime|years?"
            + "|month|day|week|quarter|wave|period|snapshot|time(step|point|slice|period)|unix(time|timestamp|ts|epoch)?|yearmonth"
            + "|datum|jahr|zeit|annee|fecha|ano|anno");
    private static final Pattern MAYBE_TIME = Pattern.compile(
            "t|ts|yr|py|when|epoch|created(at|utc|on)?|slice|step|hour"
                    + "|minute|second|frame|tick|decade|book|chapter|season|episode|session|round|term|semester|congress|phase|act|scene");
    private static final Pattern TIME_WORD = Pattern.compile("\\b(date|year|time|timestamp|datetime|wave|period)\\b");
    private static final Pattern NOT_WHEN = Pattern.compile(
            "birth|born|death|died|zone|travel|duration|total|spent|elapsed|response|full|part|\\bper\\b");
    private static final List<String> WEIGHTS = List.of(
            "weight",
            "weights",
            "edgeweight",
            "wt",
            "gewicht",
            "poids",
            "peso",
            "count",
            "frequency",
            "freq",
            "strength");

    private static final List<String> KINDS = List.of(
            "kind",
            "predicate",
            "relation",
            "relationship",
            "layer",
            "interaction",
            "edgetype",
            "tietype",
            "linktype",
            "relationtype",
            "relationshiptype",
            "interactiontype",
            "type");
    private static final String ONE_WAY =
            "directed|orientee?|dirigee?|dirigid[ao]|gerichtet|direcionad[ao]|orientat[ao]|dirett[ao]|orientovan[ay]|gericht"
                    + "|\u043e\u0440\u0438\u0435\u043d\u0442\u0438\u0440\u043e\u0432\u0430\u043d\u043d\\p{L}+";
    private static final Pattern DIRECTED = Pattern.compile(ONE_WAY + "|\u6709\u5411\u7684?");
    private static final Pattern UNDIRECTED =
            Pattern.compile("(un|non?|nao|ne|on|\u043d\u0435)(" + ONE_WAY + ")|mutual|[\u65e0\u7121]\u5411\u7684?");

    private HeaderNames() {}

    /** "Start_Date", "start date" and "startDate" all give "startdate". */
    public static String key(String name) {
        return words(name).replace(" ", "");
    }

    /** "startDate" gives "start date". */
    public static String words(String name) {
        StringBuilder words = new StringBuilder();
        int previous = ' ';
        for (int next :
                Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().toArray()) {
            if (Character.isLetterOrDigit(next)) {
                boolean starts = !Character.isLetterOrDigit(previous)
                        || (Character.isLowerCase(previous) && Character.isUpperCase(next));
                words.append(starts ? " " : "").appendCodePoint(Character.toLowerCase(next));
            }
            previous = Character.getType(next) == Character.NON_SPACING_MARK ? previous : next;
        }
        return words.toString().strip();
    }

    static Role role(String name) {
        String key = key(name);
        if (key.equals("timeset")) {
            return Role.TIMESET;
        }
        if (TIME.matcher(key).matches()) {
            return Role.TIME;
        }
        if (START.matcher(key).matches()) {
            return Role.START;
        }
        if (END.matcher(key).matches()) {
            return Role.END;
        }
        String words = words(name);
        boolean maybe = MAYBE_TIME.matcher(key).matches()
                || (TIME_WORD.matcher(words).find() && !NOT_WHEN.matcher(words).find());
        return maybe ? Role.MAYBE_TIME : Role.OTHER;
    }

    /** Makes the names distinct and not empty. */
    public static List<String> distinct(List<String> header) {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String title : header) {
            String unique = title.isEmpty() ? "column " + (names.size() + 1) : Words.oneLine(title);
            while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
                unique += " (" + (names.size() + 1) + ")";
            }
            names.add(unique);
        }
        return names;
    }

    public static boolean suggestsTime(String name) {
        return role(name) != Role.OTHER;
    }

    /** Each start with each end as "start,end", then the columns themselves, with the likeliest time first. */
    public static List<String> timeChoices(List<String> names) {
        List<String> choices = new ArrayList<>();
        for (String start : names) {
            for (String end : role(start) == Role.START ? names : List.<String>of()) {
                if (role(end) == Role.END) {
                    choices.add(start + "," + end);
                }
            }
        }
        names.stream().sorted(Comparator.comparing(HeaderNames::role)).forEach(choices::add);
        return choices;
    }

    /** Returns the position of the likeliest weight column, or -1. */
    public static int weight(List<String> names) {
        return first(WEIGHTS, names);
    }

    /** Returns the position of a column that is the weight if it holds numbers, or -1. */
    public static int amount(List<String> names) {
        return first(List.of("value", "amount", "n", "volume", "flow", "rating", "correlation", "similarity"), names);
    }

    /** Returns the position of the likeliest column of kinds of tie, or -1. */
    public static int kind(List<String> names) {
        return first(KINDS, names);
    }

    /** Returns the position of the column of signs, or -1. */
    public static int sign(List<String> names) {
        return first(List.of("sign", "polarity", "valence"), names);
    }

    private static int first(List<String> wanted, List<String> names) {
        List<String> keys = names.stream().map(HeaderNames::key).collect(Collectors.toList());
        return wanted.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether a setting that names a column asks for none. */
    public static boolean isNone(String setting) {
        return setting.strip().equalsIgnoreCase("none");
    }

    /** What a value in Gephi's Type column says, in any of Gephi's languages; AUTO if it is no direction. */
    public static Direction direction(String type) {
        String key = key(type);
        return UNDIRECTED.matcher(key).matches()
                ? Direction.UNDIRECTED
                : DIRECTED.matcher(key).matches() ? Direction.DIRECTED : Direction.AUTO;
    }

    /** Returns the position of the column with this name or else this number, from 1; or -1. */
    public static int findOrCount(List<String> names, String wanted) {
        int named = find(names, wanted);
        long number = NumberText.digits(wanted.strip());
        return named >= 0 || number < 1 || number > names.size() ? named : (int) number - 1;
    }

    /** Returns the position of the column that the user means, or -1. */
    public static int find(List<String> names, String wanted) {
        int exact = names.indexOf(wanted.strip());
        String key = key(wanted);
        for (int column = 0; exact < 0 && !key.isEmpty() && column < names.size(); column++) {
            if (key(names.get(column)).equals(key)) {
                return column;
            }
        }
        return exact;
    }
}
