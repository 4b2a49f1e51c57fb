package org.harbinger.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** The named checks of one plug-in. */
final class Checks {
  final List<DynamicTest> tests = new ArrayList<>();
  private final String id;

  Checks(String id) {
    this.id = id;
  }

  void add(String claim, Executable check) {
    tests.add(DynamicTest.dynamicTest(id + " " + claim, check));
  }

  static void require(boolean condition, String advice) {
    Assertions.assertTrue(condition, advice);
  }

  /** Requires two runs at the same time to give what one gives alone. */
  static void requireRepeatable(Supplier<double[]> work) {
    double[] alone = work.get();
    Fixtures.THREADS
        .map(2, i -> work.get())
        .forEach(
            again ->
                Assertions.assertArrayEquals(
                    alone,
                    again,
                    "It must keep no state between calls, and draw only from the generator that it"
                        + " is given."));
  }
}
