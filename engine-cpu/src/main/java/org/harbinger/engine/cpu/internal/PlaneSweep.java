package org.harbinger.engine.cpu.internal;

import java.util.List;
import org.harbinger.api.engine.Coordinate;

/**
 * One dimension by prefix sums, in O(n); two by a sliding window over a Fenwick tree, in O(n log
 * n).
 */
final class PlaneSweep {
  private PlaneSweep() {}

  static void answer(Query query, RankCache cache) {
    List<Coordinate> coordinates = query.subspace.coordinates();
    double radius = query.subspace.radius();
    PointOrder order = PointOrder.byRank(coordinates.get(0), cache);
    Ranks.Intervals window = cache.of(coordinates.get(0).series()).within(radius);
    int[] weights = query.weightsIn(order);
    query.finish(
        order,
        coordinates.size() == 1
            ? line(window, weights)
            : plane(window, order.axis(coordinates.get(1), radius, cache), weights));
  }

  private static long[] line(Ranks.Intervals window, int[] weights) {
    long[] below = new long[weights.length + 1];
    long running = 0;
    for (int r = 0; r < weights.length; r++) {
      running += weights[r];
      below[r + 1] = running;
    }
    long[] sums = new long[weights.length];
    for (int r = 0; r < sums.length; r++) {
      sums[r] = below[window.high[r]] - below[window.low[r]];
    }
    return sums;
  }

  private static long[] plane(Ranks.Intervals window, Axis other, int[] weights) {
    long[] sums = new long[weights.length];
    long[] tree = new long[other.universe + 1];
    int entered = 0;
    int left = 0;
    for (int r = 0; r < sums.length; r++) {
      for (; entered < window.high[r]; entered++) {
        update(tree, other.rank[entered], weights[entered]);
      }
      for (; left < window.low[r]; left++) {
        update(tree, other.rank[left], -weights[left]);
      }
      sums[r] = below(tree, other.high[r]) - below(tree, other.low[r]);
    }
    return sums;
  }

  private static void update(long[] tree, int rank, int weight) {
    for (int node = rank + 1; weight != 0 && node < tree.length; node += node & -node) {
      tree[node] += weight;
    }
  }

  private static long below(long[] tree, int rank) {
    long sum = 0;
    for (int node = rank; node > 0; node &= node - 1) {
      sum += tree[node];
    }
    return sum;
  }
}
