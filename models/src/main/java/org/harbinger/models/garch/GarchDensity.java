package org.harbinger.models.garch;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.harbinger.api.model.DensityState;
import org.harbinger.api.model.FittedDensity;
import org.harbinger.api.model.ModelValues;
import org.harbinger.models.History;
import org.harbinger.numerics.internal.Matrices;

/** A fitted GARCH or EGARCH model, in the data's units. */
final class GarchDensity implements FittedDensity {
  final GarchShape shape;
  private final double[] theta;
  private final double startVariance;
  private final Errors errors;

  GarchDensity(GarchShape shape, double[] theta, double startVariance) {
    this.shape = shape;
    this.theta = theta;
    this.startVariance = startVariance;
    errors = Errors.of(shape, theta);
  }

  static GarchDensity restore(boolean exponential, ModelValues values) {
    boolean student = values.names().contains("nu");
    GarchShape shape =
        new GarchShape(
            exponential,
            values.get("beta").length,
            values.get("alpha").length,
            values.get("ar").length,
            student);
    double[] theta =
        Matrices.flatten(
            new double[][] {
              values.get("mu", 1),
              values.get("ar"),
              {values.number("omega", exponential ? -Double.MAX_VALUE : 0, Double.MAX_VALUE)},
              values.get("alpha"),
              values.get("gamma", exponential ? shape.q() : 0),
              values.get("beta"),
              student ? new double[] {1 / values.number("nu", 2.01, 1e6)} : new double[0]
            });
    return new GarchDensity(
        shape, theta, values.number("startVariance", Double.MIN_VALUE, Double.MAX_VALUE));
  }

  @Override
  public ModelValues values() {
    ModelValues values =
        ModelValues.empty()
            .with("mu", theta[0])
            .with("ar", Arrays.copyOfRange(theta, 1, shape.omega()))
            .with("omega", theta[shape.omega()])
            .with("alpha", Arrays.copyOfRange(theta, shape.alpha(), shape.gamma()))
            .with("gamma", Arrays.copyOfRange(theta, shape.gamma(), shape.beta()))
            .with("beta", Arrays.copyOfRange(theta, shape.beta(), shape.tail()))
            .with("startVariance", startVariance);
    return shape.student() ? values.with("nu", 1 / theta[shape.tail()]) : values;
  }

  @Override
  public int presample() {
    return shape.ar();
  }

  @Override
  public DensityState start() {
    return new State(startVariance);
  }

  @Override
  public DensityState startAt(double[] level) {
    if (!shape.exponential()) {
      return FittedDensity.super.startAt(level);
    }
    // A past without shocks would drive EGARCH's variance toward zero, so its log variance starts
    // at its mean.
    double persistence = shape.persistence(theta);
    State state =
        new State(
            Math.abs(persistence) < 1
                ? Math.exp(theta[shape.omega()] / (1 - persistence))
                : startVariance);
    for (int t = 0; t < shape.ar(); t++) {
      state.observe(level);
    }
    return state;
  }

  private final class State implements DensityState {
    private final boolean exponential = shape.exponential();
    private final History past = new History(shape.ar(), 0);
    private final History sizes;
    private final History shocks = new History(exponential ? shape.q() : 0, 0);
    private final History levels;
    private int unseen = shape.ar();
    private double level;
    private double mean;
    private double deviation;

    State(double variance) {
      sizes = new History(shape.q(), exponential ? 0 : variance);
      levels = new History(shape.p(), exponential ? Math.log(variance) : variance);
      predict();
    }

    private void predict() {
      mean = theta[0] + past.dot(theta, 1);
      level =
          theta[shape.omega()]
              + sizes.dot(theta, shape.alpha())
              + shocks.dot(theta, shape.gamma())
              + levels.dot(theta, shape.beta());
      deviation = exponential ? Math.exp(level / 2) : Math.sqrt(level);
    }

    @Override
    public void observe(double[] observation) {
      if (unseen > 0) {
        unseen--;
      } else {
        double residual = observation[0] - mean;
        sizes.push(
            exponential
                ? Math.abs(residual / deviation) - GarchShape.MEAN_ABSOLUTE_NORMAL
                : residual * residual);
        shocks.push(residual / deviation);
        levels.push(level);
      }
      past.push(observation[0]);
      predict();
    }

    @Override
    public double logDensity(double[] observation) {
      double z = (observation[0] - mean) / deviation;
      return errors.logDensity(z * z) - Math.log(deviation);
    }

    @Override
    public void moments(double[] into, double[] covariance) {
      into[0] = mean;
      covariance[0] = deviation * deviation;
    }

    @Override
    public void draw(RandomGenerator random, double[] observation) {
      observation[0] = mean + deviation * errors.draw(random);
    }

    @Override
    public void copyFrom(DensityState other) {
      State that = (State) other;
      past.copyFrom(that.past);
      sizes.copyFrom(that.sizes);
      shocks.copyFrom(that.shocks);
      levels.copyFrom(that.levels);
      unseen = that.unseen;
      predict();
    }
  }
}
