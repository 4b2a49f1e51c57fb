package org.harbinger.models.snp;

import java.util.ArrayList;
import java.util.List;

/**
 * Where each parameter of an SNP density sits: for each series its constant and lags; for each
 * entry of R its constant, residual lags and own lags; then the polynomial, whose very first
 * coefficient is 1.
 */
final class SnpShape {
  /** Keeps the density positive at the polynomial's roots. */
  static final double FLOOR = 1e-3;

  /** What an absolute residual from before the sample is taken to be. */
  static final double USUAL_SIZE = Math.sqrt(2 / Math.PI);

  private static final double SMOOTHING = 0.01;
  private static final double SQUASH_BEYOND = 2;

  final Tuning tuning;
  final int m;

  /** The number of entries in R's lower triangle. */
  final int entries;

  final int meanWidth;
  final int scaleWidth;
  final int scaleStart;

  /** Where the fixed coefficient would sit: one before the polynomial's first free one. */
  final int polynomialStart;

  final Hermite hermite;
  final int[][] lagTerms;

  SnpShape(Tuning tuning, int m) {
    this.tuning = tuning;
    this.m = m;
    entries = m * (m + 1) / 2;
    meanWidth = 1 + m * tuning.lu();
    scaleWidth = 1 + m * tuning.lr() + tuning.lg();
    scaleStart = m * meanWidth;
    polynomialStart = scaleStart + entries * scaleWidth - 1;
    hermite = new Hermite(m, tuning.kz(), tuning.iz());
    lagTerms = Terms.of(m * tuning.lp(), tuning.kx(), tuning.ix());
  }

  int size() {
    return polynomialStart + hermite.size() * lagTerms.length;
  }

  static int entry(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  /**
   * Leaves values within two standard deviations alone, and lets larger ones grow only as a
   * logarithm.
   */
  static double squash(double u) {
    return Math.abs(u) <= SQUASH_BEYOND
        ? u
        : Math.copySign(SQUASH_BEYOND + Math.log1p(Math.abs(u) - SQUASH_BEYOND), u);
  }

  static double smoothAbs(double residual) {
    return Math.sqrt(residual * residual + SMOOTHING);
  }

  /** Evaluates the terms in the lags, which stand newest first from an offset. */
  void lagTerms(double[] lags, int offset, double[] into, int at) {
    for (int k = 0; k < lagTerms.length; k++) {
      double product = 1;
      for (int variable : lagTerms[k]) {
        product *= lags[offset + variable];
      }
      into[at + k] = product;
    }
  }

  /** Evaluates the polynomial's coefficients, given the terms in the lags. */
  void coefficients(double[] theta, double[] terms, int at, double[] into) {
    for (int h = 0; h < into.length; h++) {
      double sum = h == 0 ? 1 : 0;
      for (int k = h == 0 ? 1 : 0; k < lagTerms.length; k++) {
        sum += theta[polynomialStart + h * lagTerms.length + k] * terms[at + k];
      }
      into[h] = sum;
    }
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= m; i++) {
      names.add("mean" + i + ":const");
      for (int k = 0; k < m * tuning.lu(); k++) {
        names.add("mean" + i + ":y" + (k % m + 1) + ".L" + (k / m + 1));
      }
    }
    for (int i = 1; i <= m; i++) {
      for (int j = 1; j <= i; j++) {
        String entry = "scale" + i + "." + j;
        names.add(entry + ":const");
        for (int k = 0; k < m * tuning.lr(); k++) {
          names.add(entry + ":e" + (k % m + 1) + ".L" + (k / m + 1));
        }
        for (int lag = 1; lag <= tuning.lg(); lag++) {
          names.add(entry + ":own.L" + lag);
        }
      }
    }
    for (int k = 1; k < hermite.size() * lagTerms.length; k++) {
      names.add(
          "poly:"
              + Terms.name("z", hermite.terms[k / lagTerms.length])
              + "|"
              + Terms.name("x", lagTerms[k % lagTerms.length]));
    }
    return names;
  }
}
