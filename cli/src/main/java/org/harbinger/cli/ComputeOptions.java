package org.harbinger.cli;

import java.util.concurrent.ForkJoinPool;
import org.harbinger.api.Execution;
import org.harbinger.api.InputException;
import org.harbinger.core.Harbinger;
import picocli.CommandLine.Option;

/** Where the work runs. Results never depend on it. */
final class ComputeOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--seed",
      order = 70,
      paramLabel = "N",
      description = "The seed of all random draws. Default: 1.")
  long seed = 1;

  @Option(
      names = "--engine",
      order = 71,
      paramLabel = "ENGINE",
      description = "auto, cpu or vector. Default: auto.")
  String engine = "auto";

  @Option(names = "--threads", order = 72, paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  Harbinger configure(Harbinger harbinger, Terminal terminal) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
    }
    return harbinger
        .withEngine(engine)
        .withExecution(
            Execution.on(new ForkJoinPool(Math.max(1, threads - 1)), threads)
                .withProgress(terminal.progress));
  }
}
