package org.harbinger.statistics;

import java.util.Optional;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Estimate;
import org.harbinger.api.causality.VarianceBasis;
import org.harbinger.api.causality.VarianceEstimator;

/**
 * The variance estimator {@code iid}: the statistic's closed form, such as Baek and Brock's (26).
 */
public final class IidVariance extends Plugin<VarianceEstimator> {
  public IidVariance() {
    super(
        VarianceEstimator.class,
        "iid",
        "Closed form for iid, mutually independent series (bb and hj)");
  }

  @Override
  public Optional<String> citation() {
    return Citations.BAEK_BROCK;
  }

  @Override
  public VarianceEstimator create(Options options, PluginContext context) {
    return new VarianceEstimator() {
      @Override
      public double variance(Estimate estimate, Embedding embedding) {
        return estimate.independenceVariance();
      }

      @Override
      public VarianceBasis basis() {
        return VarianceBasis.INDEPENDENCE;
      }
    };
  }
}
