package org.harbinger.api.engine;

import org.harbinger.api.Series;
import org.jspecify.annotations.Nullable;

/** One axis of a delay embedding: point t has the value {@code series[t + offset]}. */
public final class Coordinate {
  private final Series series;
  private final int offset;

  private Coordinate(Series series, int offset) {
    this.series = series;
    this.offset = offset;
  }

  /** Makes a coordinate. The offset of the k-th lag is -k. */
  public static Coordinate of(Series series, int offset) {
    return new Coordinate(series, offset);
  }

  public Series series() {
    return series;
  }

  public int offset() {
    return offset;
  }

  /** Returns the value at point {@code t}. */
  public double at(int t) {
    return series.get(t + offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coordinate that && offset == that.offset && series.equals(that.series);
  }

  @Override
  public int hashCode() {
    return series.hashCode() * (2 * offset + 31);
  }

  @Override
  public String toString() {
    return series.name() + "(" + offset + ")";
  }
}
