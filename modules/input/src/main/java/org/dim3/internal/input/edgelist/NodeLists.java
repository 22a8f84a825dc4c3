package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.rows.TextRows;
import org.dim3.internal.model.snapshots.Words;

/** Splits cells that list several nodes, such as "Ada; Bram", but not a name such as "Doe, Jane". */
final class NodeLists {
    private static final Pattern SEMICOLON = Pattern.compile("[;|]");
    private static final Pattern COMMA = Pattern.compile("[,\\n]| and | & ");
    private static final Pattern ADDRESS = Pattern.compile("[^\\s@]+@[^\\s@]+|[@#]\\w+");
    private static final Pattern PYTHON = Pattern.compile("(?s)\\[(['\"].*['\"])?]");
    private static final Pattern ADDRESSEES =
            Pattern.compile("to|cc|recipients?|receivers?|addressees?|mentions|targets");

    private static final int RECURRENCES = 3;

    private NodeLists() {}

    /**
     * Returns the parts of each id that is a list. What shows a list is that its parts are nodes elsewhere, or are
     * addresses. An id that the node table has is never one.
     */
    static Map<String, List<String>> among(
            List<String> ids, List<String> declared, String targetName, Consumer<String> warnings) {
        List<String> suspects =
                ids.stream().filter(NodeLists::hasSeparator).collect(Collectors.toCollection(ArrayList::new));
        Map<String, List<String>> lists = new HashMap<>();
        if (suspects.isEmpty()) {
            return lists;
        }
        Set<String> known = new HashSet<>(declared);
        suspects.removeIf(known::contains);
        known.addAll(ids);
        Predicate<String> isNode =
                part -> known.contains(part) || ADDRESS.matcher(part).matches();
        for (String id : suspects) {
            if (PYTHON.matcher(id).matches()) {
                lists.put(id, parts(id.replaceAll("^\\[['\"]?|['\"]?]$", ""), Pattern.compile("['\"], *['\"]")));
            }
        }
        suspects.removeIf(lists::containsKey);
        Map<String, List<String>> bySemicolon = split(suspects, SEMICOLON);
        boolean expected = ADDRESSEES.matcher(HeaderNames.key(targetName)).matches();
        if (expected
                || partsRecur(bySemicolon)
                || mostly(
                        bySemicolon,
                        parts -> parts.stream().anyMatch(known::contains)
                                || parts.stream().allMatch(isNode))) {
            lists.putAll(bySemicolon);
            bySemicolon.values().forEach(known::addAll);
        } else if (!bySemicolon.isEmpty()) {
            warnings.accept("Kept " + Words.quote(Collections.min(bySemicolon.keySet()))
                    + " as one node. If it is a list of several, give each a row of its own.");
        }
        suspects.removeIf(bySemicolon::containsKey);
        Map<String, List<String>> byComma = split(suspects, COMMA);
        Predicate<List<String>> allNodes =
                parts -> parts.size() > 1 && parts.stream().allMatch(isNode);
        if (mostly(byComma, allNodes)) {
            byComma.values().removeIf(parts -> parts.stream().noneMatch(isNode));
            lists.putAll(byComma);
        } else {
            byComma.keySet().stream()
                    .filter(id -> allNodes.test(parts(id, COMMA)))
                    .min(Comparator.naturalOrder())
                    .ifPresent(id -> warnings.accept("Kept " + Words.quote(id)
                            + " as one node. If it is a list of several, separate them with semicolons."));
        }
        return lists;
    }

    /** Whether many lists are made of fewer parts, as when each row lists events out of the same few. */
    private static boolean partsRecur(Map<String, List<String>> lists) {
        long distinct = lists.values().stream().flatMap(List::stream).distinct().count();
        return lists.values().stream().mapToLong(List::size).sum() >= RECURRENCES * distinct;
    }

    private static boolean hasSeparator(String id) {
        for (int at = 0; at < id.length(); at++) {
            if (";|\n,&[".indexOf(id.charAt(at)) >= 0) {
                return true;
            }
        }
        return id.contains(" and ");
    }

    private static Map<String, List<String>> split(List<String> ids, Pattern separator) {
        return ids.stream()
                .filter(id -> separator.matcher(id).find())
                .collect(Collectors.toMap(id -> id, id -> parts(id, separator)));
    }

    private static List<String> parts(String id, Pattern separator) {
        return separator
                .splitAsStream(id)
                .map(TextRows::trim)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.toList());
    }

    private static boolean mostly(Map<String, List<String>> lists, Predicate<List<String>> test) {
        return 2 * lists.values().stream().filter(test).count() >= lists.size();
    }
}
