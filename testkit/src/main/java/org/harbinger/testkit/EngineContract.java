package org.harbinger.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.engine.NeighbourEngine;
import org.harbinger.api.engine.Subspace;
import org.harbinger.api.engine.Tally;

/** An engine gives exactly the integers of the definition. */
final class EngineContract {
  private EngineContract() {}

  static void add(Checks checks, NeighbourEngine engine) {
    for (int length : new int[] {9, 65, 257, 600}) {
      checks.add(
          "matches the definition on " + length + " values, with ties and distances at the radius",
          () -> {
            Random random = new Random(length);
            Series tenths =
                Series.of("x", random.ints(length, 0, 30).mapToDouble(i -> i * 0.1).toArray());
            Series normals = Fixtures.normals("y", length, 1);
            List<Subspace> batch =
                Stream.of(
                        Embedding.of(tenths, normals, Lags.of(1), 0.3),
                        Embedding.of(normals, tenths, Lags.of(3).withCause(2).withLead(2), 1))
                    .flatMap(embedding -> embedding.subspaces().stream())
                    .toList();
            List<Tally> weights =
                batch.stream()
                    .map(
                        subspace ->
                            Tally.adopt(random.longs(subspace.size(), 0, 1L << 31).toArray()))
                    .toList();
            for (Execution execution : List.of(Execution.serial(), Fixtures.THREADS)) {
              assertArrayEquals(
                  arrays(new DirectSearch().counts(batch, execution)),
                  arrays(engine.open().counts(batch, execution)));
              assertArrayEquals(
                  arrays(new DirectSearch().sums(batch, weights, execution)),
                  arrays(engine.open().sums(batch, weights, execution)));
            }
          });
    }
  }

  private static long[][] arrays(List<Tally> tallies) {
    return tallies.stream().map(Tally::toArray).toArray(long[][]::new);
  }
}
