package org.harbinger.numerics.internal;

/**
 * A symmetric positive definite tridiagonal matrix with one off-diagonal value, factored as L D L'.
 */
public final class Tridiagonal {
  /** The diagonal, which the caller fills. Factoring replaces it by the reciprocals of D. */
  public final double[] diagonal;

  private double off;
  private int from;
  private int to;

  public Tridiagonal(int size) {
    diagonal = new double[size];
  }

  /** Factors the block of rows {@code first <= i < end}, which later calls then work on. */
  public void factor(int first, int end, double offDiagonal) {
    from = first;
    to = end;
    off = offDiagonal;
    double previous = 0;
    for (int i = from; i < to; i++) {
      previous = 1 / (diagonal[i] - off * off * previous);
      diagonal[i] = previous;
    }
  }

  /** Replaces b by the solution of Q x = b. */
  public void solve(double[] b) {
    for (int i = from + 1; i < to; i++) {
      b[i] -= off * diagonal[i - 1] * b[i - 1];
    }
    b[to - 1] *= diagonal[to - 1];
    for (int i = to - 2; i >= from; i--) {
      b[i] = diagonal[i] * b[i] - off * diagonal[i] * b[i + 1];
    }
  }

  /** Turns standard normal values into a draw from the normal with this mean and precision Q. */
  public void colour(double[] normals, double[] mean, double[] draw) {
    double next = 0;
    for (int i = to - 1; i >= from; i--) {
      next = normals[i] * Math.sqrt(diagonal[i]) - off * diagonal[i] * next;
      draw[i] = mean[i] + next;
    }
  }

  /** Undoes {@link #colour}, and returns the sum of the squared normal values. */
  public double whiten(double[] draw, double[] mean, double[] normals) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      normals[i] =
          (draw[i] - mean[i] + (i + 1 < to ? off * diagonal[i] * (draw[i + 1] - mean[i + 1]) : 0))
              / Math.sqrt(diagonal[i]);
      squares += normals[i] * normals[i];
    }
    return squares;
  }

  public double logDeterminant() {
    double sum = 0;
    // One logarithm serves eight factors.
    for (int start = from; start < to; start += 8) {
      double product = 1;
      for (int i = start; i < Math.min(to, start + 8); i++) {
        product *= diagonal[i];
      }
      sum -= Math.log(product);
    }
    return sum;
  }
}
