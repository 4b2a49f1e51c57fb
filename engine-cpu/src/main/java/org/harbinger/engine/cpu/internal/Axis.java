package org.harbinger.engine.cpu.internal;

/**
 * One coordinate, by position in a {@link PointOrder}: each point's rank, and the interval of ranks
 * {@code low <= r < high} that its box covers. Ranks are distinct and below {@code universe}; a
 * position without a value has rank -1 and an empty interval.
 */
final class Axis {
  final int[] rank;
  final int[] low;
  final int[] high;
  final int universe;

  Axis(int[] rank, int[] low, int[] high, int universe) {
    this.rank = rank;
    this.low = low;
    this.high = high;
    this.universe = universe;
  }

  Axis withIntervals(int[] low, int[] high) {
    return new Axis(rank, low, high, universe);
  }
}
