package org.harbinger.models.garch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.Option;
import org.harbinger.api.Options;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.model.ConditionalDensityModel;
import org.harbinger.api.model.Fit;
import org.harbinger.api.model.FitContext;
import org.harbinger.api.model.FittedDensity;
import org.harbinger.api.model.ModelValues;
import org.harbinger.api.model.SearchStep;
import org.harbinger.models.StandardErrors;
import org.harbinger.numerics.internal.Criterion;

/** The options, order search and storage that GARCH and EGARCH share. */
record GarchFamily(boolean exponential, Options given) implements ConditionalDensityModel {
  private static final Option<Integer> P =
      Option.integer("p", 0, 50, "lags of the variance; if not given 1, or with select, up to 3");
  private static final Option<Integer> Q =
      Option.integer("q", 1, 50, "lags of the shock; if not given 1, or with select, up to 3");
  private static final Option<Integer> AR =
      Option.integer("ar", 0, 100, "autoregressive lags in the mean").withDefault(0);
  private static final Option<String> ERRORS =
      Option.choice(
          "errors", List.of("normal", "t"), "the distribution of the standardised errors");
  private static final Option<String> SELECT =
      Option.choice(
          "select",
          List.of("none", "aic", "bic"),
          "choose the orders, up to p and q, by this criterion");

  static Option<?>[] options() {
    return new Option<?>[] {P, Q, AR, ERRORS, SELECT, StandardErrors.KIND};
  }

  @Override
  public boolean isUnivariate() {
    return true;
  }

  private GarchShape shape(int p, int q) {
    return new GarchShape(exponential, p, q, given.get(AR), given.get(ERRORS).equals("t"));
  }

  @Override
  public Fit fit(Table data, FitContext context) {
    if (given.get(SELECT).equals("none")) {
      return new GarchEstimate(
              shape(given.find(P).orElse(1), given.find(Q).orElse(1)), data.columns().get(0))
          .describe(given.get(StandardErrors.KIND));
    }
    List<GarchShape> shapes =
        IntStream.rangeClosed(0, given.find(P).orElse(3))
            .boxed()
            .flatMap(
                p -> IntStream.rangeClosed(1, given.find(Q).orElse(3)).mapToObj(q -> shape(p, q)))
            .toList();
    List<Optional<GarchEstimate>> fits =
        context
            .execution()
            .step("choosing orders")
            .map(shapes.size(), i -> attempt(shapes.get(i), data.columns().get(0)));
    ToDoubleFunction<GarchEstimate> criterion =
        fit ->
            Criterion.named(given.get(SELECT)).of(fit.logLikelihood(), fit.shape.size(), fit.n());
    GarchEstimate best =
        fits.stream()
            .flatMap(Optional::stream)
            .min(Comparator.comparingDouble(criterion))
            .orElseGet(() -> new GarchEstimate(shapes.get(0), data.columns().get(0)));
    List<SearchStep> steps =
        IntStream.range(0, shapes.size())
            .mapToObj(
                i ->
                    fits.get(i)
                        .map(
                            fit ->
                                SearchStep.of(
                                        fit.shape.toString(), fit.equals(best) ? "chosen" : "")
                                    .withFit(
                                        fit.shape.size(),
                                        fit.logLikelihood(),
                                        criterion.applyAsDouble(fit)))
                        .orElse(SearchStep.of(shapes.get(i).toString(), "no estimate")))
            .toList();
    return best.describe(given.get(StandardErrors.KIND)).withSearch(steps);
  }

  private static Optional<GarchEstimate> attempt(GarchShape shape, Series series) {
    try {
      return Optional.of(new GarchEstimate(shape, series));
    } catch (EstimationException | InputException e) {
      return Optional.empty();
    }
  }

  @Override
  public FittedDensity restore(ModelValues values, Table data) {
    return GarchDensity.restore(exponential, values);
  }

  @Override
  public FittedDensity refit(FittedDensity original, Table data, FitContext context) {
    return new GarchEstimate(((GarchDensity) original).shape, data.columns().get(0)).density();
  }
}
