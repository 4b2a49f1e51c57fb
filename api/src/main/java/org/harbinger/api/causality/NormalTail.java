package org.harbinger.api.causality;

/** The logarithm of the normal right tail, far beyond where the tail itself underflows. */
final class NormalTail {
  private static final double LOG_ROOT_TWO_PI = 0.5 * StrictMath.log(2 * Math.PI);
  private static final double SERIES_LIMIT = 2.5;

  private NormalTail() {}

  /**
   * Uses Abramowitz and Stegun's series 26.2.11 near zero and continued fraction 26.2.14 beyond.
   */
  static double log(double z) {
    double logDensity = -0.5 * z * z - LOG_ROOT_TWO_PI;
    if (Math.abs(z) < SERIES_LIMIT) {
      double sum = z;
      double term = z;
      for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
        term *= z * z / odd;
        sum += term;
      }
      return StrictMath.log(0.5 - sum * StrictMath.exp(logDensity));
    }
    double fraction = Math.abs(z);
    for (int k = 12 + (int) (500 / (z * z)); k > 0; k--) {
      fraction = Math.abs(z) + k / fraction;
    }
    double farTail = logDensity - StrictMath.log(fraction);
    return z > 0 ? farTail : StrictMath.log1p(-StrictMath.exp(farTail));
  }
}
