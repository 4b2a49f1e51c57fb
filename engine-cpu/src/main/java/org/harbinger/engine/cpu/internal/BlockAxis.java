package org.harbinger.engine.cpu.internal;

import java.util.Arrays;

/** An axis as one block of points sees it: ranks renumbered among that block's points alone. */
final class BlockAxis {
  /** For each of the block's points, the offset of its row in the axis's table. */
  final int[] index;

  private final Axis axis;
  private final long[] present;
  private final int[] before;

  private final int tableRows;

  /** Prepares a block, whose buffers have room for {@code capacity} rows and one more. */
  BlockAxis(Axis axis, int firstRow, int rows, int capacity, int words) {
    this.axis = axis;
    // A short series fits the table as it is, with no renumbering.
    tableRows = axis.universe <= capacity ? axis.universe : rows;
    present = new long[axis.universe <= capacity ? 0 : axis.universe / Long.SIZE + 1];
    before = new int[present.length];
    for (int row = firstRow; row < firstRow + rows && present.length > 0; row++) {
      int rank = axis.rank[row];
      if (rank >= 0) {
        present[rank >>> 6] |= 1L << rank;
      }
    }
    for (int word = 0, count = 0; word < present.length; word++) {
      before[word] = count;
      count += Long.bitCount(present[word]);
    }
    index = new int[rows];
    for (int row = 0; row < rows; row++) {
      index[row] = localRank(Math.max(0, axis.rank[firstRow + row])) * words;
    }
  }

  private int localRank(int rank) {
    return present.length == 0
        ? rank
        : before[rank >>> 6] + Long.bitCount(present[rank >>> 6] & ((1L << rank) - 1));
  }

  /**
   * Builds the table whose row r holds the boxes that contain local rank r: each box's bit is
   * flipped at both ends of its interval, and a running XOR fills the rows between.
   */
  void buildTable(BitKernel kernel, long[] memory, int table, int firstColumn, int columns) {
    int words = kernel.words();
    int shift = Integer.numberOfTrailingZeros(words);
    Arrays.fill(memory, table, table + (tableRows + 1) * words, 0);
    for (int column = 0; column < columns; column++) {
      int word = table + (column & (words - 1));
      long bit = 1L << (column >>> shift);
      memory[word + (localRank(axis.low[firstColumn + column]) << shift)] ^= bit;
      memory[word + (localRank(axis.high[firstColumn + column]) << shift)] ^= bit;
    }
    kernel.prefixXor(memory, table, tableRows);
  }
}
