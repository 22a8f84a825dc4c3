package org.dim3.internal.output.canvas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.dim3.internal.model.network.Network;

/** Numbers and users' labels as text, the same in every locale. */
public final class Figures {
    /** Stands for a figure that is not defined. */
    public static final String NONE = "–";

    private static final int LABEL_WIDTH = 260;
    private static final int WIDEST_LETTER = 12;

    private Figures() {}

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** As in "1 node" and "2 nodes". */
    public static String count(long value, String noun) {
        return count(value) + " " + (value == 1 ? noun : plural(noun));
    }

    /** The nouns may be the user's own, from a column that says what kind of thing each node is. */
    public static String plural(String noun) {
        if (noun.matches("person|(wo)?man")) {
            return noun.equals("person") ? "people" : noun.replace("man", "men");
        }
        if (noun.matches("people|(wo)?men|.*[^su]s")) {
            return noun;
        }
        return noun.replaceFirst("(?<=[^aeiou])y$", "ie") + (noun.matches(".*(s|x|ch|sh)") ? "es" : "s");
    }

    /** As in "A, B and C". */
    public static String series(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String decimals(double value, int places) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + places + "f", value) : NONE;
    }

    public static String decimals(OptionalDouble value, int places) {
        return decimals(value.orElse(Double.NaN), places);
    }

    /** Keeps this many digits, and every digit before the point. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits - 1.0)) {
            return decimals(value, 0);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }

    public static String percent(double share) {
        if (share >= 0.995 && share < 1) {
            return ">99%";
        }
        return share > 0 && share < 1e-4 ? "<0.01%" : significant(100 * share, share < 1e-3 ? 1 : 2) + "%";
    }

    /** Never claims certainty, and is empty for the results of the first release, which have none. */
    public static String probability(double value) {
        return Double.isNaN(value) ? "" : percent(Math.min(value, 0.999));
    }

    /** Turns logLikelihood into "Log likelihood". */
    public static String words(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A user's label, cut to fit a sentence or a table. */
    public static String label(String label) {
        return shorten(label, LABEL_WIDTH);
    }

    /** The node's label, or its id if it has none. */
    public static String node(Network network, int node) {
        return label(network.label(node).isBlank() ? network.id(node) : network.label(node));
    }

    public static String time(Network network, int snapshot) {
        return label(network.snapshot(snapshot).label());
    }

    /** The snapshot after "in": its label, or "snapshot 3" if it has only a number. */
    public static String when(Network network, int snapshot) {
        String label = time(network, snapshot);
        return label.matches("\\d{1,3}")
                ? (label.equals(Integer.toString(snapshot + 1)) ? "snapshot " : "period ") + label
                : label;
    }

    /** Cuts the text to about this many pixels in a chart's type. */
    public static String shorten(String text, double pixels) {
        if (WIDEST_LETTER * text.length() <= pixels) {
            return Markup.clean(text);
        }
        StringBuilder kept = new StringBuilder();
        double width = 0;
        for (int point : Markup.clean(text).codePoints().toArray()) {
            width += width(point);
            if (width > pixels) {
                return kept.substring(0, kept.offsetByCodePoints(kept.length(), kept.length() > 0 ? -1 : 0)) + "…";
            }
            kept.appendCodePoint(point);
        }
        return kept.toString();
    }

    /** A generous guess in pixels, because a machine with no fonts cannot measure. */
    public static double width(String text) {
        return text.codePoints().mapToDouble(Figures::width).sum();
    }

    private static double width(int point) {
        if (point >= 0x2100 || (point >= 0x1100 && point < 0x1200) || "MWmw@%".indexOf(point) >= 0) {
            return WIDEST_LETTER;
        }
        if (" .,:;'-ijlft".indexOf(point) >= 0) {
            return 4;
        }
        return Character.isUpperCase(point) ? 8.5 : 7.4;
    }
}
