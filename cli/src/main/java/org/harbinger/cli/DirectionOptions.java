package org.harbinger.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harbinger.api.InputException;
import org.harbinger.core.TestSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which series is tested as a predictor of which. */
final class DirectionOptions {
  @Option(
      names = "--pair",
      order = 1,
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description =
          "Test both directions. Columns go by header or position. Not needed with exactly two"
              + " numeric columns.")
  List<String> pair = new ArrayList<>();

  @Option(
      names = "--cause",
      order = 2,
      paramLabel = "A",
      description = "Test only whether this column...")
  @Nullable String cause;

  @Option(
      names = "--effect",
      order = 3,
      paramLabel = "B",
      description = "...helps predict this one.")
  @Nullable String effect;

  /** Returns the two columns, the cause first. */
  List<String> columns(List<String> numeric, UnaryOperator<String> resolve) {
    if (!pair.isEmpty() && (cause != null || effect != null)) {
      throw new InputException("Give either --pair, or --cause and --effect, not both.");
    }
    List<String> named =
        (pair.isEmpty() ? Stream.of(cause, effect).filter(Objects::nonNull) : pair.stream())
            .map(resolve)
            .toList();
    if (named.size() == 2) {
      if (named.get(0).equals(named.get(1))) {
        throw new InputException(
            "Column '"
                + named.get(0)
                + "' is both the cause and the effect; name two different columns.");
      }
      return named;
    }
    if (!pair.isEmpty()) {
      throw new InputException(
          "--pair needs two columns, as in --pair Close,Volume; it has " + pair.size() + ".");
    }
    if (numeric.size() != 2 || !numeric.containsAll(named)) {
      throw new InputException(
          "The data have "
              + numeric.size()
              + " numeric column"
              + (numeric.size() == 1 ? "" : "s")
              + " ("
              + String.join(", ", numeric.subList(0, Math.min(20, numeric.size())))
              + ")"
              + (numeric.size() < 2
                  ? " and a test needs two; add a file, or check the reading with harbinger"
                      + " describe."
                  : "; choose two with --pair A,B, or with --cause A --effect B."));
    }
    return numeric.get(1).equals(cause == null ? "" : named.get(0))
            || numeric.get(0).equals(effect == null ? "" : named.get(0))
        ? List.of(numeric.get(1), numeric.get(0))
        : numeric;
  }

  TestSpec spec(List<String> columns) {
    return cause == null && effect == null
        ? TestSpec.pair(columns.get(0), columns.get(1))
        : TestSpec.direction(columns.get(0), columns.get(1));
  }
}
