package org.harbinger.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.harbinger.api.InputException;

/**
 * The settings behind an immutable spec. A {@code with} method changes a copy, before anyone else
 * sees it.
 */
abstract class Copyable<T extends Copyable<T>> implements Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("unchecked") // T is the subclass itself.
  final T changed(Consumer<T> change) {
    try {
      T copy = (T) super.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  static int within(int least, int most, int value, String option) {
    if (value < least || value > most) {
      throw new InputException(
          option + " must be from " + least + " to " + most + ", not " + value + ".");
    }
    return value;
  }

  static double share(double value, String option) {
    if (!(value > 0 && value < 1)) {
      throw new InputException(option + " must be between 0 and 1, not " + value + ".");
    }
    return value;
  }

  static String oneOf(String value, String option, String... choices) {
    return Arrays.stream(choices)
        .filter(value::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    option
                        + " must be one of "
                        + String.join(", ", choices)
                        + "; not '"
                        + value
                        + "'."));
  }
}
