package org.harbinger.models.garch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's orders, and where each parameter sits: mu, the AR terms, omega, the alphas, the gammas,
 * the betas, and 1 / nu.
 *
 * @param p the lags of the variance
 * @param q the lags of the shock
 */
record GarchShape(boolean exponential, int p, int q, int ar, boolean student) {
  static final double MEAN_ABSOLUTE_NORMAL = Math.sqrt(2 / Math.PI);

  int omega() {
    return 1 + ar;
  }

  int alpha() {
    return omega() + 1;
  }

  int gamma() {
    return alpha() + q;
  }

  int beta() {
    return gamma() + (exponential ? q : 0);
  }

  int tail() {
    return beta() + p;
  }

  int size() {
    return tail() + (student ? 1 : 0);
  }

  List<String> names() {
    return Stream.of(
            Stream.of("mu"),
            numbered("ar", ar),
            Stream.of("omega"),
            numbered("alpha", q),
            numbered("gamma", beta() - gamma()),
            numbered("beta", p),
            Stream.of("nu").limit(student ? 1 : 0))
        .flatMap(names -> names)
        .toList();
  }

  private static Stream<String> numbered(String name, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> name + i);
  }

  double persistence(double[] theta) {
    return Arrays.stream(theta, exponential ? beta() : alpha(), tail()).sum();
  }

  @Override
  public String toString() {
    return (exponential ? "EGARCH(" : "GARCH(") + p + "," + q + ")";
  }
}
