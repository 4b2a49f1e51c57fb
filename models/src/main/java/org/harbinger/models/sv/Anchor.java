package org.harbinger.models.sv;

import java.util.Arrays;

/**
 * A path near the posterior mean of the states, around which likelihoods are expanded. It is fixed
 * after warm-up.
 */
final class Anchor {
  final double[] path;
  final double[] variance;

  Anchor(double[] start) {
    path = start.clone();
    variance = Arrays.stream(path).map(Math::exp).toArray();
  }

  void moveToward(double[] h, double weight) {
    for (int t = 0; t < h.length; t++) {
      path[t] += weight * (h[t] - path[t]);
      variance[t] = Math.exp(path[t]);
    }
  }

  void set(double[] h) {
    System.arraycopy(h, 0, path, 0, h.length);
    for (int t = 0; t < h.length; t++) {
      variance[t] = Math.exp(h[t]);
    }
  }
}
