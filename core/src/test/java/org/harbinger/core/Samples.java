package org.harbinger.core;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityReport;

/** Simulated data for tests. */
final class Samples {
  static final Harbinger HARBINGER = Harbinger.create();

  private Samples() {}

  static double[] normals(Random random, int length) {
    return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
  }

  /** Returns x and y, where x drives the spread of y. */
  static Table coupled(long seed, int length) {
    Random random = new Random(seed);
    double[] x = normals(random, length);
    return Table.of(
        Series.of("x", x),
        Series.of(
            "y",
            IntStream.range(0, length)
                .mapToDouble(t -> random.nextGaussian() * Math.hypot(0.5, t == 0 ? 0 : x[t - 1]))
                .toArray()));
  }

  static List<Double> values(CausalityReport report) {
    return report.results().stream()
        .map(result -> result.significance().orElseThrow().value())
        .toList();
  }
}
