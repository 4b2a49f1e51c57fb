package org.harbinger.numerics.internal;

import org.jspecify.annotations.Nullable;

/** A log-likelihood with its analytic gradient. */
@FunctionalInterface
public interface Objective {
  /**
   * Returns the value, or anything not finite where it is undefined; fills the gradient if one is
   * given.
   */
  double at(double[] parameters, double @Nullable [] gradient);
}
