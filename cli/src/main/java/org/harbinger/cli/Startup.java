package org.harbinger.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.harbinger.core.Harbinger;

/** Wires the plug-ins and warms the engine on a second core, while the first parses and reads. */
final class Startup {
  private final FutureTask<Harbinger> wiring = new FutureTask<>(Harbinger::create);

  void begin(boolean warmUp) {
    Thread thread =
        new Thread(
            () -> {
              wiring.run();
              if (warmUp) {
                harbinger().warmUp();
              }
            },
            "harbinger-start");
    // The command's own thread meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((failed, thrown) -> {});
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns Harbinger with the plug-ins of the class path. */
  Harbinger harbinger() {
    wiring.run();
    try {
      return wiring.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
