package org.harbinger.models.process;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.harbinger.api.InputException;
import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/** The process {@code iid}: two independent series of independent draws. */
public final class IidProcess extends Plugin<DataProcess> {
  private static final Option<Integer> DF =
      Option.integer(
          "df", 1, 1000, "Student's t with these degrees of freedom; if not given, normal");
  private static final Option<Double> ZEROS =
      Option.real("zeros", "the share of values that are set to zero").withDefault(0.0);

  public IidProcess() {
    super(
        DataProcess.class, "iid", "Independent noise: normal or t, perhaps with zeros", DF, ZEROS);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    int degrees = options.find(DF).orElse(0);
    double zeros = options.get(ZEROS);
    if (zeros < 0 || zeros >= 1) {
      throw new InputException("iid's zeros must be at least 0 and below 1, not " + zeros + ".");
    }
    return new PairProcess(
        (x, y, random) -> {
          for (double[] series : List.of(x, y)) {
            Arrays.setAll(series, t -> random.nextDouble() < zeros ? 0 : draw(degrees, random));
          }
        },
        false);
  }

  private static double draw(int degrees, RandomGenerator random) {
    double squares = 0;
    for (int i = 0; i < degrees; i++) {
      squares += Math.pow(random.nextGaussian(), 2);
    }
    return random.nextGaussian() / (degrees == 0 ? 1 : Math.sqrt(squares / degrees));
  }
}
