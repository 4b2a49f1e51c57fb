package org.harbinger.numerics.internal;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ddogleg.optimization.FactoryOptimization;
import org.ddogleg.optimization.OptimizationException;
import org.ddogleg.optimization.UnconstrainedMinimization;
import org.ddogleg.optimization.functions.FunctionNtoN;
import org.ddogleg.optimization.functions.FunctionNtoS;

/** Climbs a log-likelihood by BFGS, and keeps the best point it has seen. */
public final class Maximizer implements FunctionNtoS, FunctionNtoN {
  /** How much worse than the best point, per observation, an undefined one is made to look. */
  private static final double WALL = 10;

  private static final int RESTARTS = 8;

  private final Objective objective;
  private final double scale;
  private final double[] best;
  private final double[] last;
  private final double[] lastGradient;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private double lastValue;
  private int evaluations;

  /** Starts at a point. The objective is divided by {@code scale}, its number of observations. */
  public Maximizer(Objective objective, double[] start, double scale) {
    this.objective = objective;
    this.scale = scale;
    best = start.clone();
    last = new double[start.length];
    lastGradient = new double[start.length];
    Arrays.fill(last, Double.NaN);
    evaluate(start);
  }

  /**
   * Climbs until a fresh start gains less than {@code tolerance} in log-likelihood.
   *
   * @return false if it ran out of evaluations or restarts first
   */
  public boolean climb(double tolerance, int mostEvaluations) {
    for (int round = 0; round < RESTARTS && Double.isFinite(bestValue); round++) {
      double before = bestValue;
      UnconstrainedMinimization bfgs = FactoryOptimization.quasiNewtonBfgs(null);
      bfgs.setFunction(this, this, -bestValue / scale - WALL);
      bfgs.initialize(best.clone(), 1e-15, 1e-13);
      try {
        // Five steps in a row without real gain end the round.
        double mark = bestValue;
        for (int idle = 0; idle < 5 && evaluations < mostEvaluations && !bfgs.iterate(); ) {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was interrupted.");
          }
          if (bfgs.isUpdated()) {
            idle = bestValue - mark > tolerance / 10 ? 0 : idle + 1;
            mark = idle == 0 ? bestValue : mark;
          }
        }
      } catch (OptimizationException | IllegalArgumentException e) {
        // A failed line search: the next round starts afresh from the best point.
      }
      if (evaluations >= mostEvaluations) {
        return false;
      }
      if (bestValue - before < tolerance) {
        return true;
      }
    }
    return false;
  }

  public double[] point() {
    return best.clone();
  }

  public double value() {
    return bestValue;
  }

  private void evaluate(double[] point) {
    if (Arrays.equals(point, last)) {
      return;
    }
    evaluations++;
    System.arraycopy(point, 0, last, 0, last.length);
    lastValue = objective.at(point, lastGradient);
    if (!Double.isFinite(lastValue + Matrices.dot(lastGradient, lastGradient))
        || lastValue < bestValue - WALL * scale) {
      // A finite slope back toward the best point lets the line search retreat.
      double distance = 0;
      for (int i = 0; i < last.length; i++) {
        distance += (best[i] - point[i]) * (best[i] - point[i]);
      }
      for (int i = 0; i < last.length; i++) {
        lastGradient[i] = 2 * WALL * scale * (best[i] - point[i]) / distance;
      }
      lastValue = bestValue - WALL * scale;
    } else if (lastValue > bestValue) {
      bestValue = lastValue;
      System.arraycopy(point, 0, best, 0, best.length);
    }
  }

  @Override
  public int getNumOfInputsN() {
    return best.length;
  }

  @Override
  public int getN() {
    return best.length;
  }

  @Override
  public double process(double[] point) {
    evaluate(point);
    return -lastValue / scale;
  }

  @Override
  public void process(double[] point, double[] gradient) {
    evaluate(point);
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = -lastGradient[i] / scale;
    }
  }
}
