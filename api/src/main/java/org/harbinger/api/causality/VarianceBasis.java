package org.harbinger.api.causality;

/** What a statistic can hand to a variance estimator. */
public enum VarianceBasis {
  /** Per-observation scores; see {@link Estimate#withScores}. */
  SCORES,
  /** A closed form for independent, identically distributed series. */
  INDEPENDENCE
}
