package org.harbinger.api.job;

import java.util.function.BiConsumer;

/** Extension point: where jobs run. */
@FunctionalInterface
public interface JobRunner {
  /**
   * Runs the jobs with the given numbers, and returns when all are done. Interrupting the calling
   * thread cancels them.
   *
   * @param local this machine's context
   * @param results takes each job's number and result once, in any order and from any thread
   */
  void run(Jobs jobs, int[] numbers, JobContext local, BiConsumer<Integer, JobResult> results);
}
