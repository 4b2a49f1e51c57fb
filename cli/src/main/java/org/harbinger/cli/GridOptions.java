package org.harbinger.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harbinger.api.InputException;
import org.harbinger.api.causality.Lags;
import org.harbinger.core.TestSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The statistics, lags and radii of a grid of tests. */
final class GridOptions {
  private static final int MOST_LAGS = 1000;

  @Option(
      names = {"-s", "--statistic"},
      order = 10,
      paramLabel = "SPEC",
      description = "dp, hj, bb, or a plug-in's; repeatable. Default: dp.")
  List<String> statistics = new ArrayList<>();

  @Option(
      names = "--lags",
      order = 11,
      paramLabel = "LAGS",
      description = "Lag lengths for both series, such as 3, 1..8 or 1,2,5. Default: 1.")
  @Nullable String lags;

  @Option(
      names = "--cause-lags",
      order = 12,
      paramLabel = "LAGS",
      description = "The cause's own; each is combined with each of the effect's.")
  @Nullable String causeLags;

  @Option(
      names = "--effect-lags",
      order = 13,
      paramLabel = "LAGS",
      description = "The effect's own.")
  @Nullable String effectLags;

  @Option(
      names = "--lead",
      order = 14,
      paramLabel = "N",
      description = "How many future values are predicted together. Default: 1.")
  String lead = "1";

  @Option(
      names = "--epsilon",
      order = 15,
      paramLabel = "RADII",
      description = "Radii in standard deviations, such as 1.5 or 0.5,1; or auto (the default).")
  String epsilon = "auto";

  @Option(
      names = "--variance",
      order = 16,
      paramLabel = "SPEC",
      description = "hac, hac:terms=K, first-term or iid. Default: the statistic's own.")
  @Nullable String variance;

  TestSpec apply(TestSpec base) {
    TestSpec spec = base.withLags(lagGrid());
    spec = statistics.isEmpty() ? spec : spec.withStatistics(statistics.toArray(String[]::new));
    spec =
        epsilon.equalsIgnoreCase("auto")
            ? spec
            : spec.withRadii(
                numbers(epsilon, "--epsilon", "auto, or numbers such as 1.5 or 0.5,1,1.5"));
    return variance == null ? spec : spec.withVariance(variance);
  }

  private List<Lags> lagGrid() {
    if (lags != null && causeLags != null && effectLags != null) {
      throw new InputException(
          "--lags has no use beside both --cause-lags and --effect-lags; leave it out.");
    }
    List<Integer> common = range(lags == null ? "1" : lags, "--lags");
    List<Lags> grid = new ArrayList<>();
    for (int steps : range(lead, "--lead")) {
      for (int effect : effectLags == null ? common : range(effectLags, "--effect-lags")) {
        for (int cause :
            causeLags != null
                ? range(causeLags, "--cause-lags")
                : effectLags != null ? common : List.of(effect)) {
          grid.add(Lags.of(effect).withCause(cause).withLead(steps));
        }
      }
    }
    return grid;
  }

  private static List<Integer> range(String text, String option) {
    List<Integer> values = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > MOST_LAGS) {
        throw new InputException(
            option
                + " must be whole numbers from 1 to "
                + MOST_LAGS
                + ", such as 3, 1..8 or 1,2,5; not '"
                + text
                + "'.");
      }
      IntStream.rangeClosed(first, last).forEach(values::add);
    }
    return values;
  }

  static double[] numbers(String text, String option, String expected) {
    try {
      return Arrays.stream(text.split(",", -1))
          .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new InputException(option + " must be " + expected + "; not '" + text + "'.", e);
    }
  }
}
