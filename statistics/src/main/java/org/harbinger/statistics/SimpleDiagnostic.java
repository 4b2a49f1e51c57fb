package org.harbinger.statistics;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.harbinger.api.Diagnostic;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Significance;
import org.harbinger.api.engine.NeighbourSearch;
import org.harbinger.numerics.internal.LeastSquares;

/** A diagnostic of a standardised series that needs no engine. */
record SimpleDiagnostic(
    String nullHypothesis, BiFunction<Series, BiConsumer<String, Double>, Significance> formula)
    implements Diagnostic {
  @Override
  public Significance test(
      Series series,
      NeighbourSearch search,
      Execution execution,
      BiConsumer<String, Double> settings) {
    return formula.apply(series.standardized(), settings);
  }

  static void requireLength(Series series, long least) {
    if (series.length() < least) {
      throw new EstimationException("it needs at least " + least + " observations");
    }
  }

  static LeastSquares requireSound(LeastSquares fit) {
    if (fit.defect().isPresent()) {
      throw new EstimationException(fit.defect().get());
    }
    return fit;
  }

  /** Returns the given lags, or else the usual number, cut down for a short series. */
  static int lags(
      Series series, Optional<Integer> given, int usual, BiConsumer<String, Double> settings) {
    int lags = given.orElse(Math.max(1, Math.min(usual, series.length() / 5)));
    requireLength(series, 2L * lags + 8);
    settings.accept("lags", (double) lags);
    return lags;
  }
}
