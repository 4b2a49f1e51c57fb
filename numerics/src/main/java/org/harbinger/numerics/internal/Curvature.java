package org.harbinger.numerics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The information matrices at a maximum, over the parameters that are not on a boundary. */
public final class Curvature {
  private static final double STEP = 1e-5;

  private final int size;
  private final int[] free;
  private final double[] gradient;
  private final double[][] hessian;
  private final double[][] outerProduct;

  /**
   * Differences the analytic gradient for the Hessian, and each observation's term for the scores.
   *
   * @param terms the log-likelihood of each observation
   */
  public Curvature(Objective objective, UnaryOperator<double[]> terms, double[] point, int[] free) {
    size = point.length;
    this.free = free;
    double[] full = new double[size];
    objective.at(point, full);
    gradient = Arrays.stream(free).mapToDouble(i -> full[i]).toArray();
    hessian = new double[free.length][free.length];
    double[][] scores = new double[free.length][];
    for (int a = 0; a < free.length; a++) {
      double[] up = point.clone();
      double[] down = point.clone();
      double step = STEP * Math.max(Math.abs(point[free[a]]), 0.01);
      up[free[a]] += step;
      down[free[a]] -= step;
      double[] above = new double[size];
      double[] below = new double[size];
      objective.at(up, above);
      objective.at(down, below);
      for (int b = 0; b < free.length; b++) {
        double half = (below[free[b]] - above[free[b]]) / (4 * step);
        hessian[a][b] += half;
        hessian[b][a] += half;
      }
      double[] score = terms.apply(up);
      double[] less = terms.apply(down);
      for (int t = 0; t < score.length; t++) {
        score[t] = (score[t] - less[t]) / (2 * step);
      }
      scores[a] = score;
    }
    outerProduct =
        Arrays.stream(scores)
            .map(a -> Arrays.stream(scores).mapToDouble(b -> Matrices.dot(a, b)).toArray())
            .toArray(double[][]::new);
  }

  /**
   * Returns g' (Σ s s')^-1 g, which is zero at a maximum whatever the parameters' units; infinite
   * if singular.
   */
  public double scoreStatistic() {
    return Matrices.invertPositive(outerProduct)
        .map(inverse -> Matrices.dot(gradient, Matrices.multiply(inverse, gradient)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  public Optional<double[][]> hessianCovariance() {
    return Matrices.invertPositive(hessian).map(this::expand);
  }

  public Optional<double[][]> outerProductCovariance() {
    return Matrices.invertPositive(outerProduct).map(this::expand);
  }

  /**
   * Returns H^-1 (Σ s s') H^-1, which holds if the errors' distribution is wrong (Bollerslev and
   * Wooldridge 1992).
   */
  public Optional<double[][]> sandwichCovariance() {
    return Matrices.invertPositive(hessian)
        .map(inverse -> expand(Matrices.sandwich(inverse, outerProduct)));
  }

  private double[][] expand(double[][] matrix) {
    double[][] full = new double[size][size];
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b < free.length; b++) {
        full[free[a]][free[b]] = matrix[a][b];
      }
    }
    return full;
  }
}
