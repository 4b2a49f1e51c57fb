package org.harbinger.models.snp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.model.DensityState;
import org.harbinger.api.model.ModelValues;
import org.harbinger.models.ModelChecks;
import org.harbinger.models.Whitening;
import org.junit.jupiter.api.Test;

class SnpDensityTest {
  private static final Tuning RICH = new Tuning(2, 2, 1, 2, 4, 1, 2, 1);
  private static final double STEP = 0.1;
  private static final int POINTS = 301;

  private static SnpDensity random(Tuning tuning, int m, Random random) {
    SnpShape shape = new SnpShape(tuning, m);
    double[] theta = random.doubles(shape.size(), -0.06, 0.06).toArray();
    IntStream.range(0, m)
        .forEach(i -> theta[shape.scaleStart + SnpShape.entry(i, i) * shape.scaleWidth] = 1);
    double[] root =
        IntStream.range(0, m * m)
            .mapToDouble(k -> k / m == k % m ? 0.9 : k / m > k % m ? 0.3 : 0)
            .toArray();
    return new SnpDensity(
        shape,
        new Whitening(
            ModelValues.empty().with("mean", random.doubles(m).toArray()).with("root", root), m),
        theta);
  }

  private static DensityState afterSomePast(SnpDensity density, Random random) {
    DensityState state = density.start();
    IntStream.range(0, 5).forEach(t -> state.observe(ModelChecks.normals(random, density.shape.m)));
    return state;
  }

  private static double grid(int index) {
    return (index - POINTS / 2.0 + 0.5) * STEP;
  }

  /** Integrates a function of two variables against the density. */
  private static double expect(DensityState state, ToDoubleFunction<double[]> function) {
    return IntStream.range(0, POINTS * POINTS)
        .mapToObj(k -> new double[] {grid(k / POINTS), grid(k % POINTS)})
        .mapToDouble(y -> function.applyAsDouble(y) * Math.exp(state.logDensity(y)) * STEP * STEP)
        .sum();
  }

  @Property(tries = 4, seed = "1")
  void integratesToOneWithTheMomentsThatItReports(@ForAll long seed) {
    Random random = new Random(seed);
    DensityState state = afterSomePast(random(RICH, 2, random), random);
    double[] mean = new double[2];
    double[] covariance = new double[4];
    state.moments(mean, covariance);
    assertThat(expect(state, y -> 1)).isCloseTo(1, within(1e-8));
    assertThat(new double[] {expect(state, y -> y[0]), expect(state, y -> y[1])})
        .containsExactly(mean, within(1e-7));
    assertThat(
            IntStream.range(0, 4)
                .mapToDouble(
                    k -> expect(state, y -> (y[k / 2] - mean[k / 2]) * (y[k % 2] - mean[k % 2])))
                .toArray())
        .containsExactly(covariance, within(1e-6));
  }

  @Test
  void drawsFollowItsOwnDistributionFunction() {
    Random random = new Random(2);
    DensityState state = afterSomePast(random(RICH, 2, random), random);
    double[][] draws = new double[40_000][2];
    Arrays.stream(draws).forEach(draw -> state.draw(random, draw));
    for (int k = 0; k < 25; k++) {
      // The corners lie midway between grid points, where the midpoint rule is accurate.
      double a = (k - k % 5) / 5.0 - 1.95;
      double b = k % 5 - 1.95;
      Predicate<double[]> below = y -> y[0] < a && y[1] < b;
      // 1.95 / sqrt(n) is Kolmogorov's critical value at 0.1%.
      assertThat(Arrays.stream(draws).filter(below).count() / (double) draws.length)
          .isCloseTo(
              expect(state, y -> below.test(y) ? 1 : 0), within(1.95 / Math.sqrt(draws.length)));
    }
  }

  @Property(tries = 12, seed = "3")
  void theGradientAndTheRecursionAgreeWithTheLikelihood(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int m) {
    Random random = new Random(seed);
    SnpDensity density = random(m == 3 ? new Tuning(1, 1, 2, 1, 2, 0, 1, 0) : RICH, m, random);
    double[] rows =
        Arrays.stream(ModelChecks.normals(random, 40 * m)).map(value -> 1.5 * value).toArray();
    Table table =
        Table.of(
            IntStream.range(0, m)
                .mapToObj(
                    c ->
                        Series.of(
                            "y" + c,
                            IntStream.range(0, 40).mapToDouble(t -> rows[t * m + c]).toArray()))
                .toList());
    SnpLikelihood likelihood = new SnpLikelihood(density.shape, density.whitening.whiten(table));
    assertThat(ModelChecks.logLikelihood(density, rows, m))
        .isCloseTo(
            likelihood.at(density.theta, null) - 40 * density.whitening.logDeterminant(),
            within(1e-8));
    ModelChecks.gradientMatchesDifferences(likelihood, density.theta);
  }

  @Test
  void isGaussianWithoutAPolynomial() {
    Random random = new Random(4);
    DensityState state = afterSomePast(random(RICH.gaussian(), 1, random), random);
    double[] mean = new double[1];
    double[] variance = new double[1];
    state.moments(mean, variance);
    DoubleStream.of(-3, 0.2, 5)
        .forEach(
            y ->
                assertThat(state.logDensity(new double[] {y}))
                    .isCloseTo(
                        -0.5
                            * (Math.log(2 * Math.PI * variance[0])
                                + Math.pow(y - mean[0], 2) / variance[0]),
                        within(1e-12)));
  }
}
