package org.harbinger.models.sv;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.List;
import org.harbinger.numerics.internal.Matrices;
import java.util.random.RandomGenerator;
/**
 * Moves all parameters and all states at once. The states are written as the normal approximation's
 * mean plus its root times fixed noise, and follow as the parameters take a random-walk step. That
 * nearly integrates them out, which the one-at-a-time conditionals are far from doing.
 */
final class JointMove {
  private static final double TARGET_ACCEPTANCE = 0.28;

  private final GaussianApproximation approximation;
  private final double[] noise;
  private final double[] proposal;
  private final int dimension;
  private double[][] root;
  private double stride = 1;

  JointMove(int size, int dimension) {
    this.dimension = dimension;
    approximation = new GaussianApproximation(size);
    noise = new double[size];
    proposal = new double[size];
    root = new double[dimension][dimension];
    IntStream.range(0, dimension).forEach(k -> root[k][k] = Math.min(0.3, 2 / Math.sqrt(size)));
  }

  /** Takes some steps, changing the states in place. With a positive {@code tuning}, it adapts its stride. */
  Theta run(Observations data, Priors priors, Theta start, double[] h, Anchor anchor, double tuning, RandomGenerator random) {
    Theta theta = start;
    approximation.expand(data, theta, anchor.path, anchor.variance, h, 0, h.length);
    approximation.precision.whiten(h, approximation.mean, noise);
    double current = logTarget(data, priors, theta, h);
    for (int step = 0; step < dimension - 1; step++) {
      Theta next = theta.moved(Matrices.multiply(root, DoubleStream.generate(() -> stride * random.nextGaussian()).limit(dimension).toArray()));
      approximation.expand(data, next, anchor.path, anchor.variance, h, 0, h.length);
      approximation.precision.colour(noise, approximation.mean, proposal);
      double proposed = logTarget(data, priors, next, proposal);
      boolean accept = Double.isFinite(proposed) && Math.log(random.nextDouble()) < proposed - current;
      if (accept) {
        theta = next;
        current = proposed;
        System.arraycopy(proposal, 0, h, 0, h.length);
      }
      stride *= Math.exp(tuning * ((accept ? 1 : 0) - TARGET_ACCEPTANCE));
    }
    return theta;
  }

  /** Returns the log posterior of the parameters and the noise; the determinant is the Jacobian to the states. */
  private double logTarget(Observations data, Priors priors, Theta theta, double[] h) {
    return priors.logUnbounded(theta) + theta.logPathDensity(h) + data.logLikelihood(theta, h, 0, h.length) + (dimension == Theta.NAMES.size() ? data.logConstant(theta.c()) : 0) - 0.5 * approximation.precision.logDeterminant();
  }

  /** Shapes the steps like the covariance of some earlier draws. */
  void learn(List<double[]> draws) {
    double[][] centred = new double[dimension][];
    for (int k = 0; k < dimension; k++) {
      int parameter = k;
      double mean = draws.stream().mapToDouble(draw -> draw[parameter]).average().orElseThrow();
      centred[k] = draws.stream().mapToDouble(draw -> draw[parameter] - mean).toArray();
    }
    double[][] covariance = Matrices.meanProducts(centred);
    IntStream.range(0, dimension).forEach(k -> covariance[k][k] = 1.02 * covariance[k][k] + 1e-7);
    root = Matrices.cholesky(covariance).orElse(root);
    stride = 2 / Math.sqrt(dimension);
  }
}
