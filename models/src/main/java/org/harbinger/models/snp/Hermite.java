package org.harbinger.models.snp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harbinger.api.InputException;
import org.harbinger.numerics.internal.Matrices;

/**
 * Products of Hermite polynomials, orthonormal under the standard normal. For P = Σ a_h H_h the
 * integral of P² φ is then Σ a_h², and moments follow from z H_k = sqrt(k + 1) H_(k+1) + sqrt(k)
 * H_(k-1).
 */
final class Hermite {
  final int degree;
  final int[][] terms;

  /** Each term's degree in each variable. */
  final int[][] powers;

  private final int m;
  private final double[] roots;
  private final Form[] firstMoments;
  private final Form[] secondMoments;

  /** A sparse quadratic form in the coefficients. */
  private final class Form {
    private final int[] pairs;
    private final double[] weights;

    /** Makes the form for the expectation of the product of some variables. */
    Form(int... factors) {
      pairs =
          IntStream.range(0, size() * size()).filter(pair -> weight(pair, factors) != 0).toArray();
      weights = Arrays.stream(pairs).mapToDouble(pair -> weight(pair, factors)).toArray();
      Arrays.setAll(pairs, k -> (pairs[k] / size()) << 16 | (pairs[k] % size()));
    }

    private double weight(int pair, int[] factors) {
      double product = 1;
      for (int v = 0; v < m && product != 0; v++) {
        int power = 0;
        for (int factor : factors) {
          power += factor == v ? 1 : 0;
        }
        product *= moment(powers[pair / size()][v], powers[pair % size()][v], power);
      }
      return product;
    }

    double of(double[] a) {
      double sum = 0;
      for (int k = 0; k < pairs.length; k++) {
        sum += weights[k] * a[pairs[k] >>> 16] * a[pairs[k] & 0xffff];
      }
      return sum;
    }
  }

  Hermite(int m, int degree, int dropped) {
    this.m = m;
    this.degree = degree;
    terms = Terms.of(m, degree, dropped);
    if (terms.length > 1000) {
      throw new InputException(
          "The SNP polynomial in " + m + " series has too many parameters; lower kz, or raise iz.");
    }
    powers = new int[terms.length][m];
    for (int h = 0; h < terms.length; h++) {
      for (int variable : terms[h]) {
        powers[h][variable]++;
      }
    }
    roots = IntStream.rangeClosed(0, degree + 1).mapToDouble(Math::sqrt).toArray();
    firstMoments = IntStream.range(0, m).mapToObj(Form::new).toArray(Form[]::new);
    secondMoments =
        IntStream.range(0, m * m).mapToObj(k -> new Form(k / m, k % m)).toArray(Form[]::new);
  }

  /** Returns E(z^power H_j H_k). */
  private static double moment(int j, int k, int power) {
    if (power == 0) {
      return j == k ? 1 : 0;
    }
    return Math.sqrt(k + 1) * moment(j, k + 1, power - 1)
        + (k == 0 ? 0 : Math.sqrt(k) * moment(j, k - 1, power - 1));
  }

  int size() {
    return terms.length;
  }

  /** Fills H_0(z) to H_degree(z). */
  void evaluate(double z, double[] values) {
    values[0] = 1;
    for (int k = 1; k <= degree; k++) {
      values[k] = (z * values[k - 1] - (k > 1 ? roots[k - 1] * values[k - 2] : 0)) / roots[k];
    }
  }

  /** Returns one term, given each variable's polynomials. */
  double term(int h, double[][] values) {
    double product = 1;
    for (int v = 0; v < m; v++) {
      product *= values[v][powers[h][v]];
    }
    return product;
  }

  /** Returns a term's derivative by one variable. */
  double slope(int h, double[][] values, int variable) {
    double product = roots[powers[h][variable]];
    for (int v = 0; v < m && product != 0; v++) {
      product *= values[v][powers[h][v] - (v == variable ? 1 : 0)];
    }
    return product;
  }

  /** Writes the mean and covariance of z under the density proportional to (P² + floor) φ. */
  void moments(double[] a, double[] mean, double[] covariance) {
    double norm = SnpShape.FLOOR + Matrices.dot(a, a);
    for (int i = 0; i < m; i++) {
      mean[i] = firstMoments[i].of(a) / norm;
      for (int j = 0; j <= i; j++) {
        covariance[i * m + j] =
            (secondMoments[i * m + j].of(a) + (i == j ? SnpShape.FLOOR : 0)) / norm
                - mean[i] * mean[j];
        covariance[j * m + i] = covariance[i * m + j];
      }
    }
  }
}
