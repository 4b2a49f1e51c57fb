package org.harbinger.models.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.Series;
import org.harbinger.api.model.Fit;
import org.harbinger.api.model.Parameter;
import org.harbinger.models.StandardErrors;
import org.harbinger.numerics.internal.Bounds;
import org.harbinger.numerics.internal.Curvature;
import org.harbinger.numerics.internal.Matrices;
import org.harbinger.numerics.internal.Scale;
import org.harbinger.numerics.internal.Special;
import org.jspecify.annotations.Nullable;

/**
 * The maximum-likelihood estimate of one shape. It is found on standardised data, so units cannot
 * matter.
 */
final class GarchEstimate {
  private static final int ROWS_PER_PARAMETER = 10;

  /**
   * The score statistic below which a point is a maximum: its likelihood is within half this of the
   * top.
   */
  private static final double CONVERGED = 0.01;

  /**
   * A conditional variance this far below the sample's means that the likelihood has no maximum.
   */
  private static final double COLLAPSED = 1e-8;

  /**
   * Pairs of a shock weight and a persistence to start from; later ones serve if earlier ones fail.
   */
  private static final double[][] STARTS = {{0.1, 0.93}, {0.2, 0.5}, {0.03, 0.99}, {0.02, 0.1}};

  final GarchShape shape;
  private final String name;
  private final Scale units;
  private final GarchLikelihood likelihood;
  private final Bounds bounds;
  private final Peak peak;

  private record Candidate(double logLikelihood, @Nullable Peak peak) {}

  /** A converged point, and which of its parameters are off their boundaries. */
  private static final class Peak {
    final double[] theta;
    final int[] free;
    final Curvature curvature;

    Peak(double[] theta, int[] free, Curvature curvature) {
      this.theta = theta;
      this.free = free;
      this.curvature = curvature;
    }
  }

  GarchEstimate(GarchShape shape, Series series) {
    this.shape = shape;
    name = series.name();
    if (series.length() - shape.ar() < ROWS_PER_PARAMETER * shape.size()) {
      throw new InputException(
          shape
              + " has "
              + shape.size()
              + " parameters and needs at least "
              + (ROWS_PER_PARAMETER * shape.size() + shape.ar())
              + " rows, but '"
              + name
              + "' has "
              + series.length()
              + "; use more data or a smaller model.");
    }
    units = Scale.of(series);
    double[] y = series.standardized().toArray();
    likelihood = new GarchLikelihood(shape, y);
    bounds = new Bounds(shape.size());
    for (int i = shape.omega(); i < shape.tail() && !shape.exponential(); i++) {
      bounds.set(i, i == shape.omega() ? COLLAPSED / 100 : 0, Double.POSITIVE_INFINITY);
    }
    if (shape.student()) {
      bounds.set(shape.tail(), 0.002, 0.49);
    }
    peak = search(y);
  }

  private Peak search(double[] y) {
    Candidate best = new Candidate(Double.NEGATIVE_INFINITY, null);
    // A short sample's likelihood often has several peaks.
    int leastStarts = likelihood.n() < 1000 || shape.p() + shape.q() > 2 ? STARTS.length : 1;
    for (int s = 0; s < STARTS.length && (s < leastStarts || best.peak() == null); s++) {
      Candidate candidate = climb(y, start(STARTS[s][0], STARTS[s][1]));
      best =
          candidate.peak() != null && candidate.logLikelihood() > best.logLikelihood()
              ? candidate
              : best;
    }
    Peak found = best.peak();
    if (found == null) {
      throw new EstimationException(
          shape
              + " did not converge on '"
              + name
              + "': its likelihood has no clear maximum, as with few rows, many equal values, one"
              + " dominant outlier or no volatility clustering; try garch, lower orders or other"
              + " errors.");
    }
    double constant =
        -0.5
            * likelihood.n()
            * (Special.LOG_TWO_PI
                + 1
                + Math.log(
                    Arrays.stream(y, shape.ar(), y.length)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow()));
    if (best.logLikelihood() < constant - (shape.student() ? 0.002 * likelihood.n() : 1e-6)) {
      throw new EstimationException(
          shape
              + " fits '"
              + name
              + "' worse than a constant variance; leave the volatility model out, or try garch.");
    }
    return found;
  }

  private double[] start(double shock, double persistence) {
    double[] theta = new double[shape.size()];
    Arrays.fill(theta, shape.alpha(), shape.gamma(), shock / shape.q());
    Arrays.fill(
        theta,
        shape.beta(),
        shape.tail(),
        (persistence - (shape.exponential() ? 0 : shock)) / Math.max(1, shape.p()));
    theta[shape.omega()] = shape.exponential() ? 0 : 1 - shape.persistence(theta);
    if (shape.student()) {
      theta[shape.tail()] = 0.125;
    }
    return theta;
  }

