package org.harbinger.api;

/**
 * Summary statistics of a series; NaN where one is not defined. Harbinger implements this; it may
 * gain methods.
 */
public interface SeriesSummary {
  String name();

  int n();

  double mean();

  /** Returns the standard deviation, with divisor n - 1. */
  double standardDeviation();

  double skewness();

  /** Returns the kurtosis, which is 3 for a normal distribution. */
  double kurtosis();

  /**
   * Returns a quantile, interpolated between the sorted values: 0 is the least and 1 the greatest.
   */
  double quantile(double probability);

  /** Returns the share of values that equal another. */
  double tieShare();

  double zeroShare();
}
