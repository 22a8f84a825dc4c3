package org.dim3.internal.benchmarks.sweeps;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times one batch of sweeps. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SweepBenchmark {
    @Param
    public Workload.Data data = Workload.Data.ROLES;

    @Param({"200", "1000"})
    public int nodes;

    @Param
    public Workload.Loop loop = Workload.Loop.FLOOR;

    private @Nullable Workload workload;

    @Setup
    public void start() {
        workload = new Workload(data.generate(nodes), loop);
    }

    @Benchmark
    public void batch() {
        Objects.requireNonNull(workload).runBatch();
    }

    @TearDown
    public void stop() {
        Objects.requireNonNull(workload).close();
    }
}
