package org.dim3.internal.input.edgelist;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dim3.internal.model.snapshots.Words;

/** Warns of ids that look like accidents. They are never changed, because results must still join to the input. */
final class OddIds {
    private static final Pattern DECIMAL = Pattern.compile("[0-9]{1,15}(\\.0+|(\\.[0-9]+)?e\\+?[0-9]{1,2})");
    private static final Set<String> MISSING = Set.of(
            "-", "?", "unknown", "Unknown", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "#N/A", "#REF!",
            "#NAME?");

    private OddIds() {}

    static void explain(List<String> ids, Consumer<String> warnings) {
        Map<String, String> firstOfForm = new HashMap<>();
        NavigableMap<String, Set<String>> twins = new TreeMap<>();
        Set<String> missing = new TreeSet<>();
        for (String id : ids) {
            String twin = firstOfForm.putIfAbsent(form(id), id);
            if (twin != null) {
                twins.computeIfAbsent(form(id), form -> new TreeSet<>()).addAll(List.of(twin, id));
            }
            if (MISSING.contains(id)) {
                missing.add(id);
            }
        }
        if (!twins.isEmpty()) {
            warnings.accept("Found " + Words.count(twins.size(), "id") + " written in more than one way, such as "
                    + Words.quoteAll(twins.firstEntry().getValue()) + ". Each way is a node of its own.");
        }
        if (!missing.isEmpty()) {
            warnings.accept("Kept " + Words.quoteAll(missing)
                    + " as a node. If it stands for a missing value, delete its rows.");
        }
    }

    /** Spreadsheets turn 1 into 1.0, and people write Ann and ann. */
    private static String form(String id) {
        String form = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        boolean decimal = form.indexOf('.') > 0 && DECIMAL.matcher(form).matches();
        return decimal
                ? new BigDecimal(form).stripTrailingZeros().toPlainString()
                : form.endsWith(".") ? form.substring(0, form.length() - 1) : form;
    }
}
