package org.harbinger.core;

import java.io.Serializable;
import java.util.List;

/** The question whether one column helps predict another, given the past of some more. */
record Direction(String cause, String effect, List<String> given) implements Serializable {
  Direction reversed() {
    return new Direction(effect, cause, given);
  }

  /** Returns a number that stands for this direction alone, whatever else is tested beside it. */
  long stream() {
    return Rng.derive(cause.hashCode(), effect.hashCode());
  }
}
