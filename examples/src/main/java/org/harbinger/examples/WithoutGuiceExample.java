package org.harbinger.examples;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Estimate;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.engine.NeighbourSearch;
import org.harbinger.engine.cpu.CpuEngine;
import org.harbinger.statistics.DiksPanchenko;
import org.harbinger.statistics.HacVariance;

/** Runs one test with only the modules api, statistics and engine-cpu. */
public final class WithoutGuiceExample {
  private WithoutGuiceExample() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(1000).toArray();
    double[] y =
        IntStream.range(0, x.length)
            .mapToDouble(t -> x[Math.max(0, t - 1)] * random.nextGaussian())
            .toArray();

    Embedding embedding =
        Embedding.of(
            Series.of("x", x).standardized(), Series.of("y", y).standardized(), Lags.of(1), 1.0);
    NeighbourSearch search = new CpuEngine().create().open();
    Estimate estimate =
        new DiksPanchenko()
            .create()
            .estimate(List.of(embedding), search, Execution.serial())
            .get(0);
    System.out.println(
        "x -> y: p = " + estimate.test(new HacVariance().create(), embedding).pValue());
  }
}
