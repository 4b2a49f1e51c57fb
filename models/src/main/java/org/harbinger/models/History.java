package org.harbinger.models;

import java.util.Arrays;

/** The latest values of something, newest first. */
public final class History {
  private final double[] values;

  public History(int size, double initial) {
    values = new double[size];
    Arrays.fill(values, initial);
  }

  public void push(double value) {
    if (values.length > 0) {
      System.arraycopy(values, 0, values, 1, values.length - 1);
      values[0] = value;
    }
  }

  /** Adds a whole observation, which then fills the first places in its own order. */
  public void push(double[] observation) {
    if (values.length > 0) {
      System.arraycopy(values, 0, values, observation.length, values.length - observation.length);
      System.arraycopy(observation, 0, values, 0, observation.length);
    }
  }

  public double get(int index) {
    return values[index];
  }

  /** Returns the sum of the values times the coefficients that start at an offset. */
  public double dot(double[] coefficients, int offset) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += coefficients[offset + i] * values[i];
    }
    return sum;
  }

  public void copyFrom(History other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
  }
}
