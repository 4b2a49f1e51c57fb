package org.harbinger.core;

import org.harbinger.api.causality.Lags;

/** One test of a grid. The radius is NaN for a statistic without one. */
record Cell(Method method, Direction direction, Lags lags, double radius, int n) {
  /** Fewer points than this give a number, but nothing that could be called a test. */
  static final int LEAST_POINTS = 10;

  boolean isTooShort() {
    return n < LEAST_POINTS;
  }
}
