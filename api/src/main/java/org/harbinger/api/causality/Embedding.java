package org.harbinger.api.causality;

import java.util.ArrayList;
import java.util.List;
import org.harbinger.api.InputException;
import org.harbinger.api.Series;
import org.harbinger.api.engine.Coordinate;
import org.harbinger.api.engine.Subspace;

/**
 * The delay vectors of one test. At each point t they have three parts, which Diks and Panchenko
 * call X, Y and Z: the cause's past, the past that is conditioned on, and the effect's future. The
 * null hypothesis is that X and Z are independent given Y.
 */
public final class Embedding {
  private final List<Coordinate> cause;
  private final List<Coordinate> condition;
  private final List<Coordinate> future;
  private final Lags lags;
  private final double radius;

  private Embedding(
      List<Coordinate> cause,
      List<Coordinate> condition,
      List<Coordinate> future,
      Lags lags,
      double radius) {
    this.cause = cause;
    this.condition = condition;
    this.future = future;
    this.lags = lags;
    this.radius = radius;
  }

  /**
   * Embeds two series as they are. Standardise them first for a radius in standard deviations.
   *
   * @throws InputException if their lengths differ, or leave fewer than three points
   */
  public static Embedding of(Series cause, Series effect, Lags lags, double radius) {
    if (cause.length() != effect.length()) {
      throw new InputException(
          "The cause has "
              + cause.length()
              + " values and the effect "
              + effect.length()
              + "; the series must have equal lengths.");
    }
    if (lags.points(effect.length()) < 3) {
      throw new InputException(
          effect.length() + " values are too few for " + lags + "; use fewer lags or more data.");
    }
    return new Embedding(
        window(cause, -1, -1, lags.cause()),
        window(effect, -1, -1, lags.effect()),
        window(effect, 0, 1, lags.lead()),
        lags,
        radius);
  }

  private static List<Coordinate> window(Series series, int first, int direction, int count) {
    Coordinate[] window = new Coordinate[count];
    for (int k = 0; k < count; k++) {
      window[k] = Coordinate.of(series, first + k * direction);
    }
    return List.of(window);
  }

  /** Returns X: the cause's lags, the latest first. */
  public List<Coordinate> cause() {
    return cause;
  }

  /** Returns Y: all that is conditioned on, starting with the effect's lags, the latest first. */
  public List<Coordinate> condition() {
    return condition;
  }

  /** Returns Z: the effect at t, and after t for a lead above 1. */
  public List<Coordinate> future() {
    return future;
  }

  public Lags lags() {
    return lags;
  }

  /** Returns the radius; NaN for a statistic that has none. */
  public double radius() {
    return radius;
  }

  /** Returns N, the length of the series. */
  public int length() {
    return future.get(0).series().length();
  }

  /** Returns the first point. */
  public int from() {
    return Math.max(lags.cause(), lags.effect());
  }

  /** Returns n, the number of points. */
  public int size() {
    return lags.points(length());
  }

  /** Returns the four subspaces that correlation-integral statistics compare: Y, XY, YZ, XYZ. */
  public List<Subspace> subspaces() {
    List<Coordinate> pasts = concat(condition, cause);
    return List.of(
        subspace(condition),
        subspace(pasts),
        subspace(concat(condition, future)),
        subspace(concat(pasts, future)));
  }

  /** Returns these points and this radius in any coordinates. */
  public Subspace subspace(List<Coordinate> coordinates) {
    return Subspace.of(coordinates, radius, from(), from() + size());
  }

  private static List<Coordinate> concat(List<Coordinate> first, List<Coordinate> second) {
    List<Coordinate> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
