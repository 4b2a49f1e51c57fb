package org.harbinger.io.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.DiagnosticResult;
import org.harbinger.api.Provenance;
import org.harbinger.api.SeriesSummary;
import org.harbinger.api.Source;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityReport;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.api.causality.Significance;
import org.harbinger.api.causality.StudyResult;
import org.harbinger.api.filter.FilterReport;
import org.harbinger.api.model.Fit;
import org.harbinger.api.model.FitReport;
import org.harbinger.api.model.Parameter;
import org.harbinger.api.model.Profile;
import org.harbinger.api.model.ResponseReport;

/** The JSON and CSV form of results. Scripts rely on these names. */
public final class ResultFields {
  private ResultFields() {}

  public static Fields of(CausalityResult result) {
    return new Fields()
        .put("statistic", result.statistic())
        .put("cause", result.cause())
        .put("effect", result.effect())
        .put("given", result.given())
        .put("causeLags", result.lags().cause())
        .put("effectLags", result.lags().effect())
        .put("lead", result.lags().lead())
        .put("epsilon", result.radius())
        .put("n", result.n())
        .put("variance", result.variance())
        .put("estimate", result.estimate())
        .put("value", result.significance().map(Significance::value))
        .put("pValue", result.significance().map(Significance::pValue))
        .put("log10PValue", result.significance().map(Significance::log10PValue))
        .put("pResampled", result.resampledPValue())
        .put("pGrid", result.gridPValue())
        .put("note", result.note())
        .put("details", result.details());
  }

  public static Fields of(Provenance provenance) {
    return new Fields()
        .put("version", provenance.version())
        .put("engine", provenance.engine())
        .put("seed", provenance.seed())
        .put("filters", provenance.filters().stream().map(FilterReport::spec).toList())
        .put("filterDetails", provenance.filters().stream().map(ResultFields::of).toList())
        .put("inputs", provenance.sources().stream().map(Source::name).toList())
        .put("inputSha256", provenance.sources().stream().map(Source::sha256).toList())
        .put("settings", provenance.settings())
        .put("citations", provenance.citations());
  }

  private static Fields of(FilterReport filter) {
    return new Fields()
        .put("filter", filter.resolved())
        .put("columns", filter.columns())
        .put("rowsLost", filter.rowsLost())
        .put("estimates", filter.estimates());
  }

  /** Returns the size and period of the data used. */
  public static Fields sample(Table table) {
    return new Fields()
        .put("rows", table.length())
        .put("from", table.times().map(times -> times.format(0)))
        .put("to", table.times().map(times -> times.format(times.length() - 1)));
  }

  public static Fields of(SeriesSummary summary) {
    return new Fields()
        .put("n", summary.n())
        .put("mean", summary.mean())
        .put("sd", summary.standardDeviation())
        .put("min", summary.quantile(0))
        .put("median", summary.quantile(0.5))
        .put("max", summary.quantile(1))
        .put("skewness", summary.skewness())
        .put("kurtosis", summary.kurtosis())
        .put("tieShare", summary.tieShare())
        .put("zeroShare", summary.zeroShare());
  }

  public static Fields of(DiagnosticResult result) {
    return new Fields()
        .put("column", result.column())
        .put("diagnostic", result.diagnostic())
        .put("null", result.nullHypothesis())
        .put("value", result.significance().map(Significance::value))
        .put("pValue", result.significance().map(Significance::pValue))
        .put("settings", result.settings())
        .put("note", result.note());
  }

  /** Returns a whole run of tests, and for rolling ones, each one's window. */
  public static List<Fields> rows(CausalityReport report) {
    boolean adjusted = report.provenance().settings().containsKey("adjust");
    boolean rolling = report.provenance().settings().containsKey("window");
    // A view, since a scan's rows would not all fit the heap at once.
    return new java.util.AbstractList<Fields>() {
      @Override
      public int size() {
        return report.results().size();
      }

      @Override
      public Fields get(int index) {
        CausalityResult result = report.results().get(index);
        Fields row = of(result);
        int last = result.firstRow() + result.rows() - 1;
        if (rolling) {
          row.put("firstRow", result.firstRow() + 1)
              .put("lastRow", last + 1)
              .put("from", report.data().times().map(times -> times.format(result.firstRow())))
              .put("to", report.data().times().map(times -> times.format(last)));
        }
        return adjusted ? row.put("pAdjusted", result.adjustedPValue()) : row;
      }
    };
  }

  public static Fields of(CausalityReport report) {
    return Fields.document()
        .put("results", rows(report))
        .put("sample", sample(report.data()))
        .put("warnings", report.warnings())
        .put("provenance", of(report.provenance()));
  }

