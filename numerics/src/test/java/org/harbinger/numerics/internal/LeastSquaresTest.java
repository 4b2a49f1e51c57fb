package org.harbinger.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.harbinger.api.Series;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  @Property(tries = 20, seed = "1")
  void everyLeadingSetOfColumnsAgreesWithCommonsMath(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 2500) int n) {
    Random random = new Random(seed);
    double[][] x =
        Stream.generate(() -> random.doubles(4).toArray()).limit(n).toArray(double[][]::new);
    double[] y =
        Arrays.stream(x).mapToDouble(row -> row[0] - 2 * row[2] + random.nextGaussian()).toArray();
    Regressors regressors = new Regressors();
    IntStream.range(0, 4).forEach(c -> regressors.add(t -> x[t][c]));
    LeastSquares fit = new LeastSquares(regressors, t -> y[t], 0, n);
    OLSMultipleLinearRegression other = new OLSMultipleLinearRegression();
    for (int k = 1; k <= 4; k++) {
      int columns = k;
      other.newSampleData(
          y, Arrays.stream(x).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new));
      assertThat(fit.residualSquares(k + 1))
          .isCloseTo(other.calculateResidualSumOfSquares(), withinPercentage(1e-8));
    }
    assertThat(fit.coefficients())
        .containsExactly(other.estimateRegressionParameters(), within(1e-9));
    assertThat(fit.inverseGram()[2])
        .containsExactly(other.estimateRegressionParametersVariance()[2], within(1e-9));
  }

  @Test
  void aSearchFindsTheTrueOrders() {
    Random random = new Random(2);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(3000).toArray();
    double[] y = new double[x.length];
    IntStream.range(5, y.length)
        .forEach(t -> y[t] = 0.4 * y[t - 3] + 0.3 * x[t - 5] + random.nextGaussian());
    assertThat(
            new LagSearch(Criterion.BIC, false, 40, 20)
                .choose(List.of(Series.of("y", y)), List.of(Series.of("x", x)), 0))
        .isEqualTo(new LagSearch.Choice(3, 5, false));
  }
}
