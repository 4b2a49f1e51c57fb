package org.harbinger.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.engine.Coordinate;
import org.harbinger.numerics.internal.Criterion;
import org.harbinger.numerics.internal.LeastSquares;
import org.harbinger.numerics.internal.NearestNeighbours;
import org.harbinger.numerics.internal.Regressors;

/**
 * Local permutations of one embedding's X.
 *
 * <p>In several dimensions the nearest points are not very near, so a plain permutation weakens the
 * dependence of X on Y, and the test rejects too often. So where a regression on Y explains some of
 * X, each point keeps its own fitted value, and only the residual comes from its neighbour.
 */
final class LocalPermutation {
  /** Far below any real distance between standardised values, and far above their rounding. */
  private static final double JITTER = 1e-9;

  private final Embedding embedding;
  private final int[][] neighbours;
  private final double[][] values;
  private final double[][] fitted;

  LocalPermutation(Embedding embedding, int k, boolean adjust, RandomGenerator random) {
    this.embedding = embedding;
    int[] points = IntStream.range(embedding.from(), embedding.from() + embedding.size()).toArray();
    // The jitter breaks ties at random; in time order they would pair points that are close in
    // time.
    neighbours =
        NearestNeighbours.of(
            Arrays.stream(points)
                .mapToObj(
                    t ->
                        embedding.condition().stream()
                            .mapToDouble(c -> c.at(t) + JITTER * random.nextDouble())
                            .toArray())
                .toArray(double[][]::new),
            Math.min(k, points.length));
    values =
        embedding.cause().stream()
            .map(lag -> Arrays.stream(points).mapToDouble(lag::at).toArray())
            .toArray(double[][]::new);
    fitted =
        embedding.cause().stream()
            .map(lag -> adjust ? regress(lag, points) : new double[points.length])
            .toArray(double[][]::new);
  }

  /**
   * Returns the fitted values, or zeros if BIC finds no linear dependence; ties in X then stay
   * ties.
   */
  private double[] regress(Coordinate lag, int[] points) {
    Regressors regressors = new Regressors();
    embedding.condition().forEach(coordinate -> regressors.add(coordinate::at));
    LeastSquares fit = LeastSquares.dropCollinear(regressors, lag::at, points);
    IntToDoubleFunction bic =
        columns ->
            Criterion.BIC.of(
                -0.5 * fit.n() * Math.log(fit.residualSquares(columns)), columns, fit.n());
    return fit.defect().isEmpty() && bic.applyAsDouble(fit.columns()) < bic.applyAsDouble(1)
        ? Arrays.stream(points).mapToDouble(fit.fitted()).toArray()
        : new double[points.length];
  }

  Embedding draw(RandomGenerator random) {
    int[] source = sources(random);
    List<Series> cause = new ArrayList<>();
    double[] drawn = new double[source.length];
    for (int lag = 0; lag < values.length; lag++) {
      for (int i = 0; i < source.length; i++) {
        drawn[i] = values[lag][source[i]] + (fitted[lag][i] - fitted[lag][source[i]]);
      }
      cause.add(Series.of(embedding.causeSeries().name(), drawn));
    }
    return embedding.withCause(cause);
  }

  /**
   * Visits the points in random order; each takes an unused neighbour at random, or any if none is
   * left.
   */
  private int[] sources(RandomGenerator random) {
    int[] source = new int[neighbours.length];
    byte[] used = new byte[neighbours.length];
    int[] unused = new int[neighbours[0].length + 1];
    for (int point : Shuffles.permutation(neighbours.length, random)) {
      int count = 0;
      for (int candidate : neighbours[point]) {
        unused[count] = candidate;
        count += 1 - used[candidate];
      }
      source[point] =
          count > 0
              ? unused[random.nextInt(count)]
              : neighbours[point][random.nextInt(neighbours[point].length)];
      used[source[point]] = 1;
    }
    return source;
  }
}
