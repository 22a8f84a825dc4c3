package org.dim3.gephi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.gephi.SampleProject.service;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.result.TimelineFollower;
import org.dim3.internal.model.fit.Fit;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Range;
import org.gephi.filters.plugin.graph.DegreeRangeBuilder.DegreeRangeFilter;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Table;
import org.gephi.statistics.plugin.GraphDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DIM3 beside the rest of Gephi, which takes its locks in either order. The only time limit is for a deadlock. */
class NeighboursTest {
    private static final int NODES = 90;
    private static final int ROUNDS = 40;

    private final Fit fit = SampleFits.fit(SampleFits.network(NODES, 3, 4), 3, Settings.defaults());
    private final SampleProject project = SampleProject.showing(fit);
    private final GraphModel model = project.model;
    private final Graph graph = model.getGraph();
    private final Table table = model.getNodeTable();
    private final Dim3 dim3 = Dim3.of(model);
    private final List<FutureTask<?>> tasks = new CopyOnWriteArrayList<>();
    /** Gephi's own parts can deadlock each other, with no plugin. So they take turns, and all race with ours. */
    private final Semaphore gephisTurn = new Semaphore(1, true);

    @Test
    void everythingAtOnceEndsAndLeavesAWholeProject(@TempDir Path folder) throws Exception {
        Fit coarser = SampleFits.fit(fit.network(), 2, Settings.defaults());
        Settings quick = Settings.defaults().withSweeps(4).withChains(1).withThreads(1);
        Path saved = folder.resolve("saved.gephi");
        TimelineFollower follower = TimelineFollower.start();
        try {
            repeat(3, random -> dim3.run(quick.withSeed(random.nextInt())));
            repeat(ROUNDS, random -> project.result.show(random.nextBoolean() ? fit : coarser));
            repeat(10 * ROUNDS, random -> dim3.hideOtherSnapshots(true).showSnapshot(1 + random.nextInt(3)));
            repeat(ROUNDS, random -> dim3.layOut());
            repeatInTurn(ROUNDS, this::filter);
            repeatInTurn(ROUNDS, random -> {
                Table either = random.nextBoolean() ? table : model.getEdgeTable();
                either.removeColumn(either.addColumn("theirs", Double.class));
            });
            repeatInTurn(ROUNDS, random -> model.getNodeIndex(model.getVisibleView()));
            repeatInTurn(ROUNDS / 4, random -> new GraphDistance().execute(model));
            repeatInTurn(ROUNDS / 4, random -> project.save(saved));
            awaitAll();
        } finally {
            follower.close();
        }

        Column community = table.getColumn("dim3_community");
        assertThat(graph.getNodes().toArray()).allMatch(node -> node.getAttribute(community) != null);
        SampleProject reopened = SampleProject.open(saved);
        assertThat(reopened.model.getGraph().getNodeCount()).isEqualTo(NODES);
        assertThat(reopened.result.display()).isPresent();
    }

    @Test
    void aStatisticThatHoldsTheTableGetsTheGraph() throws Exception {
        meet(table.getLock()::lock, () -> table.addColumn("theirs", Double.class), table.getLock()::unlock);
    }

    @Test
    void aFilterThatHoldsTheGraphGetsTheTables() throws Exception {
        meet(graph::writeLock, () -> model.destroyView(model.createView()), graph::writeUnlock);
    }

    @Test
    void saveGoesOnWhileWeWaitForALongStatistic(@TempDir Path folder) throws Exception {
        Path saved = folder.resolve("saved.gephi");
        meet(graph::readLock, () -> start(() -> project.save(saved)).get(1, TimeUnit.MINUTES), graph::readUnlock);

        assertThat(SampleProject.open(saved).result.display()).isPresent();
    }

    @Test
    void coloursGoOnChangingDuringALongStatistic() throws Exception {
        graph.readLock();
        try {
            start(() -> dim3.showSnapshot(4));
            awaitAll();
        } finally {
            graph.readUnlock();
        }
        assertThat(project.rgb(SampleFits.MOVER)).isEqualTo(project.display().rgb(1));
    }

    /** A neighbour takes one lock, waits until a run and a step of ours wait for it, and only then goes on. */
    private void meet(Job lock, Job goOn, Job unlock) throws Exception {
        dim3.hideOtherSnapshots(true);
        CountDownLatch locked = new CountDownLatch(1);
        CountDownLatch met = new CountDownLatch(1);
        start(() -> {
            lock.run();
            try {
                locked.countDown();
                met.await();
                goOn.run();
            } finally {
                unlock.run();
            }
        });
        locked.await();
        for (Job ours : List.<Job>of(() -> dim3.showSnapshot(2), () -> project.result.show(fit))) {
            Thread thread = launch(ours);
            while (thread.getState() == Thread.State.RUNNABLE) {
                Thread.sleep(1);
            }
        }
        met.countDown();
        awaitAll();
        assertThat(model.getGraphVisible().getNodeCount()).isEqualTo(NODES - 1);
    }

    /** As Gephi's filter thread does it, or Reset. */
    private void filter(Random random) {
        FilterController filters = service(FilterController.class);
        DegreeRangeFilter filter = new DegreeRangeFilter();
        filter.init(graph);
        filter.setRange(new Range(random.nextInt(10), NODES));
        GraphView view = filters.filter(filters.createQuery(filter));
        model.setVisibleView(view);
        Thread.yield();
        model.setVisibleView(null);
        model.destroyView(view);
    }

    private void repeatInTurn(int rounds, Round round) {
        repeat(rounds, random -> {
            gephisTurn.acquire();
            try {
                round.play(random);
            } finally {
                gephisTurn.release();
            }
        });
    }

    private void repeat(int rounds, Round round) {
        Random random = new Random(tasks.size());
        start(() -> {
            for (int played = 0; played < rounds; played++) {
                round.play(random);
            }
        });
    }

    private FutureTask<?> start(Job job) {
        launch(job);
        return tasks.get(tasks.size() - 1);
    }

    private Thread launch(Job job) {
        FutureTask<?> task = new FutureTask<>(() -> {
            job.run();
            return true;
        });
        tasks.add(task);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void awaitAll() throws Exception {
        for (int index = 0; index < tasks.size(); index++) {
            try {
                tasks.get(index).get(3, TimeUnit.MINUTES);
            } catch (TimeoutException e) {
                throw new AssertionError(
                        "Deadlock: "
                                + Arrays.toString(
                                        ManagementFactory.getThreadMXBean().dumpAllThreads(true, true)),
                        e);
            }
        }
    }

    private interface Job {
        void run() throws Exception;
    }

    private interface Round {
        void play(Random random) throws Exception;
    }
}
