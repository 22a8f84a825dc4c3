package org.dim3.internal.input.cells;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The months in English and the larger West European languages, whole or cut short. */
final class MonthNames {
    private static final int SHORTEST = 3;
    private static final Map<String, Integer> NUMBERS = new HashMap<>();

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
            for (Month month : Month.values()) {
                String name = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                        .toLowerCase(Locale.ROOT);
                for (int length = SHORTEST; length <= name.length(); length++) {
                    NUMBERS.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                }
            }
        }
    }

    private MonthNames() {}

    /** Returns 0 for a lower-case word that is not clearly one month. */
    static int number(String word) {
        return NUMBERS.getOrDefault(word, 0);
    }
}
