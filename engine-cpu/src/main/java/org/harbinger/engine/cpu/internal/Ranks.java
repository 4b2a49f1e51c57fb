package org.harbinger.engine.cpu.internal;

import java.util.HashMap;
import java.util.Map;
import org.harbinger.api.Series;

/** A series in sorted order. The neighbours of any value are then an interval of ranks. */
final class Ranks {
  /** The time index at each rank. */
  final int[] order;

  /** The rank at each time index. */
  final int[] rank;

  private final double[] sorted;
  private final Map<Double, Intervals> byRadius = new HashMap<>();

  /** For each rank r, the ranks {@code low[r] <= s < high[r]} within the radius, r included. */
  static final class Intervals {
    final int[] low;
    final int[] high;
    final double meanWidth;

    private Intervals(double[] sorted, double radius) {
      int length = sorted.length;
      low = new int[length];
      high = new int[length];
      long below = 0;
      for (int r = 0, first = 0; r < length; r++) {
        // The direct algorithm's own test, so that ties and rounding agree with it exactly. It
        // looks four ranks ahead at once, since a branch on each would be mispredicted.
        for (int passed = 4; passed == 4; first += passed) {
          passed =
              beyond(sorted, r, first, radius)
                  + beyond(sorted, r, first + 1, radius)
                  + beyond(sorted, r, first + 2, radius)
                  + beyond(sorted, r, first + 3, radius);
        }
        low[r] = first;
        high[first] = r + 1;
        below += r - first;
      }
      // Being neighbours is symmetric, so the upper ends follow from the lower ones.
      for (int r = 0, last = 0; r < length; r++) {
        last = Math.max(last, high[r]);
        high[r] = last;
      }
      meanWidth = 1 + 2.0 * below / length;
    }

    /**
     * Returns 1 if rank s is more than the radius below rank r: the sign bit of an exact
     * comparison.
     */
    private static int beyond(double[] sorted, int r, int s, double radius) {
      return (int)
          (Double.doubleToRawLongBits(radius - (sorted[r] - sorted[Math.min(s, r)])) >>> 63);
    }
  }

  Ranks(Series series) {
    sorted = series.toArray();
    order = IndexSort.sort(sorted);
    rank = new int[order.length];
    for (int r = 0; r < order.length; r++) {
      rank[order[r]] = r;
    }
  }

  synchronized Intervals within(double radius) {
    Intervals intervals = byRadius.get(radius);
    if (intervals == null) {
      intervals = new Intervals(sorted, radius);
      byRadius.put(radius, intervals);
    }
    return intervals;
  }
}
