package org.harbinger.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harbinger.api.causality.Lags;

/** The statistics as the papers define them, by loops over pairs and triples of points. */
final class LiteralStatistics {
  private final int n;

  /** The indicator of neighbours, for Y, XY, YZ and XYZ. */
  private final int[][][] near;

  LiteralStatistics(double[] cause, double[] effect, Lags lags, double radius) {
    int start = Math.max(lags.cause(), lags.effect());
    n = effect.length + 1 - lags.lead() - start;
    near = new int[4][n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int y = i == j ? 0 : close(effect, start + i, start + j, -lags.effect(), 0, radius);
        int x = close(cause, start + i, start + j, -lags.cause(), 0, radius);
        int z = close(effect, start + i, start + j, 0, lags.lead(), radius);
        near[0][i][j] = y;
        near[1][i][j] = x * y;
        near[2][i][j] = y * z;
        near[3][i][j] = x * y * z;
      }
    }
  }

  private static int close(double[] v, int s, int t, int from, int to, double radius) {
    return IntStream.range(from, to).allMatch(k -> Math.abs(v[s + k] - v[t + k]) <= radius) ? 1 : 0;
  }

  private double local(int subspace, int i) {
    return Arrays.stream(near[subspace][i]).sum() / (n - 1.0);
  }

  private double integral(int subspace) {
    return IntStream.range(0, n).mapToDouble(i -> local(subspace, i)).average().orElseThrow();
  }

  double hjEstimate() {
    return integral(3) / integral(1) - integral(2) / integral(0);
  }

  double bbEstimate() {
    return integral(3) * integral(0) - integral(1) * integral(2);
  }

  /** Hiemstra and Jones's d Σ d', with the 4 by 4 long-run covariance matrix Σ. */
  double hj(int terms) {
    return hjEstimate()
        * Math.sqrt(
            n
                / quadraticForm(
                    terms,
                    integral(2) / integral(0) / integral(0),
                    -integral(3) / integral(1) / integral(1),
                    -1 / integral(0),
                    1 / integral(1)));
  }

  double bb(int terms) {
    return bbEstimate()
        * Math.sqrt(n / quadraticForm(terms, integral(3), -integral(2), -integral(1), integral(0)));
  }

  private double quadraticForm(int terms, double... gradient) {
    double[][] a = new double[4][n];
    for (int s = 0; s < 4; s++) {
      int subspace = s;
      double mean = integral(s);
      Arrays.setAll(a[s], i -> local(subspace, i) - mean);
    }
    double variance = 0;
    for (int s = 0; s < 4; s++) {
      for (int r = 0; r < 4; r++) {
        variance += 4 * gradient[s] * gradient[r] * longRun(a[s], a[r], terms);
      }
    }
    return variance;
  }

  private double longRun(double[] a, double[] b, int terms) {
    double total = 0;
    for (int k = 0; k < terms; k++) {
      for (int t = k; t < n; t++) {
        total +=
            (k == 0 ? 1 : 2 * (1 - (double) k / terms))
                * (a[t] * b[t - k] + a[t - k] * b[t])
                / (2 * (n - k));
      }
    }
    return total;
  }

  private int term(int i, int j, int k) {
    return near[3][i][k] * near[0][i][j] - near[1][i][k] * near[2][i][j];
  }

  /** Diks and Panchenko's appendix: the symmetric kernel over all triples. */
  double dp(int terms) {
    double[] h = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int k = 0; k < n; k++) {
          if (i != j && j != k && k != i) {
            h[i] +=
                (term(i, j, k)
                        + term(i, k, j)
                        + term(j, i, k)
                        + term(j, k, i)
                        + term(k, i, j)
                        + term(k, j, i))
                    / (6.0 * (n - 1) * (n - 2));
          }
        }
      }
    }
    double mean = Arrays.stream(h).average().orElseThrow();
    double[] centred = Arrays.stream(h).map(v -> v - mean).toArray();
    return mean * Math.sqrt(n / (9 * longRun(centred, centred, terms)));
  }
}
