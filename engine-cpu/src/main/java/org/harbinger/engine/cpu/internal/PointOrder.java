package org.harbinger.engine.cpu.internal;

import org.harbinger.api.engine.Coordinate;
import org.jspecify.annotations.Nullable;

/**
 * An arrangement of points in positions: by time, or by their rank in one coordinate, the pivot.
 */
final class PointOrder {
  private final @Nullable Ranks pivot;
  private final int offset;
  private final int size;

  private PointOrder(@Nullable Ranks pivot, int offset, int size) {
    this.pivot = pivot;
    this.offset = offset;
    this.size = size;
  }

  static PointOrder byTime(int from, int to) {
    return new PointOrder(null, -from, to - from);
  }

  static PointOrder byRank(Coordinate pivot, RankCache cache) {
    return new PointOrder(cache.of(pivot.series()), pivot.offset(), pivot.series().length());
  }

  int size() {
    return size;
  }

  int position(int point) {
    return pivot == null ? point + offset : pivot.rank[point + offset];
  }

  Axis axis(Coordinate coordinate, double radius, RankCache cache) {
    Ranks ranks = cache.of(coordinate.series());
    Ranks.Intervals intervals = ranks.within(radius);
    int universe = ranks.rank.length;
    int shift = coordinate.offset() - offset;
    int[] rank = new int[size];
    int[] low = new int[size];
    int[] high = new int[size];
    for (int position = 0; position < size; position++) {
      int time = (pivot == null ? position : pivot.order[position]) + shift;
      rank[position] = time >= 0 && time < universe ? ranks.rank[time] : -1;
    }
    for (int position = 0; position < size; position++) {
      if (rank[position] >= 0) {
        low[position] = intervals.low[rank[position]];
        high[position] = intervals.high[rank[position]];
      }
    }
    return new Axis(rank, low, high, universe);
  }
}
