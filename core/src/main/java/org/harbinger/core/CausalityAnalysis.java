package org.harbinger.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.harbinger.api.InputException;
import org.harbinger.api.Plugin;
import org.harbinger.api.Provenance;
import org.harbinger.api.Series;
import org.harbinger.api.Spec;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityReport;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.api.causality.DependenceStatistic;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.causality.VarianceEstimator;

/**
 * The whole of {@code test}: checks the settings, prefilters, computes the grid, and records it.
 */
final class CausalityAnalysis {
  /** Below this many rows the normal approximation has not been shown to hold. */
  private static final int SMALL_SAMPLE = 100;

  private final Environment environment;
  private final TestSpec.Settings settings;
  private final List<Method> methods = new ArrayList<>();
  private final FilterChain filters;

  private record Report(
      List<CausalityResult> results, Table data, List<String> warnings, Provenance provenance)
      implements CausalityReport {}

  CausalityAnalysis(Environment environment, TestSpec spec) {
    this.environment = environment;
    settings = spec.settings;
    for (Spec statistic : settings.statistics) {
      methods.add(Method.of(environment.plugins, statistic, settings.variance));
    }
    filters = new FilterChain(environment.plugins, settings.filters);
    if (settings.variance != null
        && methods.stream().allMatch(method -> method.variance() == null)) {
      throw new InputException(
          "None of the chosen statistics uses a variance estimator; leave out --variance.");
    }
    if (!settings.radii.isEmpty()
        && methods.stream()
            .allMatch(method -> method.statistic().automaticRadius(SMALL_SAMPLE).isEmpty())) {
      throw new InputException("None of the chosen statistics has a radius; leave out --epsilon.");
    }
  }

  CausalityReport run(Table table) {
    RunRecord record = new RunRecord(environment, table);
    List<Direction> directions = new ArrayList<>();
    Set<String> used = new LinkedHashSet<>();
    for (Direction asked : settings.directions) {
      Direction direction =
          new Direction(table.column(asked.cause()).name(), table.column(asked.effect()).name());
      if (direction.cause().equals(direction.effect())) {
        throw new InputException(
            "Column '"
                + direction.cause()
                + "' is both the cause and the effect; name two different columns.");
      }
      directions.add(direction);
      used.addAll(List.of(direction.cause(), direction.effect()));
    }
    Table data = filters.apply(table.select(List.copyOf(used)), record);
    check(data, record);
    describeMethods(record);
    EngineChoice engine = environment.engine();
    record.use(engine);
    List<Outcome> outcomes =
        new Grid(data, directions, methods, settings)
            .evaluate(engine.engine().open(), environment.execution);
    summariseCautions(outcomes, record);
    return new Report(
        List.copyOf(outcomes), data, record.warnings(), record.provenance(settings.seed));
  }

  private void check(Table data, RunRecord record) {
    String when = settings.filters.specs.isEmpty() ? "" : " after the prefilters";
    Lags shortest =
        Collections.max(settings.lags, Comparator.comparingInt(lags -> lags.points(data.length())));
    if (shortest.points(data.length()) < Cell.LEAST_POINTS) {
      long needed =
          Cell.LEAST_POINTS - 1L + shortest.lead() + Math.max(shortest.cause(), shortest.effect());
      throw new InputException(
          "The series are too short: they have "
              + data.length()
              + " rows"
              + when
              + ", and "
              + shortest
              + " need at least "
              + needed
              + "; use fewer lags or more data.");
    }
    for (Series column : data.columns()) {
      if (column.isConstant()) {
        throw new InputException(
            "Column '"
                + column.name()
                + "' is constant"
                + when
                + ", so no test is defined; choose another column or period.");
      }
    }
    if (data.length() < SMALL_SAMPLE) {
      record.warn("With only " + data.length() + " observations, asymptotic p-values are rough.");
    }
  }

  private void describeMethods(RunRecord record) {
    for (Method method : methods) {
      Plugin<DependenceStatistic> plugin =
          environment.plugins.find(DependenceStatistic.class, method.spec().id());
      record.cite(plugin);
      record.set("statistic " + method.spec(), plugin.validate(method.spec()).resolved());
      Spec variance = method.varianceSpec();
      if (variance != null) {
        record.cite(environment.plugins.find(VarianceEstimator.class, variance.id()));
      }
    }
    record.set("epsilon", settings.radii.isEmpty() ? "auto" : settings.radii);
  }

  /** Says each caution once, with the tests it concerns. */
  private static void summariseCautions(List<Outcome> outcomes, RunRecord record) {
    Map<String, List<Outcome>> concerned = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      for (String caution : outcome.cautions()) {
        concerned.computeIfAbsent(caution, key -> new ArrayList<>()).add(outcome);
      }
    }
    concerned.forEach(
        (caution, some) -> {
          Map<Spec, Integer> firstLag = new LinkedHashMap<>();
          some.forEach(
              outcome -> firstLag.merge(outcome.statistic(), outcome.lags().effect(), Math::min));
          StringJoiner which = new StringJoiner(", ");
          firstLag.forEach((statistic, lag) -> which.add(statistic + " from lag " + lag));
          record.warn(
              "In "
                  + some.size()
                  + " of "
                  + outcomes.size()
                  + " tests ("
                  + which
                  + "), "
                  + caution
                  + ".");
        });
  }
}
