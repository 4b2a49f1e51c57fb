package org.harbinger.statistics;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.harbinger.api.Option;
import org.harbinger.api.Options;

/** The automatic radius min(cap, scale n^-rate) of Diks and Panchenko's (9), as plug-in options. */
final class RadiusRule {
  final Option<Double> scale;
  final Option<Double> rate;
  final Option<Double> cap =
      Option.positive("cap", "the largest automatic radius").withDefault(1.5);

  RadiusRule(double defaultScale, double defaultRate) {
    scale =
        Option.positive("scale", "the automatic radius is min(cap, scale * n^-rate)")
            .withDefault(defaultScale);
    rate =
        Option.positive("rate", "how fast the automatic radius shrinks with n")
            .withDefault(defaultRate);
  }

  IntFunction<OptionalDouble> with(Options options) {
    double factor = options.get(scale);
    double exponent = -options.get(rate);
    double largest = options.get(cap);
    return n -> OptionalDouble.of(Math.min(largest, factor * StrictMath.pow(n, exponent)));
  }
}
