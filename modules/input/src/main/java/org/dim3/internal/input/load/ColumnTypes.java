package org.dim3.internal.input.load;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The Gephi columns for a table's text. A value becomes a number only if nothing, such as a leading zero, is lost. */
public final class ColumnTypes {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9][0-9]{0,8}");
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9][0-9]{0,14})(\\.[0-9]+)?([eE][-+]?[0-9]{1,2})?");
    private static final Set<String> GEPHIS_OWN = Set.of("id", "label", "timeset", "weight");

    private ColumnTypes() {}

    static Class<?> of(Collection<String> values) {
        if (values.stream()
                .allMatch(value -> value.isEmpty() || WHOLE.matcher(value).matches())) {
            return Integer.class;
        }
        boolean numbers = values.stream()
                .allMatch(value -> value.isEmpty() || DECIMAL.matcher(value).matches());
        return numbers ? Double.class : String.class;
    }

    static Object parse(String value, Class<?> type) {
        if (type == Integer.class) {
            return Integer.valueOf(value);
        }
        return type == Double.class ? Double.valueOf(value) : value;
    }

    static String id(String name) {
        String id = name.toLowerCase(Locale.ROOT);
        return GEPHIS_OWN.contains(id) ? id + " in file" : id;
    }

    /** One value for several rows, whatever their order. */
    public static String join(Collection<String> values) {
        if (values.size() == 1) {
            return values.iterator().next();
        }
        return String.join(
                "; ",
                values.stream()
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .sorted()
                        .toArray(String[]::new));
    }
}
