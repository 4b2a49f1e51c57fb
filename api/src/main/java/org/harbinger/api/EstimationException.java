package org.harbinger.api;

/** The input was valid, but an estimate is not defined or did not converge. */
public final class EstimationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EstimationException(String message) {
    super(message);
  }
}
