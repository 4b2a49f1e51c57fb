package org.harbinger.models.snp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.harbinger.numerics.internal.Special;

/**
 * Draws z from (P(z)² + floor) φ(z) exactly, one variable at a time. Each conditional density is a
 * polynomial times φ, so its distribution function has a closed form to invert. Inversion makes
 * draws move smoothly with the state, which common random numbers need. Not thread-safe.
 */
final class HermiteSampler {
  private static final double FAR = 14;
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private final Hermite hermite;

  /** H_k's coefficients of the powers of z. */
  private final double[][] monomials;

  /** For each variable, numbers the terms alike if they agree in all later variables. */
  private final int[][] groups;

  private final double[] scaled;
  private final double[] values;
  private final double[][] parts;
  private final double[] density;
  private final double[] tail;

  HermiteSampler(Hermite hermite) {
    this.hermite = hermite;
    int m = hermite.powers[0].length;
    int width = hermite.degree + 1;
    monomials = new double[width][width];
    monomials[0][0] = 1;
    for (int k = 1; k < width; k++) {
      for (int j = 0; j <= k; j++) {
        monomials[k][j] =
            ((j > 0 ? monomials[k - 1][j - 1] : 0)
                    - (k > 1 ? Math.sqrt(k - 1) * monomials[k - 2][j] : 0))
                / Math.sqrt(k);
      }
    }
    groups = new int[m][hermite.size()];
    for (int v = 0; v < m; v++) {
      Map<String, Integer> seen = new HashMap<>();
      for (int h = 0; h < hermite.size(); h++) {
        groups[v][h] =
            seen.computeIfAbsent(
                Arrays.toString(Arrays.copyOfRange(hermite.powers[h], v + 1, m)),
                key -> seen.size());
      }
    }
    scaled = new double[hermite.size()];
    values = new double[width];
    parts = new double[hermite.size()][width];
    density = new double[2 * width - 1];
    tail = new double[2 * width + 1];
  }

  void draw(double[] a, RandomGenerator random, double[] z) {
    System.arraycopy(a, 0, scaled, 0, a.length);
    for (int v = 0; v < z.length; v++) {
      marginal(v);
      z[v] = invert(Math.max(0x1p-54, random.nextDouble()));
      hermite.evaluate(z[v], values);
      for (int h = 0; h < scaled.length; h++) {
        scaled[h] *= values[hermite.powers[h][v]];
      }
    }
  }

  /**
   * Integrates out the later variables: by orthonormality, each group of terms is squared on its
   * own.
   */
  private void marginal(int v) {
    int count = 0;
    for (int h = 0; h < scaled.length; h++) {
      if (groups[v][h] == count) {
        Arrays.fill(parts[count++], 0);
      }
      int power = hermite.powers[h][v];
      for (int j = power; j >= 0; j -= 2) {
        parts[groups[v][h]][j] += scaled[h] * monomials[power][j];
      }
    }
    Arrays.fill(density, 0);
    density[0] = SnpShape.FLOOR;
    for (int group = 0; group < count; group++) {
      double[] part = parts[group];
      for (int i = 0; i < part.length; i++) {
        for (int j = 0; j < part.length; j++) {
          density[i + j] += part[i] * part[j];
        }
      }
    }
  }

  /**
   * Solves F(z) = p, where F(z) ∝ norm Φ(z) - tail(z) φ(z), by Newton steps kept inside a bracket.
   */
  private double invert(double p) {
    for (int j = density.length - 1; j > 0; j--) {
      tail[j - 1] = density[j] + (j + 1) * tail[j + 1];
    }
    double norm = density[0] + tail[1];
    double low = -FAR;
    double high = FAR;
    double z = Special.normalQuantile(p);
    for (int i = 0; i < 100; i++) {
      double phi = Math.exp(-z * z / 2) / ROOT_TWO_PI;
      double excess =
          norm * (z > 0 ? 1 - p - Special.normalCdf(-z) : Special.normalCdf(z) - p)
              - horner(tail, z) * phi;
      if (excess > 0) {
        high = z;
      } else {
        low = z;
      }
      double step = excess / (horner(density, z) * phi);
      if (Math.abs(step) < 1e-7) {
        return z - step;
      }
      z = z - step > low && z - step < high ? z - step : (low + high) / 2;
    }
    return z;
  }

  private static double horner(double[] coefficients, double z) {
    double sum = 0;
    for (int j = coefficients.length - 1; j >= 0; j--) {
      sum = sum * z + coefficients[j];
    }
    return sum;
  }
}
