package org.harbinger.models.snp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.model.Fit;
import org.harbinger.api.model.SearchStep;
import org.harbinger.numerics.internal.Criterion;

/**
 * Grows an SNP density one order at a time, for as long as BIC falls: the mean, the scale, the
 * shape, then its lags.
 */
final class SnpSearch {
  /** Orders tried past the best one, since a single lag often adds nothing. */
  private static final int PATIENCE = 2;

  private static final int MOST_LAGS = 20;

  private final SnpFitter fitter;
  private final Map<String, Integer> fixed;
  private final List<SearchStep> path = new ArrayList<>();
  private SnpFitter.Peak best;

  /** Searches the orders that are not fixed. */
  SnpSearch(SnpFitter fitter, Map<String, Integer> fixed) {
    this.fitter = fitter;
    this.fixed = fixed;
    Tuning start =
        new Tuning(
            0,
            fixed.getOrDefault("lg", 0) > 0 ? 1 : 0,
            0,
            1,
            fixed.getOrDefault("kx", 0) > 0 ? 4 : 0,
            0,
            fixed.getOrDefault("lp", 1) > 1 ? 1 : 0,
            0);
    start = start.kx() > 0 ? start.with("kz", 4) : start;
    for (Map.Entry<String, Integer> order : fixed.entrySet()) {
      start = start.with(order.getKey(), order.getValue());
    }
    start
        .defect()
        .ifPresent(
            reason -> {
              throw new InputException("In snp, " + reason + ".");
            });
    best = fitter.fit(start, null);
    record(best, "start");
  }

  Fit run() {
    grow("lu", 1, MOST_LAGS);
    if (!fixed.containsKey("lg")) {
      attempt(tuning().with("lr", fixed.getOrDefault("lr", 1)).with("lg", 1));
    }
    grow("lr", 1, MOST_LAGS);
    // Degrees below four add little that the mean and scale do not already give.
    grow("kz", 4, 8);
    grow("kx", 1, 1);
    grow("lp", 2, 4);
    grow("kx", 2, 2);
    return fitter.describe(best).withSearch(path);
  }

  private Tuning tuning() {
    return best.density().shape.tuning;
  }

  private void grow(String order, int least, int most) {
    int misses = 0;
    for (int value = Math.max(least, tuning().get(order) + 1);
        value <= most && misses < PATIENCE && !fixed.containsKey(order);
        value++) {
      misses = attempt(tuning().with(order, value)) ? 0 : misses + 1;
    }
  }

  private boolean attempt(Tuning candidate) {
    if (candidate.defect().isPresent()) {
      return false;
    }
    try {
      SnpFitter.Peak peak =
          fitter.fit(candidate, best.density().shape.tuning.lg() == candidate.lg() ? best : null);
      boolean better = bic(peak) < bic(best);
      record(peak, better ? "kept" : "");
      best = better ? peak : best;
      return better;
    } catch (InputException | EstimationException e) {
      path.add(
          SearchStep.of(
              candidate.toString(),
              e instanceof InputException ? "too many parameters" : "did not converge"));
      return false;
    }
  }

  private double bic(SnpFitter.Peak peak) {
    return Criterion.BIC.of(peak.logLikelihood(), peak.density().theta.length, fitter.n);
  }

  private void record(SnpFitter.Peak peak, String verdict) {
    path.add(
        SearchStep.of(peak.density().shape.tuning.toString(), verdict)
            .withFit(peak.density().theta.length, peak.logLikelihood(), bic(peak)));
  }
}
