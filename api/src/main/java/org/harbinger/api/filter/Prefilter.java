package org.harbinger.api.filter;

import java.util.List;
import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.Table;

/** Extension point: a transformation of some columns of a table. */
@FunctionalInterface
public interface Prefilter {
  /**
   * Transforms the named columns. A filter that loses rows removes them from every column, with
   * {@link Table#keepRows}, so that the series stay aligned in time.
   *
   * @throws InputException if the data do not suit the filter
   * @throws EstimationException if something that it estimates is not defined
   */
  Table apply(Table table, List<String> columns, FilterContext context);
}
