package org.harbinger.api.model;

import java.util.List;
import java.util.random.RandomGenerator;
import org.harbinger.api.Execution;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.Jobs;

/** What a fit may use. Harbinger implements this; it may gain methods. */
public interface FitContext {
  long seed();

  Execution execution();

  /** Returns a generator for this seed; different streams are independent. */
  RandomGenerator random(long stream);

  /**
   * Runs jobs 0 to {@code count - 1} wherever the user wants them, and returns their results in
   * order.
   */
  List<JobResult> run(String step, Jobs jobs, int count);
}
