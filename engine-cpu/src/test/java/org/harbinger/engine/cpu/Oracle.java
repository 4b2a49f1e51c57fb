package org.harbinger.engine.cpu;

import org.harbinger.api.engine.Coordinate;
import org.harbinger.api.engine.Subspace;

/** The definition of a neighbour sum, as a literal double loop. */
public final class Oracle {
  private Oracle() {}

  public static long sumAt(Subspace subspace, long[] weights, int i) {
    long sum = 0;
    for (int j = 0; j < subspace.size(); j++) {
      boolean near = j != i;
      for (Coordinate c : subspace.coordinates()) {
        near =
            near
                && Math.abs(c.at(subspace.from() + i) - c.at(subspace.from() + j))
                    <= subspace.radius();
      }
      sum += near ? weights[j] : 0;
    }
    return sum;
  }
}
