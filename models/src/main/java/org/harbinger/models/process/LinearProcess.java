package org.harbinger.models.process;

import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/** The process {@code linear}: y_t = φ y_(t-1) + u_t drives x_t = b y_(t-1) + e_t. */
public final class LinearProcess extends Plugin<DataProcess> {
  private static final Option<Double> PHI =
      Option.real("phi", "the persistence of the driver y").withDefault(0.0);
  private static final Option<Double> B =
      Option.real("b", "the strength of the link").withDefault(0.2);

  public LinearProcess() {
    super(DataProcess.class, "linear", "An AR(1) series y drives the mean of x", PHI, B);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    double phi = options.get(PHI);
    double b = options.get(B);
    return new PairProcess(
        (x, y, random) -> {
          for (int t = 1; t < x.length; t++) {
            y[t] = phi * y[t - 1] + random.nextGaussian();
            x[t] = b * y[t - 1] + random.nextGaussian();
          }
        },
        b != 0);
  }
}