  public static Fields of(StudyResult result) {
    Fields quantiles = new Fields();
    DoubleStream.of(0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99)
        .forEach(p -> quantiles.put(Double.toString(p), result.values().quantile(p)));
    Fields above = new Fields();
    DoubleStream.of(-2.33, -1.96, -1.64, 1.64, 1.96, 2.33)
        .forEach(z -> above.put(Double.toString(z), result.shareAbove(z)));
    Fields details = new Fields();
    result
        .details()
        .forEach(
            detail ->
                details.put(
                    detail.name(),
                    new Fields().put("mean", detail.mean()).put("sd", detail.standardDeviation())));
    return new Fields()
        .put("statistic", result.statistic())
        .put("cause", result.cause())
        .put("effect", result.effect())
        .put("length", result.length())
        .put("causeLags", result.lags().cause())
        .put("effectLags", result.lags().effect())
        .put("lead", result.lags().lead())
        .put("epsilon", result.radius())
        .put("trueLink", result.isTrueLink())
        .put("rejectionRate", result.rejectionRate())
        .put("standardError", result.standardError())
        .put("asymptoticRejectionRate", result.asymptoticRejectionRate())
        .put("undefinedRuns", result.undefinedRuns())
        .put("note", result.note())
        .put("mean", result.values().mean())
        .put("sd", result.values().standardDeviation())
        .put("skewness", result.values().skewness())
        .put("kurtosis", result.values().kurtosis())
        .put("quantiles", quantiles)
        .put("shareAbove", above)
        .put("details", details);
  }

  public static Fields of(Parameter parameter) {
    Fields fields =
        new Fields().put("estimate", parameter.estimate()).put("se", parameter.standardError());
    parameter.details().forEach(fields::put);
    return fields.put("note", parameter.note());
  }

  public static Fields of(FitReport report) {
    Fit fit = report.fit();
    Fields parameters = new Fields();
    fit.parameters().forEach(parameter -> parameters.put(parameter.name(), of(parameter)));
    int k = fit.parameters().size();
    Fields fields =
        Fields.document()
            .put("model", report.model().spec().id())
            .put("columns", report.model().data().names())
            .put("n", report.n())
            .put("converged", fit.converged())
            .put("logLikelihood", report.logLikelihood())
            .put("aic", 2.0 * k - 2 * report.logLikelihood())
            .put("bic", k * Math.log(report.n()) - 2 * report.logLikelihood())
            .put("parameters", parameters)
            .put("details", fit.details())
            .put(
                "search",
                fit.search().stream()
                    .map(
                        step ->
                            new Fields()
                                .put("candidate", step.candidate())
                                .put("parameters", step.parameters())
                                .put("logLikelihood", step.logLikelihood())
                                .put("criterion", step.criterion())
                                .put("verdict", step.verdict()))
                    .toList());
    for (String name : List.of("forecast", "correlations")) {
      if (fit.tables().containsKey(name)) {
        fields.put(name, columns(requireNonNull(fit.tables().get(name))));
      }
    }
    return fields
        .put("diagnostics", report.diagnostics().stream().map(ResultFields::of).toList())
        .put("sample", sample(report.model().data()))
        .put("warnings", report.warnings())
        .put("provenance", of(report.provenance()));
  }

  public static Fields columns(Table table) {
    Fields columns = new Fields();
    table.columns().forEach(column -> columns.put(column.name(), column.toArray()));
    return columns;
  }

  public static Optional<List<String>> dates(Table table) {
    return table
        .times()
        .map(times -> IntStream.range(0, times.length()).mapToObj(times::format).toList());
  }

  public static Fields of(Profile profile) {
    Fields fields = new Fields().put("label", profile.label()).put("shock", profile.shock());
    profile.against().ifPresent(other -> fields.put("against", other));
    fields.put("column", profile.column()).put("moment", profile.moment());
    // In a difference, the first shock's own values would pass for the difference itself.
    if (profile.against().isEmpty()) {
      fields.put("values", profile.values()).put("mcError", profile.errors());
    }
    profile
        .response()
        .ifPresent(
            response -> {
              fields.put("response", response.values()).put("responseMcError", response.errors());
              response
                  .band()
                  .ifPresent(
                      band ->
                          fields
                              .put("lower", band.lower())
                              .put("upper", band.upper())
                              .put("pointwiseLower", band.pointwiseLower())
                              .put("pointwiseUpper", band.pointwiseUpper()));
            });
    return fields;
  }

  /** Returns one row for each step of a profile. */
  public static List<Fields> steps(Profile profile) {
    Fields whole = of(profile);
    return IntStream.range(0, profile.values().length)
        .mapToObj(
            step -> {
              Fields row = new Fields().put("step", step + 1);
              whole
                  .values()
                  .forEach(
                      (name, value) ->
                          row.put(
                              name.equals("values") ? "value" : name,
                              value instanceof double[] numbers && !name.equals("shock")
                                  ? numbers[step]
                                  : value));
              return row;
            })
        .toList();
  }

  public static Fields of(ResponseReport report) {
    return Fields.document()
        .put("model", report.model().spec().id())
        .put("columns", report.model().data().names())
        .put(
            "profiles",
            report.profiles().stream()
                .filter(profile -> profile.against().isEmpty())
                .map(ResultFields::of)
                .toList())
        .put(
            "differences",
            report.profiles().stream()
                .filter(profile -> profile.against().isPresent())
                .map(ResultFields::of)
                .toList())
        .put(
            "bundles",
            report.bundles().stream()
                .map(
                    bundle ->
                        new Fields()
                            .put("column", bundle.column())
                            .put("moment", bundle.moment())
                            .put("width", bundle.width())
                            .put("halfLife", bundle.halfLife())
                            .put(
                                "note",
                                bundle.halfLife().isPresent()
                                    ? Optional.empty()
                                    : "the width is zero, or does not halve within the horizon")
                            .put("profiles", bundle.profiles()))
                .toList())
        .put("refits", report.refits())
        .put("failedRefits", report.failedRefits())
        .put("warnings", report.warnings())
        .put("provenance", of(report.provenance()));
  }
}
