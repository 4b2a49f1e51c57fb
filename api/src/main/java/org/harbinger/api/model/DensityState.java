package org.harbinger.api.model;

import java.util.random.RandomGenerator;

/**
 * What a density remembers of the past, and the density of the next observation that follows from
 * it. Arrays have one entry per column. Not thread-safe; its methods should not allocate.
 */
public interface DensityState {
  /** Moves on by one observation. */
  void observe(double[] observation);

  double logDensity(double[] observation);

  /** Writes the next observation's mean, and its covariance matrix row by row. */
  void moments(double[] mean, double[] covariance);

  /** Draws the next observation, without moving on. */
  void draw(RandomGenerator random, double[] observation);

  /** Becomes equal to another state of the same density. */
  void copyFrom(DensityState other);
}
