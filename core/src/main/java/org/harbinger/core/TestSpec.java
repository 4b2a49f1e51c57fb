package org.harbinger.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.harbinger.api.InputException;
import org.harbinger.api.Spec;
import org.harbinger.api.causality.Lags;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a grid of tests: every combination of direction, statistic, radius and lags. By
 * default that is {@code dp} at lag 1 and its automatic radius, without prefilters. Immutable.
 */
public final class TestSpec implements Serializable {
  private static final long serialVersionUID = 1;

  static final long DEFAULT_SEED = 1;

  /** Never changed once it is in this final field. */
  final Settings settings;

  static final class Settings implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    List<Direction> directions = List.of();
    List<Spec> statistics = List.of(Spec.parse("dp"));
    List<Lags> lags = List.of(Lags.of(1));
    List<Double> radii = List.of();
    @Nullable Spec variance;
    Filters filters = Filters.of();
    long seed = DEFAULT_SEED;

    Settings copy() {
      try {
        return (Settings) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private TestSpec(Settings settings) {
    this.settings = settings;
  }

  /** Tests both directions between two columns. */
  public static TestSpec pair(String first, String second) {
    return new TestSpec(new Settings())
        .with(
            s ->
                s.directions = List.of(new Direction(first, second), new Direction(second, first)));
  }

  /** Tests whether one column helps predict another. */
  public static TestSpec direction(String cause, String effect) {
    return new TestSpec(new Settings())
        .with(s -> s.directions = List.of(new Direction(cause, effect)));
  }

  /** Sets the statistics by their specs, such as {@code hj} or {@code dp:scale=8}. */
  public TestSpec withStatistics(String... specs) {
    return with(
        s -> s.statistics = distinct(Arrays.stream(specs).map(Spec::parse).toList(), "statistic"));
  }

  /** Sets lags that are equal for cause and effect, with a lead of 1. */
  public TestSpec withLags(int... lags) {
    return withLags(Arrays.stream(lags).mapToObj(Lags::of).toList());
  }

  public TestSpec withLags(List<Lags> lags) {
    return with(s -> s.lags = distinct(lags, "lag"));
  }

  /** Sets the radii in standard deviations, in place of each statistic's automatic one. */
  public TestSpec withRadii(double... radii) {
    for (double radius : radii) {
      if (!(radius > 0) || Double.isInfinite(radius)) {
        throw new InputException(
            "The radius (--epsilon) must be a number above 0, not " + radius + ".");
      }
    }
    return with(s -> s.radii = distinct(Arrays.stream(radii).boxed().toList(), "radius"));
  }

  /** Sets the variance estimator, in place of each statistic's own. */
  public TestSpec withVariance(String spec) {
    return with(s -> s.variance = Spec.parse(spec));
  }

  public TestSpec withFilters(Filters filters) {
    return with(s -> s.filters = filters);
  }

  public TestSpec withSeed(long seed) {
    return with(s -> s.seed = seed);
  }

  TestSpec with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new TestSpec(copy);
  }

  private static <T> List<T> distinct(List<T> values, String what) {
    if (values.isEmpty()) {
      throw new InputException("Give at least one " + what + ".");
    }
    return List.copyOf(new LinkedHashSet<>(values));
  }
}
