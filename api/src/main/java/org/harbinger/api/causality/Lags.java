package org.harbinger.api.causality;

import java.io.Serializable;
import org.harbinger.api.InputException;
import org.jspecify.annotations.Nullable;

/** How many past values of the cause and the effect a test uses, and how many future ones. */
public final class Lags implements Serializable {
  private static final long serialVersionUID = 1;

  private final int cause;
  private final int effect;
  private final int lead;

  private Lags(int cause, int effect, int lead) {
    if (cause < 1 || effect < 1 || lead < 1) {
      throw new InputException(
          "Lags and the lead must be at least 1, not "
              + Math.min(lead, Math.min(cause, effect))
              + ".");
    }
    this.cause = cause;
    this.effect = effect;
    this.lead = lead;
  }

  /** Returns equal lags, with a lead of 1. */
  public static Lags of(int common) {
    return new Lags(common, common, 1);
  }

  public Lags withCause(int lags) {
    return new Lags(lags, effect, lead);
  }

  public Lags withEffect(int lags) {
    return new Lags(cause, lags, lead);
  }

  public Lags withLead(int steps) {
    return new Lags(cause, effect, steps);
  }

  public int cause() {
    return cause;
  }

  public int effect() {
    return effect;
  }

  /** Returns the length of the predicted stretch, m in Hiemstra and Jones (1994). */
  public int lead() {
    return lead;
  }

  /** Returns n = N + 1 - lead - max(lags), or 0 if series of this length leave no point. */
  public int points(int length) {
    return (int) Math.max(0, length + 1L - lead - Math.max(cause, effect));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lags that
        && cause == that.cause
        && effect == that.effect
        && lead == that.lead;
  }

  @Override
  public int hashCode() {
    return 961 * cause + 31 * effect + lead;
  }

  @Override
  public String toString() {
    return "cause lags " + cause + ", effect lags " + effect + ", lead " + lead;
  }
}
