package org.harbinger.core;

import java.util.function.IntFunction;
import org.harbinger.api.Execution;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.JobRunner;

/** The job runner {@code local}: this machine's threads. */
public final class LocalRunner extends Plugin<JobRunner> {
  static final JobRunner THREADS =
      (jobs, numbers, local, results) -> {
        Execution execution = local.execution().quiet();
        // With a job for every thread, splitting each job further would only add overhead.
        IntFunction<JobResult> job =
            jobs.prepare(
                new Environment(
                    local, numbers.length >= execution.threads() ? Execution.serial() : execution));
        execution.forEach(numbers.length, i -> results.accept(numbers[i], job.apply(numbers[i])));
      };

  public LocalRunner() {
    super(JobRunner.class, "local", "Runs jobs on this machine's threads");
  }

  @Override
  public JobRunner create(Options options, PluginContext context) {
    return THREADS;
  }
}
