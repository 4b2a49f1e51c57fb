package org.harbinger.api.causality;

import java.util.Map;
import org.harbinger.api.EstimationException;

/** Extension point: an estimator of V in sqrt(n) (estimate - truth) -&gt; N(0, V). */
@FunctionalInterface
public interface VarianceEstimator {
  /**
   * Returns V. One that is not positive makes the test undefined.
   *
   * @throws EstimationException if V is not defined for this sample
   */
  double variance(Estimate estimate, Embedding embedding);

  /** Returns what it needs of a statistic. Statistics that lack it are refused up front. */
  default VarianceBasis basis() {
    return VarianceBasis.SCORES;
  }

  /** Returns the settings that it really uses for an embedding, such as a bandwidth. */
  default Map<String, Double> details(Embedding embedding) {
    return Map.of();
  }
}
