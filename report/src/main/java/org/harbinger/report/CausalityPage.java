package org.harbinger.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harbinger.api.Spec;
import org.harbinger.api.causality.CausalityReport;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.api.causality.Significance;

/** Causality tests as a page: one table for each direction, with its finding in words. */
public final class CausalityPage {
  static final double LEVEL = 0.05;

  private CausalityPage() {}

  public static Page of(CausalityReport report) {
    Page page = new Page().text(RunText.data(report.data(), report.provenance()));
    addTests(page, report.results());
    return page.text(RunText.footer(report.provenance()));
  }

  static void addTests(Page page, List<CausalityResult> all) {
    Map<List<String>, List<CausalityResult>> directions = new LinkedHashMap<>();
    all.forEach(
        result ->
            directions
                .computeIfAbsent(List.of(result.cause(), result.effect()), key -> new ArrayList<>())
                .add(result));
    boolean equalLags =
        all.stream().allMatch(result -> result.lags().cause() == result.lags().effect());
    boolean longLead = all.stream().anyMatch(result -> result.lags().lead() > 1);
    for (List<CausalityResult> results : directions.values()) {
      CausalityResult first = results.get(0);
      page.heading(
          "Does "
              + name(first.cause())
              + " help predict "
              + name(first.effect())
              + (first.given().isEmpty() ? "" : ", given " + String.join(" and ", first.given()))
              + "?");
      List<String> notes =
          results.stream().flatMap(result -> result.note().stream()).distinct().toList();
      page.table(
          List.of(
              "Statistic",
              equalLags ? ">Lags" : ">Cause lags",
              ">Effect lags",
              ">Lead",
              ">Radius",
              ">n",
              "Variance",
              ">Estimate",
              ">Value",
              ">p-value",
              "Note"),
          results.stream()
              .map(
                  result ->
                      List.of(
                          result.statistic().toString(),
                          Integer.toString(result.lags().cause()),
                          equalLags ? "" : Integer.toString(result.lags().effect()),
                          longLead ? Integer.toString(result.lags().lead()) : "",
                          result.radius().isPresent()
                              ? Digits.brief(result.radius().getAsDouble(), 4)
                              : "",
                          Integer.toString(result.n()),
                          result.variance().map(Spec::toString).orElse(""),
                          Digits.significant(result.estimate().orElse(Double.NaN), 4),
                          result
                              .significance()
                              .map(test -> Digits.fixed(test.value(), 4))
                              .orElse("-"),
                          result.significance().map(Digits::pValue).orElse("-"),
                          result
                              .note()
                              .map(note -> "undefined (" + (notes.indexOf(note) + 1) + ")")
                              .orElse("")))
              .toList());
      List<String> lines = new ArrayList<>();
      notes.forEach(
          note -> lines.add("(" + (notes.indexOf(note) + 1) + ") Undefined: " + note + "."));
      lines.add(finding(results));
      page.text(lines);
    }
  }

  /** A headerless column is called by its number, which needs a noun in a sentence. */
  static String name(String column) {
    return column.chars().allMatch(Character::isDigit) ? "column " + column : column;
  }

  static String finding(List<CausalityResult> results) {
    String claim = name(results.get(0).cause()) + " helps predict " + name(results.get(0).effect());
    List<Double> defined =
        results.stream()
            .flatMap(result -> result.significance().stream())
            .map(Significance::pValue)
            .toList();
    long rejections = defined.stream().filter(p -> p <= LEVEL).count();
    if (defined.isEmpty()) {
      return "No test is defined, so nothing can be said on whether " + claim + ".";
    }
    if (rejections == 0) {
      return "No evidence at the 5% level that " + claim + ".";
    }
    return "Evidence at the 5% level that "
        + claim
        + (defined.size() == 1
            ? "."
            : " in " + rejections + " of " + defined.size() + " tests, each taken alone.");
  }
}
