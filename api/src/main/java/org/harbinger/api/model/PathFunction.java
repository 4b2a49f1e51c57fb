package org.harbinger.api.model;

import java.io.Serializable;

/** A function of a stretch of a simulated path, whose expectation is traced like a moment. */
@FunctionalInterface
public interface PathFunction extends Serializable {
  /**
   * Evaluates the function. It must not keep or change its argument.
   *
   * @param stretch the observations, oldest first, each with one value per column
   */
  double of(double[][] stretch);
}
