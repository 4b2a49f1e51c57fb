package org.harbinger.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.InputException;
import org.harbinger.api.Table;
import org.harbinger.api.model.ConditionalDensityModel;
import org.harbinger.api.model.DensityState;
import org.harbinger.api.model.FittedDensity;
import org.harbinger.api.model.ModelValues;

/** A model's density, moments and draws agree with each other, and survive saving. */
final class ModelContract {
  private static final int DRAWS = 20_000;

  private ModelContract() {}

  static void add(Checks checks, ConditionalDensityModel model, Table sample, Fixtures fixtures) {
    Table data = model.isUnivariate() ? sample.select(sample.names().subList(0, 1)) : sample;
    int m = data.columns().size();
    FittedDensity density = model.fit(data, fixtures).density();
    checks.add(
        "is repeatable",
        () ->
            assertArrayEquals(
                moments(atEnd(density, data), m),
                moments(atEnd(model.fit(data, fixtures).density(), data), m)));
    checks.add(
        "is restored from its values",
        () -> {
          assertArrayEquals(
              moments(atEnd(density, data), m),
              moments(atEnd(model.restore(density.values(), data), data), m),
              1e-12);
          assertThrows(InputException.class, () -> model.restore(ModelValues.empty(), data));
        });
    checks.add(
        "copies a state whole, and shares nothing with the copy",
        () -> {
          DensityState original = atEnd(density, data);
          DensityState copy = density.start();
          copy.copyFrom(original);
          double[] before = moments(original, m);
          assertArrayEquals(before, moments(copy, m));
          copy.observe(row(data, 0));
          assertArrayEquals(before, moments(original, m));
        });
    checks.add(
        "draws with the moments that it reports, and without moving on",
        () -> {
          DensityState state = atEnd(density, data);
          double[] expected = moments(state, m);
          RandomGenerator random = fixtures.random(0);
          double[] draw = new double[m];
          double[] found = new double[m + m * m];
          for (int i = 0; i < DRAWS; i++) {
            state.draw(random, draw);
            for (int k = 0; k < found.length; k++) {
              found[k] +=
                  (k < m
                          ? draw[k]
                          : (draw[k / m - 1] - expected[k / m - 1])
                              * (draw[k % m] - expected[k % m]))
                      / DRAWS;
            }
          }
          IntToDoubleFunction deviation = c -> Math.sqrt(expected[m + c * m + c]);
          IntStream.range(0, found.length)
              .forEach(
                  k ->
                      assertEquals(
                          expected[k],
                          found[k],
                          k < m
                              ? 0.04 * deviation.applyAsDouble(k)
                              : 0.1
                                  * deviation.applyAsDouble(k / m - 1)
                                  * deviation.applyAsDouble(k % m)));
          assertArrayEquals(expected, moments(state, m));
        });
    if (m <= 2) {
      checks.add(
          "has a density that integrates to one",
          () -> assertEquals(1, integral(atEnd(density, data), m), 0.02));
    }
    checks.add(
        "answers five rows with a fit or a reason",
        () ->
            SeriesContracts.resultOrReason(
                () -> model.fit(data.keepRows(row -> row < 5), fixtures)));
  }

  private static double integral(DensityState state, int m) {
    int points = m == 1 ? 2000 : 160;
    double[] moments = moments(state, m);
    double[] steps =
        IntStream.range(0, m)
            .mapToDouble(c -> 24 * Math.sqrt(moments[m + c * m + c]) / points)
            .toArray();
    return IntStream.range(0, m == 1 ? points : points * points)
            .mapToDouble(
                k ->
                    Math.exp(
                        state.logDensity(
                            IntStream.range(0, m)
                                .mapToDouble(
                                    c ->
                                        moments[c]
                                            + steps[c]
                                                * ((c == 0 ? k % points : k / points)
                                                    - points / 2.0))
                                .toArray())))
            .sum()
        * Arrays.stream(steps).reduce(1, (a, b) -> a * b);
  }

  private static double[] row(Table data, int t) {
    return data.columns().stream().mapToDouble(column -> column.get(t)).toArray();
  }

  private static DensityState atEnd(FittedDensity density, Table data) {
    DensityState state = density.start();
    IntStream.range(0, data.length()).forEach(t -> state.observe(row(data, t)));
    return state;
  }

  /** Returns the mean, and then the covariance. */
  private static double[] moments(DensityState state, int m) {
    double[] mean = new double[m];
    double[] covariance = new double[m * m];
    state.moments(mean, covariance);
    return DoubleStream.concat(Arrays.stream(mean), Arrays.stream(covariance)).toArray();
  }
}
