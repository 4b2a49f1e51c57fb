package org.harbinger.models.process;

import java.util.List;
import org.harbinger.api.InputException;
import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/** The process {@code independent-garch}: two independent GARCH(1,1) series of variance 1. */
public final class IndependentGarchProcess extends Plugin<DataProcess> {
  private static final Option<Double> ALPHA =
      Option.positive("alpha", "the weight of the last squared value").withDefault(0.1);
  private static final Option<Double> BETA =
      Option.positive("beta", "the weight of the last variance").withDefault(0.85);

  public IndependentGarchProcess() {
    super(DataProcess.class, "independent-garch", "Two independent GARCH(1,1) series", ALPHA, BETA);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    double alpha = options.get(ALPHA);
    double beta = options.get(BETA);
    if (alpha + beta >= 1) {
      throw new InputException("independent-garch needs alpha + beta below 1; use smaller ones.");
    }
    return new PairProcess(
        (x, y, random) -> {
          for (double[] series : List.of(x, y)) {
            double variance = 1;
            for (int t = 1; t < series.length; t++) {
              variance = 1 - alpha - beta + alpha * series[t - 1] * series[t - 1] + beta * variance;
              series[t] = Math.sqrt(variance) * random.nextGaussian();
            }
          }
        },
        false);
  }
}
