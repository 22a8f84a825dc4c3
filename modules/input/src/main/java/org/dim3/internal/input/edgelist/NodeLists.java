package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.rows.TextRows;
import org.dim3.internal.model.snapshots.Words;

/** Splits cells that list several nodes, such as "Ada; Bram", but not a name such as "Doe, Jane". */
final class NodeLists {
    private static final Pattern SEMICOLON = Pattern.compile("[;|]");
    private static final Pattern COMMA = Pattern.compile("[,\\n]");
    private static final Pattern AND = Pattern.compile("^(?:and|&) | (?:and|&) ");
    private static final Pattern TAGS = Pattern.compile("[@#][\\p{L}\\p{N}_]++(?:[ ,]++[@#][\\p{L}\\p{N}_]++)++");
    private static final Pattern NAMED_ADDRESS = Pattern.compile(
            "\\G[\\s,;]*+(?:([^\\s,;<>\"@]++@[^\\s,;<>]++)(?!\\s*+<)|(\"[^\"]*+\"|[^<>;\"]*+)\\s*+<([^\\s<>@]++@[^\\s<>]++)>)");
    private static final Pattern ADDRESS = Pattern.compile("[^\\s@]+@[^\\s@]+|[@#]\\w+");
    private static final Pattern PYTHON = Pattern.compile("(?s)\\[(['\"].*['\"])?]");
    private static final Pattern ADDRESSEES = Pattern.compile(
            "to|cc|recipients?|receivers?|addressees?|mentions|targets|authors|(author|index)?keywords|(hash)?tags|attendees|participants|members|friends");

    private static final int RECURRENCES = 3;

    private NodeLists() {}

    /**
     * Returns the parts of each id that is a list. What shows a list is that its parts are nodes elsewhere, or are
     * addresses. An id that the node table has is never one.
     */
    static Map<String, List<String>> among(
            List<String> ids, List<String> declared, Set<String> expected, Consumer<String> warnings) {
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
        suspects.removeIf(id -> !addresses(id).isEmpty());
        takeEvident(suspects, lists);
        lists.putAll(split(suspects.stream().filter(expected::contains).collect(Collectors.toList()), SEMICOLON));
        lists.values().forEach(known::addAll);
        suspects.removeIf(lists::containsKey);
        Map<String, List<String>> bySemicolon = split(suspects, SEMICOLON);
        if (partsRecur(bySemicolon)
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
        Map<String, List<String>> byComma = new HashMap<>();
        suspects.forEach(id -> byComma.put(id, commaParts(id, known)));
        byComma.values().removeIf(parts -> parts.size() < 2);
        Predicate<List<String>> allNodes =
                parts -> parts.size() > 1 && parts.stream().allMatch(isNode);
        if (mostly(byComma, allNodes)) {
            byComma.values().removeIf(parts -> parts.stream().noneMatch(isNode));
            lists.putAll(byComma);
        } else {
            byComma.keySet().stream()
                    .filter(id -> allNodes.test(commaParts(id, known)))
                    .min(Comparator.naturalOrder())
                    .ifPresent(id -> warnings.accept("Kept " + Words.quote(id)
                            + " as one node. If it is a list of several, separate them with semicolons."));
        }
        return lists;
    }

    /** The parts of every cell of a column that the user says holds lists. Commas count if nothing else separates. */
    static Map<String, List<String>> all(List<String> cells, List<String> declared) {
        Set<String> known = new HashSet<>(declared);
        Map<String, List<String>> lists = new HashMap<>();
        List<String> rest =
                cells.stream().filter(cell -> !known.contains(cell)).collect(Collectors.toCollection(ArrayList::new));
        takeEvident(rest, lists);
        Map<String, List<String>> bySemicolon = split(rest, SEMICOLON);
        lists.putAll(bySemicolon);
        if (bySemicolon.isEmpty()) {
            // BibTeX writes "Doe, J. and Roe, R.".
            boolean bibtex = rest.stream().anyMatch(cell -> cell.contains(" and ") && cell.contains(","))
                    && rest.stream()
                            .flatMap(AND::splitAsStream)
                            .allMatch(name -> parts(name, COMMA).size() == 2);
            rest.forEach(cell -> lists.put(cell, bibtex ? parts(cell, AND) : commaParts(cell, known)));
        }
        return lists;
    }

    static boolean isNamedForLists(String column) {
        return ADDRESSEES.matcher(HeaderNames.key(column)).matches();
    }

    /** The name of each address, if the cell is a list of addresses of which some have a name; or else nothing. */
    static Map<String, String> addresses(String cell) {
        if (cell.indexOf('<') < 0) {
            return Map.of();
        }
        Map<String, String> names = new LinkedHashMap<>();
        Matcher next = NAMED_ADDRESS.matcher(cell);
        int end = 0;
        while (next.find()) {
            names.put(
                    next.group(next.group(1) == null ? 3 : 1).toLowerCase(Locale.ROOT),
                    Objects.toString(next.group(2), "").replace("\"", "").strip());
            end = next.end();
        }
        return cell.substring(end).matches("[\\s,;]*") ? names : Map.of();
    }

    /** Moves Python's lists and runs of hashtags, which can be nothing else, from the cells to the lists. */
    private static void takeEvident(List<String> cells, Map<String, List<String>> lists) {
        for (String cell : cells) {
            if (PYTHON.matcher(cell).matches()) {
                lists.put(cell, parts(cell.replaceAll("^\\[['\"]?|['\"]?]$", ""), Pattern.compile("['\"], *['\"]")));
            } else if (TAGS.matcher(cell).matches()) {
                lists.put(cell, parts(cell, Pattern.compile("[ ,]")));
            }
        }
        cells.removeIf(lists::containsKey);
    }

    /** "And" separates only addresses, or the last two of a list with commas: Serbia and Montenegro is one node. */
    private static List<String> commaParts(String id, Set<String> known) {
        List<String> parts = new ArrayList<>(parts(id, COMMA));
        if (!parts.isEmpty()) {
            String last = parts.get(parts.size() - 1);
            List<String> halves = parts(last, AND);
            if ((parts.size() > 1 && !known.contains(last)) || halves.stream().allMatch(ADDRESS.asMatchPredicate())) {
                parts.remove(last);
                halves.stream().filter(half -> !parts.contains(half)).forEach(parts::add);
            }
        }
        return parts;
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
        return id.contains(" and ") || id.contains(" #") || id.contains(" @");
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
