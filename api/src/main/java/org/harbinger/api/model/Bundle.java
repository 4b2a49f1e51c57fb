package org.harbinger.api.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One moment's baseline profiles from many of the sample's histories. Harbinger implements this; it
 * may gain methods.
 */
public interface Bundle {
  String column();

  String moment();

  List<double[]> profiles();

  /** Returns, by step, the distance between the profiles' 5% and 95% quantiles. */
  double[] width();

  /**
   * Returns the steps that the width takes to halve; empty if it is zero or does not within the
   * horizon.
   */
  OptionalDouble halfLife();
}
