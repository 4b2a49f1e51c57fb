package org.harbinger.engine.cpu.internal;

import java.util.Arrays;

/**
 * Sums weighted rows of bits down their columns, in bit-sliced carry-save counters (Harley-Seal).
 */
final class ColumnAdder {
  private static final int GROUP = BitKernel.GROUP;
  private static final int GROUP_PLANES = 3;
  private static final int COUNTER_PLANES = 24;
  private static final int TOTAL_PLANES = 64;

  /** For each stage of a transposition, the low half of every field of 2, 4, 8... bits. */
  private static final long[] LOW_HALVES = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL,
    0x0000ffff0000ffffL,
    0x00000000ffffffffL
  };

  private final BitKernel kernel;
  private final long[] memory;
  private final int words;
  private final int counter;
  private final int total;

  /** Two buffers of carries, used in turn. A row of zeros lies before each. */
  private final int[] carries = new int[2];

  /**
   * Row offsets counting down to row 0, then the zero row: any tail is a padded list of carries.
   */
  private final int[] countdown;

  ColumnAdder(BitKernel kernel, long[] memory, int start, int rows) {
    this.kernel = kernel;
    this.memory = memory;
    words = kernel.words();
    counter = start;
    total = counter + COUNTER_PLANES * words;
    int most = carryRows(rows);
    for (int i = 0; i < 2; i++) {
      carries[i] = total + (TOTAL_PLANES + 1 + i * (most + 1)) * words;
      clear(carries[i] - words, 1);
    }
    countdown = new int[most + GROUP];
    for (int i = 0; i < countdown.length; i++) {
      countdown[i] = Math.max(-1, most - 1 - i) * words;
    }
  }

  static int rowsNeeded(int rows) {
    return COUNTER_PLANES + TOTAL_PLANES + 2 * (carryRows(rows) + 1);
  }

  private static int carryRows(int rows) {
    return rows / GROUP + 1;
  }

  /**
   * Adds each column's weighted sum over the rows at {@code source} to its entry of {@code sums}.
   */
  void add(int source, DigitOrder digits, long[] sums, int firstColumn, int columns) {
    int buckets = digits.bucketEnd.length / digits.digits;
    int cleared = 0;
    long totalBound = 0;
    int start = 0;
    for (int digit = 0; digit < digits.digits; digit++) {
      int shift = digit * digits.digitBits;
      int digitStart = start;
      clear(counter, bitLength(digits.bucketEnd[(digit + 1) * buckets - 1] - start) + GROUP_PLANES);
      for (int bucket = digit * buckets; bucket < (digit + 1) * buckets; bucket++) {
        int end = digits.bucketEnd[bucket];
        if (end == digitStart) {
          continue;
        }
        int counterPlanes = bitLength(end - digitStart);
        if (end > start) {
          count(source, digits.order, start, end, counterPlanes);
        }
        start = end;
        totalBound += (long) (end - digitStart) << shift;
        int totalPlanes = bitLength(totalBound);
        if (totalPlanes > cleared) {
          int size = fieldSize(totalPlanes);
          clear(total + cleared * words, size - cleared);
          cleared = size;
        }
        kernel.add(memory, counter, counterPlanes, total + shift * words, totalPlanes - shift);
      }
    }
    if (cleared > 0) {
      unpack(cleared, sums, firstColumn, columns);
    }
  }

  /**
   * Adds rows to the counter, three planes at a time: each round's carries are the next one's rows.
   */
  private void count(int source, int[] order, int from, int to, int counterPlanes) {
    kernel.compress(memory, source, order, from, to, counter, carries[0]);
    int pending = (to - from) / GROUP;
    int plane = GROUP_PLANES;
    int side = 0;
    for (; pending > 1; plane += GROUP_PLANES, side ^= 1) {
      int first = countdown.length - GROUP - pending;
      pending = (pending + GROUP - 1) / GROUP;
      kernel.compress(
          memory,
          carries[side],
          countdown,
          first,
          first + pending * GROUP,
          counter + plane * words,
          carries[side ^ 1]);
    }
    if (plane < counterPlanes) {
      kernel.add(memory, carries[side], 1, counter + plane * words, counterPlanes - plane);
    }
  }

  /**
   * Transposes the planes, after which each word holds whole values in fields of {@code size} bits.
   */
  private void unpack(int size, long[] sums, int firstColumn, int columns) {
    for (int stage = 0; 1 << stage < size; stage++) {
      kernel.exchange(memory, total, size, 1 << stage, LOW_HALVES[stage]);
    }
    long mask = -1L >>> (Long.SIZE - size);
    int run = size * words;
    // Other blocks add to the same boxes; integer addition makes their order immaterial.
    synchronized (sums) {
      for (int column = 0, shift = 0; column < columns; column += run, shift += size) {
        int count = Math.min(run, columns - column);
        for (int i = 0; i < count; i++) {
          sums[firstColumn + column + i] += (memory[total + i] >>> shift) & mask;
        }
      }
    }
  }

  private void clear(int position, int rows) {
    Arrays.fill(memory, position, position + rows * words, 0);
  }

  private static int fieldSize(int planes) {
    return planes <= 16 ? 16 : planes <= 32 ? 32 : 64;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
