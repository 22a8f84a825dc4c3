package org.dim3.internal.output.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The items of two fits, as those that both have and those that only one has. */
final class Pairing<T> {
    final List<Map.Entry<T, T>> shared = new ArrayList<>();
    final List<T> onlyFirst = new ArrayList<>();
    final List<T> onlySecond = new ArrayList<>();

    /** Pairs each item of the first with the earliest free one of the second that is the same. */
    void add(List<T> first, List<T> second, BiPredicate<T, T> same) {
        List<T> free = new ArrayList<>(second);
        for (T item : first) {
            int match = IntStream.range(0, free.size())
                    .filter(at -> same.test(item, free.get(at)))
                    .findFirst()
                    .orElse(-1);
            if (match < 0) {
                onlyFirst.add(item);
            } else {
                shared.add(Map.entry(item, free.remove(match)));
            }
        }
        onlySecond.addAll(free);
    }
}
