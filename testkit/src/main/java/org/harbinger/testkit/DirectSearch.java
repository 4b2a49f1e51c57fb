package org.harbinger.testkit;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.harbinger.api.Execution;
import org.harbinger.api.engine.NeighbourSearch;
import org.harbinger.api.engine.Subspace;
import org.harbinger.api.engine.Tally;

/**
 * Neighbour sums by their definition: the reference for engines, and the engine for the other
 * checks.
 */
final class DirectSearch implements NeighbourSearch {
  @Override
  public List<Tally> counts(List<Subspace> batch, Execution execution) {
    return batch.stream().map(subspace -> sums(subspace, j -> 1)).toList();
  }

  @Override
  public List<Tally> sums(List<Subspace> batch, List<Tally> weights, Execution execution) {
    return IntStream.range(0, batch.size())
        .mapToObj(s -> sums(batch.get(s), weights.get(s)::get))
        .toList();
  }

  private static Tally sums(Subspace subspace, IntToLongFunction weight) {
    double[][] axes =
        subspace.coordinates().stream()
            .map(c -> IntStream.range(subspace.from(), subspace.to()).mapToDouble(c::at).toArray())
            .toArray(double[][]::new);
    long[] sums = new long[subspace.size()];
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < sums.length; j++) {
        boolean near = i != j;
        for (double[] axis : axes) {
          near &= Math.abs(axis[i] - axis[j]) <= subspace.radius();
        }
        sums[i] += near ? weight.applyAsLong(j) : 0;
      }
    }
    return Tally.adopt(sums);
  }
}
