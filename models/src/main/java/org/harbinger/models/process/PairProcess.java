package org.harbinger.models.process;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.causality.DataProcess;

/**
 * A process of two columns, x and y, of which x never helps predict y.
 *
 * @param yPredictsX whether the other direction is a true link
 */
record PairProcess(Recursion recursion, boolean yPredictsX) implements DataProcess {
  private static final int BURN_IN = 500;
  private static final double EXPLODED = 1e100;

  /** Fills two arrays of zeros with a sample. */
  @FunctionalInterface
  interface Recursion {
    void fill(double[] x, double[] y, RandomGenerator random);
  }

  @Override
  public Table simulate(int length, RandomGenerator random) {
    double[] x = new double[BURN_IN + length];
    double[] y = new double[BURN_IN + length];
    recursion.fill(x, y, random);
    if (!IntStream.range(0, x.length).allMatch(t -> Math.abs(x[t]) + Math.abs(y[t]) < EXPLODED)) {
      throw new EstimationException(
          "The simulation exploded, since the process is not stationary; use smaller"
              + " coefficients.");
    }
    return Table.of(
        Series.of("x", Arrays.copyOfRange(x, BURN_IN, x.length)),
        Series.of("y", Arrays.copyOfRange(y, BURN_IN, y.length)));
  }

  @Override
  public Optional<Boolean> helpsPredict(String cause, String effect) {
    return Optional.of(yPredictsX && cause.equals("y"));
  }
}
