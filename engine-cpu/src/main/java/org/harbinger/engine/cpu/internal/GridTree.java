package org.harbinger.engine.cpu.internal;

/** A two-dimensional Fenwick tree: weights in grid cells, summed over rectangles. */
final class GridTree {
  private final int rows;
  private final int columns;
  private final long[] tree;

  GridTree(int rows, int columns) {
    this.rows = rows + 1;
    this.columns = columns + 1;
    tree = new long[this.rows * this.columns];
  }

  void add(int row, int column, int weight) {
    for (int i = row + 1; weight != 0 && i < rows; i += i & -i) {
      for (int j = column + 1; j < columns; j += j & -j) {
        tree[i * columns + j] += weight;
      }
    }
  }

  /** Sums the cells in rows [top, bottom) and columns [left, right). */
  long sum(int top, int bottom, int left, int right) {
    long sum = 0;
    // The two descents meet at their common ancestor; above it they would cancel.
    int i = bottom;
    for (; i > top; i &= i - 1) {
      sum += rowSum(i * columns, left, right);
    }
    for (int k = top; k > i; k &= k - 1) {
      sum -= rowSum(k * columns, left, right);
    }
    return sum;
  }

  private long rowSum(int row, int left, int right) {
    long sum = 0;
    int j = right;
    for (; j > left; j &= j - 1) {
      sum += tree[row + j];
    }
    for (int k = left; k > j; k &= k - 1) {
      sum -= tree[row + k];
    }
    return sum;
  }
}
