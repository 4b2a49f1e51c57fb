package org.harbinger.api.filter;

import java.util.List;
import org.harbinger.api.Provenance;
import org.harbinger.api.Table;

/** A table after its prefilters. Harbinger implements this; it may gain methods. */
public interface FilteredTable {
  Table table();

  List<String> warnings();

  Provenance provenance();
}
