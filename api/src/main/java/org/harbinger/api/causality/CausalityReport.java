package org.harbinger.api.causality;

import java.util.List;
import org.harbinger.api.Provenance;
import org.harbinger.api.Table;

/** The results of one run of tests. Harbinger implements this; it may gain methods. */
public interface CausalityReport {
  /** Returns the tests by direction, then statistic, radius and lags. */
  List<CausalityResult> results();

  /** Returns the series that were tested, after the prefilters. */
  Table data();

  List<String> warnings();

  Provenance provenance();
}
