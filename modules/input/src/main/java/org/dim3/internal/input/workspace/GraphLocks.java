package org.dim3.internal.input.workspace;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TableLock;

/**
 * The one place that locks a graph. The order is always the node table, the edge table, the graph.
 *
 * <p>An order alone cannot prevent a deadlock, because Gephi uses both: adding a column takes the table and then the
 * graph, and a filter takes the graph and then the tables. So a lock that does not come at once makes this thread give
 * back the others and try again. That also keeps it from standing in the queue behind a long statistic, where it would
 * hold up the canvas and Save. Gephi's interfaces have no tryLock, so the locks behind them are found by reflection. If
 * a later Gephi moves them, this falls back to waiting, in the same order.
 *
 * <p>The tables' locks are exclusive, so no two jobs on one graph run at once, even if both only read. Jobs may nest,
 * but not a write inside a read.
 */
public final class GraphLocks {
    private static final long PATIENCE_MILLIS = 60;
    private static final long LONGEST_PAUSE_MILLIS = 250;
    private static final long TURN_MILLIS = 100;
    private static final long BETWEEN_TURNS_MILLIS = 2;

    private GraphLocks() {}

    public static <T> T read(GraphModel model, Supplier<T> job) {
        GraphLock graph = model.getGraph().getLock();
        return holding(model, new Object(), new Gate(graph, "readLock", graph::readLock, graph::readUnlock), job);
    }

    public static void write(GraphModel model, Runnable job) {
        writeAndGet(model, () -> {
            job.run();
            return true;
        });
    }

    /** Visits the indexes from 0 under the write lock, which it gives up every tenth of a second. */
    public static void writeInTurns(GraphModel model, int count, IntConsumer step) {
        for (int done = 0; done < count; ) {
            int from = done;
            done = writeAndGet(model, () -> {
                long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(TURN_MILLIS);
                int next = from;
                do {
                    step.accept(next++);
                } while (next < count && System.nanoTime() - end < 0);
                return next;
            });
            pause(BETWEEN_TURNS_MILLIS);
        }
    }

    /** A thread that holds only the read lock would wait for the write lock for ever. */
    public static void requireWritable(GraphModel model) {
        GraphLock graph = model.getGraph().getLock();
        if (graph.getReadHoldCount() > 0 && graph.getWriteHoldCount() == 0) {
            throw new IllegalStateException(
                    "This thread holds the graph's read lock, perhaps from a loop over its nodes that was left early."
                            + " Loop over getNodes().toArray() instead.");
        }
    }

    private static <T> T writeAndGet(GraphModel model, Supplier<T> job) {
        requireWritable(model);
        GraphLock graph = model.getGraph().getLock();
        // Setting an attribute enters this monitor. Appearance holds it while it waits for the table to index a view.
        Object indexes = field(model.getNodeTable(), "store")
                .flatMap(store -> field(store, "indexStore"))
                .flatMap(store -> field(store, "viewIndexes"))
                .orElseGet(Object::new);
        return holding(model, indexes, new Gate(graph, "writeLock", graph::writeLock, graph::writeUnlock), job);
    }

    private static <T> T holding(GraphModel model, Object monitor, Gate graph, Supplier<T> job) {
        List<Gate> gates = List.of(gate(model.getNodeTable()), gate(model.getEdgeTable()), graph);
        boolean interrupted = false;
        try {
            for (int attempt = 1; ; attempt++) {
                Deque<Gate> held = new ArrayDeque<>();
                synchronized (monitor) {
                    try {
                        while (held.size() < gates.size()
                                && gates.get(held.size()).enter()) {
                            held.push(gates.get(held.size()));
                        }
                        if (held.size() == gates.size()) {
                            return job.get();
                        }
                    } catch (InterruptedException e) {
                        // Like Gephi's own locks, these are not given up half way through a change.
                        interrupted = true;
                    } finally {
                        held.forEach(gate -> gate.leave.run());
                    }
                }
                pause(Math.min(10L * attempt, LONGEST_PAUSE_MILLIS));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Gate gate(Table table) {
        TableLock lock = table.getLock();
        return new Gate(lock, "lock", lock::lock, lock::unlock);
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    private static Optional<Object> field(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            return field.trySetAccessible() ? Optional.ofNullable(field.get(owner)) : Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private static final class Gate {
        final Runnable leave;
        private final Runnable waitFor;
        private final Optional<Lock> behind;

        Gate(Object gephis, String fieldName, Runnable waitFor, Runnable leave) {
            this.waitFor = waitFor;
            this.leave = leave;
            behind = field(gephis, fieldName).filter(Lock.class::isInstance).map(Lock.class::cast);
        }

        boolean enter() throws InterruptedException {
            if (behind.isPresent()) {
                return behind.get().tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            }
            waitFor.run();
            return true;
        }
    }
}
