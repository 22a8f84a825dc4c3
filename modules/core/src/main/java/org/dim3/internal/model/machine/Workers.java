package org.dim3.internal.model.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.dim3.core.Progress;
import org.jspecify.annotations.Nullable;

/** The threads of one run, and its cancel switch. Tasks must not depend on which thread runs them. */
public final class Workers implements AutoCloseable {
    public static final int PARTS = 8;

    private final ForkJoinPool pool;
    private final Progress progress;
    private final Thread owner = Thread.currentThread();

    /** Takes 0 for one thread on each core. */
    public Workers(int threads, Progress progress) {
        int cores = Runtime.getRuntime().availableProcessors();
        this.pool = new ForkJoinPool(threads == 0 ? cores : Math.min(threads, 4 * cores));
        this.progress = progress;
    }

    /** Runs tasks 0 to {@code count - 1}, waits for all, and throws the first failure. Calls may be nested. */
    public void forEach(int count, IntConsumer task) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int number = index;
            tasks.add(ForkJoinTask.adapt(() -> {
                try {
                    if (failure.get() == null) {
                        task.accept(number);
                    }
                } catch (RuntimeException | Error e) {
                    // The pool would rethrow a copy with another message.
                    failure.compareAndSet(null, e);
                }
            }));
        }
        if (pool.equals(ForkJoinTask.getPool())) {
            ForkJoinTask.invokeAll(tasks);
        } else {
            pool.invoke(ForkJoinTask.adapt(() -> {
                ForkJoinTask.invokeAll(tasks);
            }));
        }
        rethrow(failure.get());
    }

    private static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error) {
            throw (Error) thrown;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    /** Starts a task beside the calling thread. The supplier waits for its result, or throws its failure. */
    public <T> Supplier<T> begin(Supplier<T> task) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, pool);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                rethrow(e.getCause());
                throw e;
            }
        };
    }

    public void runAll(Runnable... tasks) {
        forEach(tasks.length, task -> tasks[task].run());
    }

    /** Cuts the range from 0 to {@code size} into {@link #PARTS} parts, the same on every machine, and runs them. */
    public void forParts(int size, RangeTask task) {
        forEach(PARTS, part -> task.run(part, (int) ((long) size * part / PARTS), (int) (size * (part + 1L) / PARTS)));
    }

    /** Long loops call this often enough for a cancel to act within a second. */
    public void checkCancelled() {
        if (progress.isCancelled() || owner.isInterrupted()) {
            throw new CancellationException("The run was cancelled.");
        }
    }

    /** Checks about once in a thousand steps, for a loop that is about to take steps {@code first} to {@code end}. */
    public void checkCancelledOver(int first, int end) {
        if (first >> 10 != end >> 10) {
            checkCancelled();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    public interface RangeTask {
        void run(int number, int from, int to);
    }
}
