package org.harbinger.api.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points {@code from <= t < to}, seen in some coordinates. Points i and j are neighbours when i
 * != j and {@code Math.abs(c.at(i) - c.at(j)) <= radius} in every coordinate c.
 *
 * <p>The order of the coordinates does not matter to equality.
 */
public final class Subspace {
  private final List<Coordinate> coordinates;
  private final double radius;
  private final int from;
  private final int to;
  private final int hash;

  private Subspace(List<Coordinate> coordinates, double radius, int from, int to) {
    this.coordinates = coordinates;
    this.radius = Math.abs(radius);
    this.from = from;
    this.to = to;
    int sum = 0;
    for (Coordinate coordinate : coordinates) {
      sum += coordinate.hashCode();
    }
    hash = 31 * (31 * (31 * sum + from) + to) + Double.hashCode(this.radius);
  }

  /**
   * Makes a subspace.
   *
   * @throws IllegalArgumentException without a coordinate or a point, with a negative radius, or if
   *     a coordinate has no value at some point
   */
  public static Subspace of(List<Coordinate> coordinates, double radius, int from, int to) {
    if (coordinates.isEmpty() || from >= to || !(radius >= 0)) {
      throw new IllegalArgumentException(
          "A subspace needs a coordinate, a point and a radius of at least 0.");
    }
    List<Coordinate> distinct = new ArrayList<>(coordinates.size());
    for (Coordinate coordinate : coordinates) {
      if (from + coordinate.offset() < 0
          || to + coordinate.offset() > coordinate.series().length()) {
        throw new IllegalArgumentException(
            coordinate + " does not cover the points " + from + " to " + (to - 1) + ".");
      }
      if (!distinct.contains(coordinate)) {
        distinct.add(coordinate);
      }
    }
    return new Subspace(List.copyOf(distinct), radius, from, to);
  }

  /** Returns the coordinates, each once. */
  public List<Coordinate> coordinates() {
    return coordinates;
  }

  public double radius() {
    return radius;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** Returns the number of points. */
  public int size() {
    return to - from;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subspace that
        && hash == that.hash
        && from == that.from
        && to == that.to
        && Double.compare(radius, that.radius) == 0
        && coordinates.size() == that.coordinates.size()
        && coordinates.containsAll(that.coordinates);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return coordinates + " within " + radius + " on [" + from + ", " + to + ")";
  }
}
