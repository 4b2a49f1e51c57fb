package org.harbinger.api.job;

import java.util.random.RandomGenerator;
import org.harbinger.api.Execution;
import org.harbinger.api.PluginContext;
import org.harbinger.api.engine.NeighbourEngine;

/** What jobs find on the machine that runs them. Harbinger implements this; it may gain methods. */
public interface JobContext {
  PluginContext plugins();

  NeighbourEngine engine();

  Execution execution();

  /** Returns the generator of one job. It gives the same numbers on every JDK. */
  RandomGenerator random(long seed, long index);
}
