package org.harbinger.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harbinger.engine.vector.internal.VectorKernel;

/**
 * Runs the named benchmarks, or all, from the project's root, and prints their ratios beside the
 * targets.
 */
public final class SideBySide {
  private SideBySide() {}

  public static void main(String[] names) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("table", CausalityBenchmarks::table);
    all.put("short", CausalityBenchmarks::shortSeries);
    all.put("scaling", CausalityBenchmarks::scaling);
    all.put("pruning", CausalityBenchmarks::pruning);
    all.put("reading", ReadingBenchmark::run);
    if (!all.keySet().containsAll(List.of(names))) {
      System.err.println("Choose from " + String.join(", ", all.keySet()) + ".");
      System.exit(2);
    }
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + 64 * VectorKernel.create().words()
            + "-bit vectors");
    all.forEach(
        (name, benchmark) -> {
          if (names.length == 0 || List.of(names).contains(name)) {
            benchmark.run();
          }
        });
  }
}
