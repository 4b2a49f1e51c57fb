package org.harbinger.engine.cpu.internal;

import java.util.BitSet;

/** One sum to compute for every box: over which axes, of which weights, and where it is added. */
final class Target {
  final BitSet axes;
  final int[] weights;
  final long[] sums;

  Target(BitSet axes, int[] weights, long[] sums) {
    this.axes = axes;
    this.weights = weights;
    this.sums = sums;
  }
}
