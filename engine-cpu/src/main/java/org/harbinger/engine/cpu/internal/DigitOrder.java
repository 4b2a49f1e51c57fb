package org.harbinger.engine.cpu.internal;

import java.util.Arrays;

/**
 * A block's rows, sorted by each digit of their weights, the largest digit first.
 *
 * <p>If rows enter a running counter in that order, and the counter is added to a total after each
 * digit value, a row with digit d is added d times. So a weighted sum costs one counter addition
 * per row and digit, not one per bit.
 */
final class DigitOrder {
  /** What closing one bucket costs, and sorting one row, in row additions. */
  private static final int BUCKET_COST = Integer.getInteger("bucket", 70);

  private static final int SORT_COST = 3;

  final int digitBits;
  final int digits;

  /** Row offsets, bucket after bucket; each bucket is padded with the zero row to whole groups. */
  final int[] order;

  /** For each digit and each of its values from the largest to 1, where its bucket ends. */
  final int[] bucketEnd;

  DigitOrder(int[] weights, int firstRow, int rows, int words, int tiles) {
    int allBits = 0;
    for (int row = firstRow; row < firstRow + rows; row++) {
      allBits |= weights[row];
    }
    int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(allBits));
    digitBits = cheapestDigitBits(bits, rows, tiles);
    digits = (bits + digitBits - 1) / digitBits;
    int largest = (1 << digitBits) - 1;
    bucketEnd = new int[digits * largest];
    order = new int[digits * (rows + largest * BitKernel.GROUP) + rows];
    int[] next = new int[largest + 1];
    int end = 0;
    for (int digit = 0; digit < digits; digit++) {
      int shift = digit * digitBits;
      Arrays.fill(next, 0);
      for (int row = firstRow; row < firstRow + rows; row++) {
        next[(weights[row] >>> shift) & largest]++;
      }
      for (int value = largest; value > 0; value--) {
        int filled = end + next[value];
        next[value] = end;
        end = (filled + BitKernel.GROUP - 1) & -BitKernel.GROUP;
        Arrays.fill(order, filled, end, rows * words);
        bucketEnd[digit * largest + largest - value] = end;
      }
      // Rows with digit 0 land past the end, where nothing reads them.
      next[0] = end;
      for (int row = 0; row < rows; row++) {
        order[next[(weights[firstRow + row] >>> shift) & largest]++] = row * words;
      }
    }
  }

  private static int cheapestDigitBits(int bits, int rows, int tiles) {
    int best = 1;
    long bestCost = Long.MAX_VALUE;
    for (int size = 1; size <= Math.min(bits, 8); size++) {
      long perTile = rows - (rows >> size) + ((1L << size) - 1) * BUCKET_COST;
      long cost = (bits + size - 1) / size * (perTile * tiles + (long) rows * SORT_COST);
      if (cost < bestCost) {
        best = size;
        bestCost = cost;
      }
    }
    return best;
  }
}
