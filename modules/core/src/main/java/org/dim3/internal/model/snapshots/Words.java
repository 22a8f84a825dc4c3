package org.dim3.internal.model.snapshots;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The phrases that messages about input share. */
public final class Words {
    public static final String TIME_COLUMN = "--time-column (in Gephi: Time column)";
    public static final String SOURCE_COLUMN = "--source-column (in Gephi: Source)";
    public static final String TARGET_COLUMN = "--target-column (in Gephi: Target)";
    public static final String WEIGHT_COLUMN = "--weight-column (in Gephi: Weight)";
    public static final String KIND_COLUMN = "--kind-column (in Gephi: Kind column)";
    public static final String KINDS = "--kinds (in Gephi: Kinds of tie)";
    public static final String TOGETHER = "--together (in Gephi: Listed together)";
    public static final String DIRECTED = "--directed (in Gephi: Direction)";
    public static final String MODES = "--two-mode or --one-mode (in Gephi: Kinds of node)";
    public static final String DATE_ORDER = "--date-order day-first or month-first (in Gephi: Date order)";
    public static final String WINDOW = "--window or --snapshots (in Gephi: Snapshots)";
    public static final String INTERVAL_ENDS = "--interval-ends (in Gephi: Interval ends)";

    private static final int LONGEST_QUOTE = 60;
    public static final int LONGEST_LIST = 12;

    private Words() {}

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Gives "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Quotes the user's text, kept short and on one line. */
    public static String quote(String text) {
        return "'" + shortened(text) + "'";
    }

    public static String shortened(String text) {
        return oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    }

    public static String quoteAll(Collection<String> texts) {
        return texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
                + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
    }

    /** The same for spellings that a person takes for one value: in any case, and however accents are encoded. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
