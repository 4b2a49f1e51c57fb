package org.harbinger.statistics;

import java.util.List;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.engine.Coordinate;
import org.harbinger.api.engine.NeighbourSearch;
import org.harbinger.api.engine.Subspace;
import org.harbinger.api.engine.Tally;

/** C and K / C² of one series, as U-statistics over all its values. */
record Marginal(double c, double ratio) {
  static Marginal of(Series series, double radius, NeighbourSearch search) {
    int length = series.length();
    Tally counts =
        search
            .counts(
                List.of(Subspace.of(List.of(Coordinate.of(series, 0)), radius, 0, length)),
                Execution.serial())
            .get(0);
    double triples = 0;
    for (int i = 0; i < length; i++) {
      triples += (double) counts.get(i) * (counts.get(i) - 1);
    }
    double c = counts.total() / (length * (length - 1.0));
    return new Marginal(c, triples / (length * (length - 1.0) * (length - 2.0)) / (c * c));
  }

  double k() {
    return ratio * c * c;
  }

  double mean(int values) {
    return StrictMath.pow(c, values);
  }

  double overlap(int shared) {
    return StrictMath.pow(ratio, Math.max(0, shared));
  }
}
