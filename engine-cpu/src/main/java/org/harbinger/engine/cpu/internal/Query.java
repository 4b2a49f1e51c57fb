package org.harbinger.engine.cpu.internal;

import static java.util.Objects.requireNonNull;

import org.harbinger.api.engine.Subspace;
import org.harbinger.api.engine.Tally;
import org.jspecify.annotations.Nullable;

/** One subspace of a batch, with its weights and, once computed, its answer. */
final class Query {
  final Subspace subspace;
  private final @Nullable Tally weights;
  private @Nullable Tally answer;

  /** Makes a query; without weights, it counts. */
  Query(Subspace subspace, @Nullable Tally weights) {
    if (weights != null && weights.size() != subspace.size()) {
      throw new IllegalArgumentException("Each point needs one weight.");
    }
    this.subspace = subspace;
    this.weights = weights;
  }

  int dimension() {
    return subspace.coordinates().size();
  }

  /** Returns the weight at each position of the order; zero outside the subspace's points. */
  int[] weightsIn(PointOrder order) {
    int[] arranged = new int[order.size()];
    int first = subspace.from();
    int size = subspace.size();
    long allBits = 0;
    for (int i = 0; i < size; i++) {
      long weight = weights == null ? 1 : weights.get(i);
      allBits |= weight;
      arranged[order.position(first + i)] = (int) weight;
    }
    if (allBits < 0 || allBits > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("Weights must be from 0 to Integer.MAX_VALUE.");
    }
    return arranged;
  }

  /** Takes the sums over boxes, by position, and leaves out each point's own weight. */
  void finish(PointOrder order, long[] sums) {
    long[] values = new long[subspace.size()];
    int first = subspace.from();
    for (int i = 0; i < values.length; i++) {
      values[i] = sums[order.position(first + i)] - (weights == null ? 1 : weights.get(i));
    }
    answer = Tally.adopt(values);
  }

  Tally answer() {
    return requireNonNull(answer);
  }
}
