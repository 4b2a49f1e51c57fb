package org.harbinger.api.filter;

import java.util.List;
import java.util.Map;
import org.harbinger.api.Spec;

/** What one prefilter did. Harbinger implements this; it may gain methods. */
public interface FilterReport {
  /** Returns the filter as the user named it. */
  Spec spec();

  /** Returns the filter with its defaults written out. */
  Spec resolved();

  /** Returns the columns it transformed. */
  List<String> columns();

  int rowsLost();

  /** Returns, by column, the numbers that it chose or estimated. */
  Map<String, Map<String, Double>> estimates();
}
