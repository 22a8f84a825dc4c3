package org.dim3.internal.input.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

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

    private static final String UNIT = "(time|timestamp|date|datetime|year|month|day|wave|period|t)?";
    private static final Pattern START = Pattern.compile("(valid|active)?" + UNIT
            + "(start|begin|beginning|onset|from|since|first|debut|inicio|von)(ed)?(at|on|of|seen)?" + UNIT);
    private static final Pattern END = Pattern.compile("(valid|active)?" + UNIT
            + "(end|stop|finish|terminus|to|until|till|last|fin|ende|bis)(ed)?(at|on|of|seen)?" + UNIT);
    private static final Pattern TIME = Pattern.compile("timestamps?|(time)?intervals?|times?|dates?|datetime|years?"
            + "|month|day|week|quarter|wave|period|snapshot|time(step|point|slice|period)|unixtime(stamp)?|yearmonth"
            + "|datum|jahr|zeit|annee|fecha|ano|anno");
    private static final Pattern MAYBE_TIME = Pattern.compile("t|ts|yr|when|epoch|created(at|utc|on)?|slice|step|hour"
            + "|decade|book|chapter|season|episode|session|round|term|semester|congress|phase|act|scene");
    private static final Pattern TIME_WORD = Pattern.compile("\\b(date|year|time|timestamp|datetime|wave|period)\\b");
    private static final Pattern NOT_WHEN = Pattern.compile(
            "birth|born|death|died|zone|travel|duration|total|spent|elapsed|response|full|part|\\bper\\b");
    private static final List<String> WEIGHTS = List.of(
            "weight", "weights", "edgeweight", "gewicht", "poids", "peso", "count", "frequency", "freq", "strength");

    private HeaderNames() {}

    /** "Start_Date", "start date" and "startDate" all give "startdate". */
    public static String key(String name) {
        return words(name).replace(" ", "");
    }

    private static String words(String name) {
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
        for (String weight : WEIGHTS) {
            for (int column = 0; column < names.size(); column++) {
                if (key(names.get(column)).equals(weight)) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** Returns the position of the column that the user means, or -1. */
    public static int find(List<String> names, String wanted) {
        int exact = names.indexOf(wanted.strip());
        for (int column = 0; exact < 0 && !key(wanted).isEmpty() && column < names.size(); column++) {
            if (key(names.get(column)).equals(key(wanted))) {
                return column;
            }
        }
        return exact;
    }
}
