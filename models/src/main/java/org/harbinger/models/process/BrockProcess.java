package org.harbinger.models.process;

import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/**
 * The process {@code brock}: x_t = β y_(t-q) x_(t-p) + e_t, with iid normal y and e (Baek and Brock
 * 1992, (1)).
 */
public final class BrockProcess extends Plugin<DataProcess> {
  private static final Option<Double> BETA =
      Option.real("beta", "the strength of the link").withDefault(0.5);
  private static final Option<Integer> P =
      Option.integer("p", 1, 100, "the lag of x").withDefault(1);
  private static final Option<Integer> Q =
      Option.integer("q", 1, 100, "the lag of y").withDefault(1);

  public BrockProcess() {
    super(DataProcess.class, "brock", "y predicts x, with no linear trace", BETA, P, Q);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    double beta = options.get(BETA);
    int p = options.get(P);
    int q = options.get(Q);
    return new PairProcess(
        (x, y, random) -> {
          for (int t = Math.max(p, q); t < x.length; t++) {
            y[t] = random.nextGaussian();
            x[t] = beta * y[t - q] * x[t - p] + random.nextGaussian();
          }
        },
        beta != 0);
  }
}
