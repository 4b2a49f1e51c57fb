package org.harbinger.engine.cpu.internal;

import java.util.BitSet;
import java.util.List;
import org.harbinger.api.Execution;

/**
 * Three dimensions in O(n^1.5 / w + n log² n) for rows of w bits, and O(n) memory.
 *
 * <p>Two axes are cut into slabs of about sqrt(n) ranks. With ends rounded down to slabs, [low,
 * high) = [⌊low⌋, ⌊high⌋) + [⌊high⌋, high) - [⌊low⌋, low). The rounded box is summed on a grid of
 * slabs while the third axis is swept. Each of the four fringes lies inside one slab, which is a
 * narrow band for the bit-parallel tiles.
 */
final class SlabSweep {
  private final Query query;
  private final RankCache cache;
  private final TileSums tiles;
  private final int slabBits;
  private final long[] sums;

  SlabSweep(Query query, RankCache cache, TileSums tiles) {
    this.query = query;
    this.cache = cache;
    this.tiles = tiles;
    sums = new long[query.subspace.size()];
    slabBits = Math.max(6, (Integer.SIZE - Integer.numberOfLeadingZeros(sums.length)) / 2 + 1);
  }

  void run(Execution execution) {
    // The three parts run side by side; with more threads, the fringes' tiles use the rest.
    execution.forEach(
        3,
        part -> {
          PointOrder order = PointOrder.byRank(query.subspace.coordinates().get(2 - part), cache);
          collect(order, part == 0 ? core(order) : fringes(order, 2 - part, execution.quiet()));
        });
    query.finish(PointOrder.byTime(query.subspace.from(), query.subspace.to()), sums);
  }

  private synchronized void collect(PointOrder order, long[] byPosition) {
    int first = query.subspace.from();
    for (int i = 0; i < sums.length; i++) {
      sums[i] += byPosition[order.position(first + i)];
    }
  }

  private Axis axis(PointOrder order, int number) {
    return order.axis(query.subspace.coordinates().get(number), query.subspace.radius(), cache);
  }

  private long[] fringes(PointOrder order, int pivotNumber, Execution execution) {
    Axis pivot = axis(order, pivotNumber);
    Axis other = axis(order, 1 - pivotNumber);
    if (pivotNumber == 1) {
      // The first axis's own fringes already hold the corners.
      other = other.withIntervals(rounded(other.low), rounded(other.high));
    }
    Axis third = axis(order, 2);
    BitSet all = new BitSet();
    all.set(0, 3);
    Target target = new Target(all, query.weightsIn(order), new long[order.size()]);
    for (int[] ends : List.of(pivot.low, pivot.high)) {
      for (int i = 0; i < target.sums.length; i++) {
        target.sums[i] = -target.sums[i];
      }
      Axis fringe = pivot.withIntervals(rounded(ends), ends);
      tiles.add(
          new BoxProblem(List.of(fringe, other, third), List.of(target), true, 1 << slabBits),
          execution);
    }
    return target.sums;
  }

  private int[] rounded(int[] ranks) {
    int[] rounded = new int[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      rounded[i] = ranks[i] >> slabBits << slabBits;
    }
    return rounded;
  }

  private long[] core(PointOrder order) {
    Ranks.Intervals window =
        cache.of(query.subspace.coordinates().get(2).series()).within(query.subspace.radius());
    Axis a = axis(order, 0);
    Axis b = axis(order, 1);
    int[] weights = query.weightsIn(order);
    GridTree grid = new GridTree((a.universe >> slabBits) + 1, (b.universe >> slabBits) + 1);
    long[] core = new long[weights.length];
    int entered = 0;
    int left = 0;
    for (int r = 0; r < core.length; r++) {
      for (; entered < window.high[r]; entered++) {
        grid.add(a.rank[entered] >> slabBits, b.rank[entered] >> slabBits, weights[entered]);
      }
      for (; left < window.low[r]; left++) {
        grid.add(a.rank[left] >> slabBits, b.rank[left] >> slabBits, -weights[left]);
      }
      core[r] =
          grid.sum(
              a.low[r] >> slabBits,
              a.high[r] >> slabBits,
              b.low[r] >> slabBits,
              b.high[r] >> slabBits);
    }
    return core;
  }
}
