package org.harbinger.numerics.internal;

import java.util.Locale;

/** An information criterion: -2 log-likelihood plus a penalty for each parameter. */
public enum Criterion {
  AIC,
  BIC,
  HQ;

  public static Criterion named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  public double of(double logLikelihood, int parameters, int n) {
    return -2 * logLikelihood
        + parameters
            * switch (this) {
              case AIC -> 2.0;
              case BIC -> Math.log(n);
              case HQ -> 2 * Math.log(Math.log(n));
            };
  }
}
