package org.harbinger.api.causality;

import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Table;

/** What a resampler may use. Harbinger implements this; it may gain methods. */
public interface ResampleContext {
  /** Returns a generator for set-up, such as breaking ties. Every call starts the same sequence. */
  RandomGenerator random();

  /**
   * Changes the residuals of the fitted prefilters, rebuilds data from them, and filters those
   * afresh.
   *
   * @return the new series after all prefilters
   * @throws EstimationException if a prefilter cannot be fitted to the new data
   */
  Table refit(UnaryOperator<Table> changeResiduals);
}
