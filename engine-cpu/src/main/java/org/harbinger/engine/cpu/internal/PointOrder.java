package org.harbinger.engine.cpu.internal;

import java.util.Arrays;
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

  /** Returns, by position, the values of the points from {@code first} on, and zero elsewhere. */
  int[] arrange(int first, int[] values) {
    if (pivot == null && values.length == size) {
      return values;
    }
    int[] arranged = new int[size];
    for (int i = 0; i < values.length; i++) {
      arranged[position(first + i)] = values[i];
    }
    return arranged;
  }

  /** The reverse of {@link #arrange}. Either may return its argument, if that is in order. */
  long[] restore(int first, int count, long[] arranged) {
    if (pivot == null && count == size) {
      return arranged;
    }
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = arranged[position(first + i)];
    }
    return values;
  }

  Axis axis(Coordinate coordinate, double radius, RankCache cache) {
    Ranks ranks = cache.of(coordinate.series());
    Ranks.Intervals intervals = ranks.within(radius);
    int universe = ranks.rank.length;
    int shift = coordinate.offset() - offset;
    if (pivot == null && shift >= 0 && shift + size <= universe) {
      int[] rank = Arrays.copyOfRange(ranks.rank, shift, shift + size);
      return new Axis(rank, pick(intervals.low, rank), pick(intervals.high, rank), universe);
    }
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

  private static int[] pick(int[] byRank, int[] rank) {
    int[] picked = new int[rank.length];
    for (int i = 0; i < rank.length; i++) {
      picked[i] = byRank[rank[i]];
    }
    return picked;
  }
}
