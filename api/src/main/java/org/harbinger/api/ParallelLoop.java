package org.harbinger.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a loop on the calling thread and some helpers. The caller waits only for helpers that
 * have started, so a busy executor, or a nested loop, cannot deadlock it.
 */
final class ParallelLoop {
  private final int count;
  private final IntConsumer task;
  private final IntConsumer onDone;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private volatile @Nullable Throwable failure;
  private int helping;

  ParallelLoop(int count, IntConsumer task, IntConsumer onDone) {
    this.count = count;
    this.task = task;
    this.onDone = onDone;
  }

  void run(Executor executor, int helpers) {
    try {
      for (int i = 0; i < helpers; i++) {
        executor.execute(this::help);
      }
    } catch (RejectedExecutionException e) {
      // The calling thread does whatever no helper takes.
    }
    work();
    if (helpers > 0) {
      awaitHelpers();
    }
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    synchronized (this) {
      helping++;
    }
    work();
    synchronized (this) {
      helping--;
      notifyAll();
    }
  }

  private void work() {
    try {
      for (int index = next.getAndIncrement();
          index < count && failure == null;
          index = next.getAndIncrement()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("The work was interrupted.");
        }
        task.accept(index);
        onDone.accept(done.incrementAndGet());
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private synchronized void awaitHelpers() {
    boolean interrupted = false;
    while (helping > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        fail(new CancellationException("The work was interrupted."));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