  private Candidate climb(double[] y, double[] start) {
    GarchLikelihood own = new GarchLikelihood(shape, y);
    double[] theta = bounds.maximize(own, start, own.n());
    double[] gradient = new double[theta.length];
    own.at(theta, gradient);
    int[] free = bounds.snap(theta, gradient);
    if (!shape.exponential()
        && Arrays.stream(theta, shape.alpha(), shape.gamma()).allMatch(alpha -> alpha == 0)) {
      // Without shocks the betas are not identified: the model is a constant variance.
      GarchShape flat = new GarchShape(false, 0, 0, shape.ar(), shape.student());
      theta = constantVariance(flat, y);
      own.at(theta, gradient);
      free =
          Arrays.stream(bounds.snap(theta, gradient))
              .filter(i -> i < shape.alpha() || i >= shape.tail())
              .toArray();
    }
    own.freezeSigns(theta);
    double value = own.at(theta, null);
    if (!Double.isFinite(value) || own.leastVariance() < COLLAPSED) {
      return new Candidate(value, null);
    }
    Curvature curvature = new Curvature(own, own::terms, theta, free);
    return new Candidate(
        value,
        curvature.scoreStatistic() < CONVERGED && curvature.hessianCovariance().isPresent()
            ? new Peak(theta, free, curvature)
            : null);
  }

  private double[] constantVariance(GarchShape flat, double[] y) {
    Bounds limits = new Bounds(flat.size());
    limits.set(flat.omega(), COLLAPSED / 100, Double.POSITIVE_INFINITY);
    double[] start = new double[flat.size()];
    start[flat.omega()] = 1;
    if (flat.student()) {
      limits.set(flat.tail(), 0.002, 0.49);
      start[flat.tail()] = 0.125;
    }
    double[] found = limits.maximize(new GarchLikelihood(flat, y), start, likelihood.n());
    double[] theta = Arrays.copyOf(Arrays.copyOf(found, flat.tail()), shape.size());
    if (shape.student()) {
      theta[shape.tail()] = found[flat.tail()];
    }
    return theta;
  }

  int n() {
    return likelihood.n();
  }

  double logLikelihood() {
    return likelihood.at(peak.theta, null) - n() * Math.log(units.deviation());
  }

  /** Returns the derivatives of the reported parameters by the standardised ones. */
  private double[][] jacobian() {
    double[][] map = new double[shape.size()][shape.size()];
    double variance = units.deviation() * units.deviation();
    for (int i = 0; i < map.length; i++) {
      map[i][i] = 1;
    }
    map[0][0] = units.deviation();
    Arrays.fill(map[0], 1, shape.omega(), -units.mean());
    if (shape.exponential()) {
      Arrays.fill(map[shape.omega()], shape.beta(), shape.tail(), -Math.log(variance));
    } else {
      map[shape.omega()][shape.omega()] = variance;
    }
    if (shape.student()) {
      map[shape.tail()][shape.tail()] = -Math.pow(peak.theta[shape.tail()], -2);
    }
    return map;
  }

  private double[] inUnits() {
    double[] theta = Matrices.multiply(jacobian(), peak.theta);
    theta[0] += units.mean();
    theta[shape.omega()] += shape.exponential() ? 2 * Math.log(units.deviation()) : 0;
    if (shape.student()) {
      theta[shape.tail()] = peak.theta[shape.tail()];
    }
    return theta;
  }

  GarchDensity density() {
    likelihood.at(peak.theta, null);
    return new GarchDensity(
        shape, inUnits(), likelihood.meanSquare() * units.deviation() * units.deviation());
  }

  Fit describe(String errorKind) {
    double[] theta = inUnits();
    double[][] map = jacobian();
    List<double[][]> covariances =
        Stream.of(
                peak.curvature.hessianCovariance(),
                peak.curvature.outerProductCovariance(),
                peak.curvature.sandwichCovariance())
            .map(matrix -> Matrices.sandwich(map, matrix.orElseThrow()))
            .toList();
    List<Parameter> parameters = new ArrayList<>();
    List<String> atBoundary = new ArrayList<>();
    for (int i = 0; i < theta.length; i++) {
      String parameter = shape.names().get(i);
      double estimate = i == shape.tail() ? 1 / theta[i] : theta[i];
      if (Arrays.binarySearch(peak.free, i) < 0) {
        atBoundary.add(parameter);
        parameters.add(
            new StandardErrors(Double.NaN, Double.NaN, Double.NaN)
                .of(parameter, estimate, errorKind)
                .withNote("on its boundary"));
      } else {
        parameters.add(
            new StandardErrors(
                    Math.sqrt(covariances.get(0)[i][i]),
                    Math.sqrt(covariances.get(1)[i][i]),
                    Math.sqrt(covariances.get(2)[i][i]))
                .of(parameter, estimate, errorKind));
      }
    }
    Fit fit =
        Fit.of(density(), parameters)
            .withDetail("p", shape.p())
            .withDetail("q", shape.q())
            .withDetail("persistence", shape.persistence(theta));
    if (!atBoundary.isEmpty()) {
      fit =
          fit.withWarning(
              "On the boundary, and so without a standard error: "
                  + String.join(", ", atBoundary)
                  + (shape.persistence(theta) == 0
                      ? "; the data show no ARCH, and the fitted variance is constant."
                      : "."));
    }
    return Math.abs(shape.persistence(theta)) < 1
        ? fit
        : fit.withWarning(
            "The persistence is at least 1, so the fitted variance has no long-run level.");
  }
}
