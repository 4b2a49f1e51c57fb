package org.harbinger.core;

import java.util.Arrays;
import java.util.List;
import org.harbinger.api.Spec;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a fit: a model, the prefilters before it, and the diagnostics after it.
 * Immutable.
 */
public final class FitSpec {
  final Settings settings;

  static final class Settings extends Copyable<Settings> {
    private static final long serialVersionUID = 1;

    Spec model = Spec.parse("var");
    Filters filters = Filters.of();
    @Nullable List<Spec> diagnostics;
    long seed = TestSpec.DEFAULT_SEED;
  }

  private FitSpec(Settings settings) {
    this.settings = settings;
  }

  /** Names the model by its spec, such as {@code garch:p=1,q=2}. */
  public static FitSpec of(String model) {
    return new FitSpec(new Settings().changed(s -> s.model = Spec.parse(model)));
  }

  public FitSpec withFilters(Filters filters) {
    return new FitSpec(settings.changed(s -> s.filters = filters));
  }

  /** Sets the tests of the residuals, in place of all that are installed; no spec means none. */
  public FitSpec withDiagnostics(String... specs) {
    return new FitSpec(
        settings.changed(s -> s.diagnostics = Arrays.stream(specs).map(Spec::parse).toList()));
  }

  public FitSpec withSeed(long seed) {
    return new FitSpec(settings.changed(s -> s.seed = seed));
  }
}
