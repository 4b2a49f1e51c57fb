package org.harbinger.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Spec;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Estimate;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.causality.Significance;
import org.harbinger.api.causality.VarianceEstimator;
import org.jspecify.annotations.Nullable;

/** The result of one cell. Its analysis fills it in, and does not change it once it is returned. */
final class Outcome implements CausalityResult {
  final Cell cell;
  int n;
  double estimate = Double.NaN;
  @Nullable Significance significance;
  @Nullable String note;
  Map<String, Double> details = new LinkedHashMap<>();
  List<String> cautions = List.of();
  double resampled = Double.NaN;
  double grid = Double.NaN;
  double adjusted = Double.NaN;

  /**
   * The value that replicates are ranked against, and the first of them, for a study that pools
   * replicates.
   */
  double pivot = Double.NaN;

  double firstReplicate = Double.NaN;
  int firstRow;

  Outcome(Cell cell) {
    this.cell = cell;
    n = cell.n();
  }

  static Outcome undefined(Cell cell, String reason) {
    Outcome outcome = new Outcome(cell);
    outcome.note = reason;
    return outcome;
  }

  static Outcome of(Cell cell, Embedding embedding, Estimate estimate) {
    Outcome outcome = new Outcome(cell);
    outcome.n = estimate.points().orElse(cell.n());
    outcome.details.putAll(estimate.details());
    try {
      outcome.estimate = estimate.value();
      VarianceEstimator variance = cell.method().variance();
      if (variance != null) {
        outcome.details.putAll(variance.details(embedding));
      }
      outcome.significance = cell.method().test(estimate, embedding).orElse(null);
      outcome.cautions = estimate.warnings();
    } catch (EstimationException e) {
      outcome.note = e.getMessage();
    }
    return outcome;
  }

  static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public Spec statistic() {
    return cell.method().spec();
  }

  @Override
  public String cause() {
    return cell.direction().cause();
  }

  @Override
  public String effect() {
    return cell.direction().effect();
  }

  @Override
  public List<String> given() {
    return cell.direction().given();
  }

  @Override
  public Lags lags() {
    return cell.lags();
  }

  @Override
  public OptionalDouble radius() {
    return optional(cell.radius());
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public Optional<Spec> variance() {
    return Optional.ofNullable(cell.method().varianceSpec());
  }

  @Override
  public OptionalDouble estimate() {
    return optional(estimate);
  }

  @Override
  public Optional<Significance> significance() {
    return Optional.ofNullable(significance);
  }

  @Override
  public OptionalDouble resampledPValue() {
    return optional(resampled);
  }

  @Override
  public OptionalDouble gridPValue() {
    return optional(grid);
  }

  @Override
  public OptionalDouble pValue() {
    return optional(
        note != null
            ? Double.NaN
            : Double.isNaN(resampled) && significance != null ? significance.pValue() : resampled);
  }

  @Override
  public OptionalDouble adjustedPValue() {
    return optional(adjusted);
  }

  @Override
  public int firstRow() {
    return firstRow;
  }

  @Override
  public int rows() {
    return cell.rows();
  }

  @Override
  public Optional<String> note() {
    return Optional.ofNullable(note);
  }

  @Override
  public Map<String, Double> details() {
    return Collections.unmodifiableMap(details);
  }
}
