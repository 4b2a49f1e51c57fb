package org.harbinger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  private static final Execution THREADS = Execution.on(task -> new Thread(task).start(), 4);

  @Test
  void keepsResultsInOrderWhenNested() {
    assertThat(THREADS.map(20, i -> THREADS.map(i + 1, j -> j).size()))
        .isEqualTo(IntStream.rangeClosed(1, 20).boxed().toList());
  }

  @Test
  void finishesWhenTheExecutorNeverRunsAnything() {
    assertThat(Execution.on(task -> {}, 8).map(3, i -> i)).containsExactly(0, 1, 2);
  }

  @Test
  void rethrowsAHelpersFailure() {
    assertThatThrownBy(
            () ->
                THREADS.forEach(
                    100,
                    i -> {
                      if (i == 57) {
                        throw new InputException("at 57");
                      }
                    }))
        .hasMessage("at 57");
  }

  @Test
  void stopsWhenInterrupted() {
    AtomicInteger ran = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Execution.serial()
                    .forEach(
                        100,
                        i -> {
                          if (ran.incrementAndGet() == 3) {
                            Thread.currentThread().interrupt();
                          }
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ran).hasValue(3);
  }

  @Test
  void reportsAPartWithinItsStep() {
    List<String> heard = new ArrayList<>();
    Execution.serial()
        .withProgress((step, fraction) -> heard.add(step + fraction))
        .step("s")
        .part(0.5, 1)
        .forEach(2, i -> {});
    assertThat(heard).containsExactly("s0.75", "s1.0");
  }
}
