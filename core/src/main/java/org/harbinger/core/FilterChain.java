package org.harbinger.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harbinger.api.InputException;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Spec;
import org.harbinger.api.Table;
import org.harbinger.api.filter.FilterContext;
import org.harbinger.api.filter.FilterReport;
import org.harbinger.api.filter.Prefilter;

/** Prefilters, created and checked before any data is touched. */
final class FilterChain {
  private final List<Link> links = new ArrayList<>();
  private final boolean dropsMissing;

  private record Link(Spec spec, Plugin<Prefilter> plugin, Prefilter filter) {}

  private record Report(
      Spec spec,
      Spec resolved,
      List<String> columns,
      int rowsLost,
      Map<String, Map<String, Double>> estimates)
      implements FilterReport {}

  FilterChain(PluginContext plugins, Filters filters) {
    dropsMissing = filters.dropsMissing;
    for (Spec spec : filters.specs) {
      links.add(
          new Link(
              spec,
              plugins.find(Prefilter.class, spec.id()),
              plugins.create(Prefilter.class, spec.without("on"))));
    }
  }

  Table apply(Table table, RunRecord record) {
    record.set("missing", dropsMissing ? "drop" : "fail");
    Table current = table;
    for (Link link : links) {
      String only = link.spec().options().get("on");
      List<String> columns = only == null ? current.names() : List.of(current.column(only).name());
      Map<String, Map<String, Double>> estimates = new LinkedHashMap<>();
      Table next =
          link.filter()
              .apply(
                  current,
                  columns,
                  new FilterContext() {
                    @Override
                    public boolean dropsMissing() {
                      return dropsMissing;
                    }

                    @Override
                    public void record(String column, String name, double value) {
                      estimates
                          .computeIfAbsent(column, key -> new LinkedHashMap<>())
                          .put(name, value);
                    }

                    @Override
                    public void warn(String message) {
                      record.warn(message);
                    }
                  });
      if (next.length() == 0) {
        throw new InputException(
            "No rows are left after the filter " + link.spec() + "; use more data.");
      }
      estimates.replaceAll((column, values) -> Collections.unmodifiableMap(values));
      record.cite(link.plugin());
      record.add(
          new Report(
              link.spec(),
              link.plugin().validate(link.spec().without("on")).resolved(),
              columns,
              current.length() - next.length(),
              Collections.unmodifiableMap(estimates)));
      current = next;
    }
    return current;
  }
}
