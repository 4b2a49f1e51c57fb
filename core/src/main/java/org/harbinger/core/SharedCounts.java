package org.harbinger.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.harbinger.api.Execution;
import org.harbinger.api.engine.NeighbourSearch;
import org.harbinger.api.engine.Subspace;
import org.harbinger.api.engine.Tally;

/**
 * Remembers neighbour counts, so that statistics and directions that need the same ones count once.
 */
final class SharedCounts implements NeighbourSearch {
  private final NeighbourSearch search;
  private final Map<Subspace, Tally> known = new ConcurrentHashMap<>();

  SharedCounts(NeighbourSearch search) {
    this.search = search;
  }

  @Override
  public List<Tally> counts(List<Subspace> batch, Execution execution) {
    Set<Subspace> unknown = new LinkedHashSet<>();
    for (Subspace subspace : batch) {
      if (!known.containsKey(subspace)) {
        unknown.add(subspace);
      }
    }
    if (!unknown.isEmpty()) {
      List<Subspace> asked = new ArrayList<>(unknown);
      List<Tally> counts = search.counts(asked, execution);
      for (int i = 0; i < asked.size(); i++) {
        known.put(asked.get(i), counts.get(i));
      }
    }
    List<Tally> counts = new ArrayList<>(batch.size());
    for (Subspace subspace : batch) {
      counts.add(requireNonNull(known.get(subspace)));
    }
    return counts;
  }

  @Override
  public List<Tally> sums(List<Subspace> batch, List<Tally> weights, Execution execution) {
    return search.sums(batch, weights, execution);
  }
}
