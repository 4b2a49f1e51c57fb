package org.harbinger.statistics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.harbinger.api.Diagnostic;
import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.numerics.internal.Tails;

/**
 * The diagnostic {@code ljung-box}: N (N + 2) Σ r_k² / (N - k), against chi-squared (Ljung and Box
 * 1978).
 */
public final class LjungBox extends Plugin<Diagnostic> {
  private static final Option<Integer> LAGS =
      Option.integer("lags", 1, 100_000, "autocorrelations; if not given, 10");

  public LjungBox() {
    super(Diagnostic.class, "ljung-box", "Ljung-Box test", LAGS);
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Ljung, G. M. and Box, G. E. P. (1978). On a measure of lack of fit in time series models."
            + " Biometrika 65, 297-303.");
  }

  @Override
  public Diagnostic create(Options options, PluginContext context) {
    return new SimpleDiagnostic(
        "no autocorrelation",
        (y, settings) -> {
          int lags = SimpleDiagnostic.lags(y, options.find(LAGS), 10, settings);
          double[] values = y.toArray();
          double n = values.length;
          return Tails.chiSquared(
              IntStream.rangeClosed(1, lags)
                  .mapToDouble(
                      k ->
                          n
                              * (n + 2)
                              * Math.pow(HacVariance.laggedProduct(values, k) / n, 2)
                              / (n - k))
                  .sum(),
              lags);
        });
  }
}
