package org.dim3.internal.benchmarks.experiments;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs independent fits on all cores, and keeps their order. */
final class Parallel {
    private Parallel() {}

    static <T> List<T> times(int count, IntFunction<T> task) {
        return IntStream.range(0, count).parallel().mapToObj(task).collect(Collectors.toList());
    }

    static <T> List<T> forVariants(Function<Variant, T> task) {
        return times(Variant.ALL.size(), index -> task.apply(Variant.ALL.get(index)));
    }
}
