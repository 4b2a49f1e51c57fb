package org.harbinger.models.sv;

import java.util.List;

/** The parameters. Without volume, the last three are unused. */
record Theta(double mu, double phi, double sigma2, double m0, double m1, double c) {
  static final List<String> NAMES = List.of("mu", "phi", "sigma2", "m0", "m1", "c");

  static Theta of(double[] v) {
    return new Theta(v[0], v[1], v[2], v[3], v[4], v[5]);
  }

  double[] values() {
    return new double[] {mu, phi, sigma2, m0, m1, c};
  }

  /** Returns the parameters on scales without bounds. */
  double[] unbounded() {
    return new double[] {
      mu,
      0.5 * Math.log((1 + phi) / (1 - phi)),
      Math.log(sigma2),
      Math.log(m0),
      Math.log(m1),
      Math.log(c)
    };
  }

  /** Moves the leading parameters by steps on those scales. */
  Theta moved(double[] steps) {
    double[] free = unbounded();
    double[] next = values();
    for (int k = 0; k < steps.length; k++) {
      next[k] =
          k == 0
              ? free[k] + steps[k]
              : k == 1 ? Math.tanh(free[k] + steps[k]) : Math.exp(free[k] + steps[k]);
    }
    return of(next);
  }

  /** Returns the log density of a path under the stationary AR(1), up to a constant. */
  double logPathDensity(double[] h) {
    return 0.5
        * (Math.log(1 - phi * phi)
            - h.length * Math.log(sigma2)
            - squaredShocks(h, 0, h.length) / sigma2);
  }

  /** Returns the sum of the squared shocks that involve the states {@code from <= t < to}. */
  double squaredShocks(double[] h, int from, int to) {
    double sum = from == 0 ? (1 - phi * phi) * (h[0] - mu) * (h[0] - mu) : 0;
    for (int t = Math.max(1, from); t < Math.min(h.length, to + 1); t++) {
      double shock = h[t] - mu - phi * (h[t - 1] - mu);
      sum += shock * shock;
    }
    return sum;
  }
}
