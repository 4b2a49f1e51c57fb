package org.harbinger.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harbinger.api.Diagnostic;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.Significance;
import org.harbinger.numerics.internal.Fourier;

/**
 * The diagnostic {@code periodogram}: the largest gap between the cumulative periodogram and a
 * straight line (Durbin 1969). For white noise its m - 1 inner points are ordered uniform draws, so
 * the p-value is Kolmogorov's, with Stephens's (1970) correction for sample size.
 */
public final class CumulativePeriodogram extends Plugin<Diagnostic> {
  public CumulativePeriodogram() {
    super(Diagnostic.class, "periodogram", "Durbin's cumulative periodogram test");
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Durbin, J. (1969). Tests for serial correlation in regression analysis based on the"
            + " periodogram of least-squares residuals. Biometrika 56, 1-15.");
  }

  @Override
  public Diagnostic create(Options options, PluginContext context) {
    return new SimpleDiagnostic(
        "white noise",
        (y, settings) -> {
          SimpleDiagnostic.requireLength(y, 12);
          int m = (y.length() - 1) / 2;
          double[] power = Fourier.periodogram(y.toArray());
          double total = Arrays.stream(power, 1, m + 1).sum();
          if (total < 1e-9 * y.length()) {
            throw new EstimationException("the series only alternates");
          }
          double share = 0;
          double gap = 0;
          for (int j = 1; j < m; j++) {
            share += power[j] / total;
            gap = Math.max(gap, Math.max(j / (m - 1.0) - share, share - (j - 1) / (m - 1.0)));
          }
          double root = Math.sqrt(m - 1.0);
          double squared = Math.pow(gap * (root + 0.12 + 0.11 / root), 2);
          double series =
              IntStream.rangeClosed(1, 200)
                  .mapToDouble(k -> (k % 2 == 1 ? 2 : -2) * Math.exp(-2 * (k * k - 1.0) * squared))
                  .sum();
          return Significance.ofLog(gap, Math.min(0, Math.log(series) - 2 * squared));
        });
  }
}
