package org.harbinger.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class NumericsTest {
  @Test
  void tailsMatchClosedFormsWhereTheyWouldUnderflow() {
    for (double x : new double[] {3, 300, 5000}) {
      assertThat(Tails.chiSquared(x, 4).logPValue())
          .isCloseTo(-x / 2 + Math.log1p(x / 2), within(1e-8));
      assertThat(Tails.fisher(x, 2, 9000).logPValue())
          .isCloseTo(-4500 * Math.log1p(2 * x / 9000), within(1e-7));
    }
    DoubleStream.of(0.3, 11.9, 12, 500)
        .forEach(x -> assertThat(Special.logGamma(x)).isCloseTo(Gamma.logGamma(x), within(1e-11)));
  }

  @Test
  void thePeriodogramIsTheLiteralSum() {
    double[] x = new Random(3).doubles(37).toArray();
    double[] literal =
        IntStream.range(0, 37)
            .mapToDouble(
                j ->
                    Math.pow(
                            IntStream.range(0, 37)
                                .mapToDouble(t -> x[t] * Math.cos(2 * Math.PI * j * t / 37))
                                .sum(),
                            2)
                        + Math.pow(
                            IntStream.range(0, 37)
                                .mapToDouble(t -> x[t] * Math.sin(2 * Math.PI * j * t / 37))
                                .sum(),
                            2))
            .toArray();
    assertThat(Fourier.periodogram(x)).containsExactly(literal, within(1e-9));
  }

  @Test
  void theTridiagonalFactorSolvesAndWhitens() {
    double[][] dense = {{3, -1, 0}, {-1, 4, -1}, {0, -1, 5}};
    Tridiagonal matrix = new Tridiagonal(3);
    Arrays.setAll(matrix.diagonal, i -> dense[i][i]);
    matrix.factor(0, 3, -1);
    double[] x = {1, 2, 3};
    matrix.solve(x);
    assertThat(Matrices.multiply(dense, x)).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    assertThat(matrix.logDeterminant()).isCloseTo(Math.log(52), within(1e-12));
    double[] normals = new double[3];
    assertThat(matrix.whiten(x, new double[3], normals))
        .isCloseTo(Matrices.dot(x, Matrices.multiply(dense, x)), within(1e-12));
    double[] back = new double[3];
    matrix.colour(normals, new double[3], back);
    assertThat(back).containsExactly(x, within(1e-12));
  }

  private static double[][] chains(double correlation, double offset, double lastSpread) {
    Random random = new Random(4);
    double[][] chains = new double[4][10_000];
    for (int c = 0; c < 4; c++) {
      double state = 0;
      for (int t = 0; t < chains[c].length; t++) {
        state = correlation * state + random.nextGaussian();
        chains[c][t] = c == 3 ? offset + lastSpread * state : state;
      }
    }
    return chains;
  }

  @Test
  void chainDiagnosticsMatchAnAutoregressionAndSpotAStrayChain() {
    ChainDiagnostics mixed = new ChainDiagnostics(chains(0.8, 0, 1));
    assertThat(mixed.bulkEffectiveSize()).isCloseTo(40_000 * 0.2 / 1.8, withinPercentage(12));
    assertThat(mixed.meanError()).isCloseTo(5 / Math.sqrt(40_000), withinPercentage(8));
    assertThat(mixed.rHat()).isLessThan(1.005);
    assertThat(new ChainDiagnostics(chains(0, 0, 1)).tailEffectiveSize())
        .isCloseTo(40_000, withinPercentage(10));
    assertThat(new ChainDiagnostics(chains(0, 1, 1)).rHat()).isGreaterThan(1.05);
    assertThat(new ChainDiagnostics(chains(0, 0, 3)).rHat()).isGreaterThan(1.05);
  }
}
