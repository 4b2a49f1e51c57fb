package org.harbinger.engine.cpu.internal;

import java.util.Arrays;

/** Sorts values together with their indices, by repeated distribution into equal-width buckets. */
final class IndexSort {
  private static final int SMALL = 24;

  private IndexSort() {}

  /** Sorts finite values in place, and returns the original index of each. */
  static int[] sort(double[] values) {
    int[] index = new int[values.length];
    for (int i = 0; i < index.length; i++) {
      index[i] = i;
    }
    distribute(values, index, 0, values.length);
    // Only the members of one small bucket can still be out of order.
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      if (values[i - 1] > value) {
        int origin = index[i];
        int at = i;
        for (; at > 0 && values[at - 1] > value; at--) {
          values[at] = values[at - 1];
          index[at] = index[at - 1];
        }
        values[at] = value;
        index[at] = origin;
      }
    }
    return index;
  }

  private static void distribute(double[] values, int[] index, int from, int to) {
    int count = to - from;
    double min = values[from];
    double max = min;
    for (int i = from; i < to; i++) {
      min = values[i] < min ? values[i] : min;
      max = values[i] > max ? values[i] : max;
    }
    if (min == max) {
      return;
    }
    double shrink = Double.isInfinite(max - min) ? 0.5 : 1;
    double range = max * shrink - min * shrink;
    // Few buckets for a long run keep the writes in cache; its buckets are then split again.
    int buckets = count > 1 << 15 ? 1 << 11 : 4 * count;
    int[] bucketOf = new int[count];
    int[] next = new int[buckets + 2];
    for (int i = 0; i < count; i++) {
      bucketOf[i] = (int) ((values[from + i] * shrink - min * shrink) / range * buckets);
      next[bucketOf[i] + 1]++;
    }
    int fullest = 0;
    int start = 0;
    for (int bucket = 1; bucket < next.length; bucket++) {
      fullest = Math.max(fullest, next[bucket]);
      start += next[bucket];
      next[bucket] = start;
    }
    double[] oldValues = Arrays.copyOfRange(values, from, to);
    int[] oldIndex = Arrays.copyOfRange(index, from, to);
    for (int i = 0; i < count; i++) {
      int at = from + next[bucketOf[i]]++;
      values[at] = oldValues[i];
      index[at] = oldIndex[i];
    }
    for (int bucket = 0, begin = 0; fullest > SMALL && bucket <= buckets; begin = next[bucket++]) {
      if (next[bucket] - begin > SMALL) {
        distribute(values, index, from + begin, from + next[bucket]);
      }
    }
  }
}
