package org.harbinger.api.job;

import java.io.Serializable;
import java.util.function.IntFunction;

/** A family of numbered jobs that share their inputs. A runner ships it to each machine once. */
@FunctionalInterface
public interface Jobs extends Serializable {
  /**
   * Does the set-up that all the jobs share, and returns a thread-safe function from a job's number
   * to its result. That result must depend on nothing but the number.
   */
  IntFunction<JobResult> prepare(JobContext context);
}
