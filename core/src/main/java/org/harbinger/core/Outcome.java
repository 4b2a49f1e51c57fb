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

/** The result of one cell. */
record Outcome(
    Spec statistic,
    String cause,
    String effect,
    List<String> given,
    Lags lags,
    OptionalDouble radius,
    int n,
    Optional<Spec> variance,
    OptionalDouble estimate,
    Optional<Significance> significance,
    Optional<String> note,
    Map<String, Double> details,
    List<String> cautions)
    implements CausalityResult {

  static Outcome tooShort(Cell cell) {
    return of(
        cell,
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.of(
            "the series is too short for these lags: "
                + cell.n()
                + " points are left, and "
                + Cell.LEAST_POINTS
                + " are needed"),
        Map.of(),
        List.of());
  }

  static Outcome of(Cell cell, Embedding embedding, Estimate estimate) {
    if (estimate.undefinedReason().isPresent()) {
      return of(
          cell,
          OptionalDouble.empty(),
          Optional.empty(),
          estimate.undefinedReason(),
          estimate.details(),
          List.of());
    }
    Map<String, Double> details = new LinkedHashMap<>(estimate.details());
    VarianceEstimator variance = cell.method().variance();
    if (variance != null) {
      details.putAll(variance.details(embedding));
    }
    OptionalDouble value = OptionalDouble.of(estimate.value());
    try {
      return of(
          cell,
          value,
          cell.method().test(estimate, embedding),
          Optional.empty(),
          details,
          estimate.warnings());
    } catch (EstimationException e) {
      return of(
          cell, value, Optional.empty(), Optional.ofNullable(e.getMessage()), details, List.of());
    }
  }

  private static Outcome of(
      Cell cell,
      OptionalDouble estimate,
      Optional<Significance> significance,
      Optional<String> note,
      Map<String, Double> details,
      List<String> cautions) {
    return new Outcome(
        cell.method().spec(),
        cell.direction().cause(),
        cell.direction().effect(),
        List.of(),
        cell.lags(),
        Double.isNaN(cell.radius()) ? OptionalDouble.empty() : OptionalDouble.of(cell.radius()),
        cell.n(),
        Optional.ofNullable(cell.method().varianceSpec()),
        estimate,
        significance,
        note,
        Collections.unmodifiableMap(details),
        cautions);
  }
}
