package org.harbinger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.harbinger.api.Provenance;
import org.harbinger.api.Source;
import org.harbinger.api.Table;

/** The lines that say what a result was computed from. */
final class RunText {
  private RunText() {}

  static List<String> data(Table table, Provenance provenance) {
    String files =
        provenance.sources().stream().map(Source::name).collect(Collectors.joining(", "));
    List<String> lines = new ArrayList<>();
    lines.add(
        "Data: "
            + (files.isEmpty() ? "" : files + ", ")
            + table.length()
            + " observations"
            + table
                .times()
                .map(times -> ", " + times.format(0) + " to " + times.format(times.length() - 1))
                .orElse(""));
    if (!provenance.filters().isEmpty()) {
      lines.add(
          "Prefilters: "
              + provenance.filters().stream()
                  .map(filter -> filter.spec().toString())
                  .collect(Collectors.joining(", then ")));
    }
    return lines;
  }

  static String footer(Provenance provenance) {
    return "Harbinger "
        + provenance.version()
        + (provenance.engine().equals("none") ? "" : ", " + provenance.engine() + " engine")
        + ", seed "
        + provenance.seed()
        + ".";
  }
}
