package org.example.logratio;

import java.util.List;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DependenceStatistic;
import org.harbinger.api.causality.Estimate;
import org.harbinger.api.engine.Tally;
import org.jspecify.annotations.NullMarked;

/** The statistic ln(C(XYZ) C(Y) / (C(XY) C(YZ))), where C is the share of neighbouring pairs. */
@NullMarked
public final class LogRatio extends Plugin<DependenceStatistic> {
  /** The sign of each logarithm, in the order Y, XY, YZ, XYZ of {@code Embedding.subspaces()}. */
  private static final int[] SIGNS = {1, -1, -1, 1};

  public LogRatio() {
    super(DependenceStatistic.class, "log-ratio", "Log ratio of correlation integrals");
  }

  @Override
  public DependenceStatistic create(Options options, PluginContext context) {
    return (embeddings, search, execution) ->
        embeddings.stream()
            .map(each -> estimate(search.counts(each.subspaces(), execution)))
            .toList();
  }

  private static Estimate estimate(List<Tally> counts) {
    int n = counts.get(0).size();
    long all = counts.get(3).total();
    if (all == 0 || all == counts.get(1).total() || all == counts.get(2).total()) {
      return Estimate.undefined("the radius leaves no neighbours, or separates none");
    }
    double value = 0;
    double[] scores = new double[n];
    for (int s = 0; s < SIGNS.length; s++) {
      double mean = (double) counts.get(s).total() / n;
      value += SIGNS[s] * Math.log(mean);
      for (int i = 0; i < n; i++) {
        // A point's influence on a U-statistic of order two is twice its own share.
        scores[i] += 2 * SIGNS[s] * counts.get(s).get(i) / mean;
      }
    }
    return Estimate.of(value).withScores(scores);
  }
}
