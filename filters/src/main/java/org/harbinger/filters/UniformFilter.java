package org.harbinger.filters;

import java.util.Arrays;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Series;
import org.harbinger.api.filter.Prefilter;

/**
 * The prefilter {@code uniform}: (mid-rank - 1/2) / N. Tied values share a rank: ranking them in
 * time order would give tied series a common trend, and so false causality.
 */
public final class UniformFilter extends Plugin<Prefilter> {
  public UniformFilter() {
    super(Prefilter.class, "uniform", "Uniform marginals, by mid-ranks");
  }

  @Override
  public Prefilter create(Options options, PluginContext context) {
    return (table, columns, run) -> Transforms.each(table, columns, UniformFilter::midRanks);
  }

  private static double[] midRanks(Series column) {
    double[] sorted = column.toArray();
    Arrays.sort(sorted);
    double[] ranks = new double[sorted.length];
    Arrays.setAll(
        ranks,
        t ->
            (countBelow(sorted, column.get(t))
                    + (double) countBelow(sorted, Math.nextUp(column.get(t))))
                / (2.0 * sorted.length));
    return ranks;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
