package org.harbinger.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.harbinger.engine.cpu.internal.BitKernel;
import org.harbinger.engine.cpu.internal.ScalarKernel;
import org.harbinger.engine.vector.internal.VectorKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels' time for one row, on a block of the engine's size with rows in random order. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.ROWS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class KernelBenchmark {
  static final int ROWS = 2048;

  @Param({"cpu", "vector"})
  public String engine;

  private BitKernel kernel = new ScalarKernel();
  private final long[] memory = new Random(1).longs(1 << 19).toArray();
  private int[] order = {};

  @Setup
  public void prepare() {
    kernel = engine.equals("vector") ? VectorKernel.create() : new ScalarKernel();
    List<Integer> rows = new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
    Collections.shuffle(rows, new Random(2));
    order = rows.stream().mapToInt(row -> row * kernel.words()).toArray();
  }

  /** G1 starts a large array on a cache line; six longs after its header is the next. */
  private int buffer(int number) {
    return 6 + number * (ROWS + 1) * kernel.words();
  }

  @Benchmark
  public void prefixXor() {
    kernel.prefixXor(memory, buffer(0), ROWS);
  }

  @Benchmark
  public void intersect() {
    kernel.intersect(memory, buffer(0), buffer(1), order, buffer(2), ROWS);
  }

  @Benchmark
  public void compress() {
    kernel.compress(memory, buffer(0), order, 0, ROWS, buffer(2), buffer(1));
  }

  /** A chain of dependent multiplications, three cycles each, which shows the clock rate. */
  @Benchmark
  public long multiplyChain() {
    long value = memory[0];
    for (int i = 0; i < ROWS; i++) {
      value *= value;
    }
    return value;
  }
}
