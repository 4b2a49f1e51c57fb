package org.harbinger.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harbinger.api.model.PathFunction;

/**
 * The settings of an impulse-response analysis. By default it traces each column's mean and
 * variance for 20 steps, over 10,000 paths that start from the data's mean. Immutable.
 */
public final class ResponseSpec {
  final Settings settings;

  static final class Settings extends Copyable<Settings> {
    private static final long serialVersionUID = 1;

    List<Shock> shocks = List.of();
    List<List<String>> differences = List.of();
    List<String> moments = List.of("mean", "variance");
    List<Trace> functions = List.of();
    int horizon = 20;
    int paths = 10_000;
    String start = "mean";
    int refits;
    double level = 0.95;
    int histories;
    long seed = TestSpec.DEFAULT_SEED;
  }

  private ResponseSpec(Settings settings) {
    this.settings = settings;
  }

  /** Traces these shocks beside the baseline. */
  public static ResponseSpec of(List<Shock> shocks) {
    return new ResponseSpec(new Settings().changed(s -> s.shocks = List.copyOf(shocks)));
  }

  public ResponseSpec withHorizon(int steps) {
    return with(s -> s.horizon = Copyable.within(1, 10_000, steps, "--horizon"));
  }

  public ResponseSpec withPaths(int paths) {
    return with(s -> s.paths = Copyable.within(4, 100_000_000, paths, "--paths"));
  }

  /**
   * Starts from the {@code mean}, on {@code average} over the sample's histories, or from an ISO
   * date or 1-based row.
   */
  public ResponseSpec withStart(String start) {
    return with(s -> s.start = start);
  }

  /**
   * Chooses among {@code mean}, {@code variance}, {@code mse} and {@code turning-point}; {@code
   * mean:Volume} is for one column.
   */
  public ResponseSpec withMoments(String... moments) {
    return with(s -> s.moments = List.of(moments));
  }

  /** Also traces the expectation of a function of the latest {@code length} observations. */
  public ResponseSpec withFunction(String name, int length, PathFunction function) {
    return with(
        s ->
            s.functions =
                plus(
                    s.functions,
                    new Trace(
                        name,
                        -1,
                        Copyable.within(1, 1000, length, "A path function's length"),
                        function)));
  }

  /** Also traces one shock's profile less another's. Each goes by its name or 1-based position. */
  public ResponseSpec withDifference(String first, String second) {
    return with(s -> s.differences = plus(s.differences, List.of(first, second)));
  }

  /** Adds confidence bands to every response, from this many refits to simulated samples. */
  public ResponseSpec withBands(int refits, double level) {
    Copyable.within(
        (int) Math.ceil(Copyable.share(level, "--level") / (1 - level) - 1e-9),
        1_000_000,
        refits,
        "At this level, --bands");
    return with(
        s -> {
          s.refits = refits;
          s.level = level;
        });
  }

  /** Adds bundles of baseline profiles from this many evenly spaced histories. */
  public ResponseSpec withBundle(int histories) {
    return with(s -> s.histories = Copyable.within(2, 100_000, histories, "--bundle"));
  }

  public ResponseSpec withSeed(long seed) {
    return with(s -> s.seed = seed);
  }

  private ResponseSpec with(Consumer<Settings> change) {
    return new ResponseSpec(settings.changed(change));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
