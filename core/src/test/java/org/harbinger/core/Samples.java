package org.harbinger.core;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.Series;
import org.harbinger.api.Spec;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityReport;
import org.harbinger.api.model.ModelValues;
import org.harbinger.api.model.SavedModel;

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

  /** y1 = 1 + 0.5 y1 + 0.2 y2 and y2 = 0.7 y2, with error variances 1 and 2 and covariance 0.6. */
  static final SavedModel VAR =
      model(
          "var",
          2,
          ModelValues.empty()
              .with("orders", 1, 1, 1, 1)
              .with("coefficients", 1, 0, 0.5, 0.2, 0, 0, 0, 0.7)
              .with("covariance", 1, 0.6, 0.6, 2));

  /** Makes a model with known parameters, whose data are noise with a mean of exactly zero. */
  static SavedModel model(String id, int columns, ModelValues values) {
    return SavedModel.of(
        Spec.parse(id),
        values,
        Table.of(
            IntStream.rangeClosed(1, columns)
                .mapToObj(c -> Series.of("y" + c, normals(new Random(c), 5000)).standardized())
                .toList()));
  }

  static ModelValues garch(double ar, double omega, double alpha, double beta) {
    return ModelValues.empty()
        .with("mu", 0)
        .with("ar", ar)
        .with("omega", omega)
        .with("alpha", alpha)
        .with("gamma")
        .with("beta", beta)
        .with("startVariance", 1);
  }
}
