package org.dim3.internal.model.snapshots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;

/** The kind of tie in each row of a graph, and the kinds that the settings choose. */
public final class Kinds {
    /** Each kind has rates of its own, and a column with more values than this describes something else. */
    public static final int MOST = 50;

    private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
    private final Map<String, Integer> foldedNumbers = new HashMap<>();
    /** Each as it was first spelt. */
    private final List<String> names = new ArrayList<>(List.of(""));
    /** It stays empty while no row has a kind. */
    private final IntList ofRow = new IntList();

    private final BitSet leftOut = new BitSet();

    Kinds() {}

    /** Gives the kind to the rows from the first up to, and not including, the last. Call it in the rows' order. */
    public void set(int first, int last, String kind) {
        if (kind.isEmpty()) {
            return;
        }
        int number = numbers.computeIfAbsent(
                kind, name -> foldedNumbers.computeIfAbsent(Words.folded(name), key -> names.size()));
        if (number == names.size()) {
            names.add(kind);
        }
        while (ofRow.size() < last) {
            ofRow.add(ofRow.size() < first ? 0 : number);
        }
    }

    /** Call it once all rows have their kinds. The origin is a phrase such as "the column 'Kind'". */
    public void choose(String origin, Settings settings, Consumer<String> warnings) {
        Set<String> found = new TreeSet<>(names.subList(1, names.size()));
        if (!settings.kinds().isBlank()) {
            leftOut.set(0, names.size());
            wanted(settings.kinds(), found).forEach(kind -> leftOut.clear(numbers.getOrDefault(kind, 0)));
        }
        int used = leftOut.isEmpty() ? found.size() : names.size() - leftOut.cardinality();
        if (used > MOST) {
            String fault = "There are " + Words.count(used, "kind") + " of tie in " + origin
                    + ", and DIM3 tells at most " + MOST + " apart.";
            if (!(settings.kindColumn() + settings.kinds()).isBlank()) {
                throw new InputException(fault + " Choose some with " + Words.KINDS + ".");
            }
            warnings.accept(fault + " They were read as one. To use only some, choose them with " + Words.KINDS + ".");
            ofRow.clear();
        }
    }

    private static List<String> wanted(String request, Set<String> found) {
        if (found.isEmpty()) {
            throw new InputException(
                    "The ties have no kinds to choose from. Name their column with " + Words.KIND_COLUMN + ".");
        }
        List<String> wanted = new ArrayList<>();
        for (String name : found.contains(request.strip()) ? new String[] {request} : request.split(",", 0)) {
            if (!wanted.addAll(found.stream()
                    .filter(kind -> Words.folded(kind).equals(Words.folded(name.strip())))
                    .collect(Collectors.toList()))) {
                throw new InputException("No tie is of the kind " + Words.quote(name) + ". Choose among "
                        + Words.quoteAll(found) + " with " + Words.KINDS + ".");
            }
        }
        return wanted;
    }

    /** Whether any row has a kind. */
    public boolean exist() {
        return ofRow.size() > 0;
    }

    /** Empty if the row has none. */
    public String of(int row) {
        return name(number(row));
    }

    int number(int row) {
        return row < ofRow.size() ? ofRow.get(row) : 0;
    }

    String name(int number) {
        return names.get(number);
    }

    /** The numbers of the kinds that are used. A graph with no kinds has the one number 0. */
    int[] used() {
        return IntStream.range(0, exist() ? names.size() : 1)
                .filter(number -> !leftOut.get(number))
                .toArray();
    }

    boolean isUsed(int row) {
        return !leftOut.get(number(row));
    }
}
