package org.harbinger.models.process;

import java.util.function.DoubleUnaryOperator;
import org.harbinger.api.InputException;
import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.causality.DataProcess;

/**
 * Diks and Panchenko's processes: y_t has variance v(y_(t-1)) = a + b y² exp(-c y²), and x_t has
 * v(y_(t-delay)).
 */
final class ArchPair {
  static final Option<Double> A = Option.positive("a", "the least variance").withDefault(1.0);
  static final Option<Double> B = Option.real("b", "the weight of y squared").withDefault(0.4);
  static final Option<Double> C = Option.real("c", "the damping of large y").withDefault(0.0);

  private ArchPair() {}

  static DataProcess of(Options options, int delay) {
    double a = options.get(A);
    double b = options.get(B);
    double c = options.get(C);
    if (b < 0 || c < 0) {
      throw new InputException("The process's b and c must be at least 0.");
    }
    DoubleUnaryOperator deviation = y -> Math.sqrt(a + b * y * y * Math.exp(-c * y * y));
    return new PairProcess(
        (x, y, random) -> {
          for (int t = 1; t < x.length; t++) {
            y[t] = deviation.applyAsDouble(y[t - 1]) * random.nextGaussian();
            x[t] = deviation.applyAsDouble(y[t - delay]) * random.nextGaussian();
          }
        },
        b != 0);
  }
}
