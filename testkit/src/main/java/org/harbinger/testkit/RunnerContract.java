package org.harbinger.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.harbinger.api.InputException;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.JobRunner;
import org.harbinger.api.job.Jobs;

/** A runner runs each job that it is given once, and passes on refusals and cancellation. */
final class RunnerContract {
  private RunnerContract() {}

  static void add(Checks checks, JobRunner runner, Fixtures fixtures) {
    Jobs squares =
        context ->
            number -> JobResult.of((double) number * number).withNotes(List.of("job " + number));
    checks.add(
        "runs just the jobs named, once each",
        () -> {
          int[] numbers = IntStream.range(0, 300).map(i -> 3 * i).toArray();
          Queue<String> results = new ConcurrentLinkedQueue<>();
          runner.run(
              squares,
              numbers,
              fixtures,
              (number, result) -> results.add(number + " " + result.get(0) + " " + result.notes()));
          assertEquals(
              Arrays.stream(numbers)
                  .mapToObj(
                      number -> number + " " + (double) number * number + " [job " + number + "]")
                  .sorted()
                  .toList(),
              results.stream().sorted().toList());
        });
    checks.add(
        "passes a job's refusal on as it is",
        () -> {
          Jobs refusing =
              context ->
                  number -> {
                    throw new InputException("Refused.");
                  };
          assertEquals(
              "Refused.",
              assertThrows(
                      InputException.class,
                      () ->
                          runner.run(refusing, new int[] {0, 1}, fixtures, (number, result) -> {}))
                  .getMessage());
        });
    checks.add(
        "stops when its caller is interrupted",
        () -> {
          Thread caller = Thread.currentThread();
          try {
            assertThrows(
                CancellationException.class,
                () ->
                    runner.run(
                        squares,
                        IntStream.range(0, 200_000).toArray(),
                        fixtures,
                        (number, result) -> caller.interrupt()));
          } finally {
            Thread.interrupted();
          }
        });
  }
}
