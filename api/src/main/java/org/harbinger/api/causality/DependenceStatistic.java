package org.harbinger.api.causality;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.harbinger.api.Execution;
import org.harbinger.api.Spec;
import org.harbinger.api.engine.NeighbourSearch;

/** Extension point: a measure of how much the cause's past says about the effect's future. */
public interface DependenceStatistic {
  /**
   * Estimates the measure for each embedding, in order. Large values speak against the null. Where
   * it is not defined, return {@link Estimate#undefined}: the other embeddings then stand.
   */
  List<Estimate> estimate(List<Embedding> embeddings, NeighbourSearch search, Execution execution);

  /** Returns the radius for n points when the user names none; empty if the statistic has none. */
  default OptionalDouble automaticRadius(int n) {
    return OptionalDouble.of(1.5);
  }

  /** Returns what its estimates offer a variance estimator. */
  default Set<VarianceBasis> varianceBases() {
    return Set.of(VarianceBasis.SCORES);
  }

  /** Returns the variance estimator to use when the user names none; empty if it needs none. */
  default Optional<Spec> defaultVariance() {
    return Optional.of(Spec.parse("hac"));
  }
}
