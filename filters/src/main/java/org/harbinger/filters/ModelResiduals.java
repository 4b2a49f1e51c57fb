package org.harbinger.filters;

import java.util.ArrayList;
import java.util.List;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Series;
import org.harbinger.api.Spec;
import org.harbinger.api.Table;
import org.harbinger.api.filter.FilterContext;
import org.harbinger.api.filter.Prefilter;
import org.harbinger.api.model.ConditionalDensityModel;
import org.harbinger.api.model.Fit;
import org.harbinger.api.model.FittedDensity;
import org.harbinger.api.model.Residuals;

/**
 * Replaces columns by their residuals from a model. A model of several series is fitted to all
 * columns in use, and only the named ones are replaced.
 *
 * @param standardise whether to divide by the conditional standard deviation
 */
record ModelResiduals(ConditionalDensityModel model, boolean standardise) implements Prefilter {
  /** Larger models report their orders and bandwidths; {@code fit} shows the rest. */
  private static final int MOST_PARAMETERS_SHOWN = 12;

  static ModelResiduals of(Spec model, boolean standardise, PluginContext context) {
    return new ModelResiduals(context.create(ConditionalDensityModel.class, model), standardise);
  }

  @Override
  public Table apply(Table table, List<String> columns, FilterContext context) {
    List<List<String>> groups =
        model.isUnivariate() ? columns.stream().map(List::of).toList() : List.of(table.names());
    List<FittedDensity> densities =
        groups.stream().map(group -> fit(table.select(group), context)).toList();
    int presample = densities.stream().mapToInt(FittedDensity::presample).max().orElseThrow();
    Table result = table.keepRows(row -> row >= presample);
    List<Table> residuals = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      residuals.add(Residuals.of(densities.get(g), table.select(groups.get(g)), standardise));
      for (Series column : residuals.get(g).columns()) {
        result =
            columns.contains(column.name())
                ? result.withColumn(overlay(result.column(column.name()), column))
                : result;
      }
    }
    context.undoWith(
        shuffled -> {
          Table rebuilt = overlay(table, shuffled, table.names());
          for (int g = 0; g < groups.size(); g++) {
            Table errors = overlay(residuals.get(g), shuffled, columns);
            rebuilt =
                overlay(
                    rebuilt,
                    Residuals.rebuild(
                        densities.get(g), table.select(groups.get(g)), errors, standardise),
                    groups.get(g));
          }
          return rebuilt;
        });
    return result;
  }

  private FittedDensity fit(Table data, FilterContext context) {
    Fit fit = model.fit(data, context.fitting());
    String subject = String.join(" and ", data.names());
    fit.warnings()
        .forEach(
            warning -> context.warn("In the prefilter's model of " + subject + ": " + warning));
    fit.details().forEach((name, value) -> context.record(subject, name, value));
    if (fit.parameters().size() <= MOST_PARAMETERS_SHOWN) {
      fit.parameters()
          .forEach(parameter -> context.record(subject, parameter.name(), parameter.estimate()));
    }
    return fit.density();
  }

  private static Table overlay(Table base, Table top, List<String> columns) {
    Table result = base;
    for (String name : columns) {
      result =
          base.names().contains(name)
              ? result.withColumn(overlay(base.column(name), top.column(name)))
              : result;
    }
    return result;
  }

  /** Lays one series over another, with their last rows aligned. */
  private static Series overlay(Series base, Series top) {
    double[] values = base.toArray();
    int shared = Math.min(values.length, top.length());
    System.arraycopy(top.toArray(), top.length() - shared, values, values.length - shared, shared);
    return Series.of(base.name(), values);
  }
}
