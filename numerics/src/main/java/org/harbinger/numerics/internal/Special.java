package org.harbinger.numerics.internal;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Special functions, from Commons Math. */
public final class Special {
  public static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private Special() {}

  public static double logGamma(double x) {
    return Gamma.logGamma(x);
  }

  public static double digamma(double x) {
    return Gamma.digamma(x);
  }

  public static double normalQuantile(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }
}
