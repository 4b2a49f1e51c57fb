package org.harbinger.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static double firstPValue(Consumer<String[]> main) {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(original);
    }
    return Double.parseDouble(
        printed.toString(UTF_8).lines().findFirst().orElseThrow().replaceFirst(".*p = ", ""));
  }

  @Test
  void theyFindTheSimulatedLink() {
    assertThat(firstPValue(ArraysExample::main)).isLessThan(1e-4);
    assertThat(firstPValue(OwnInjectorExample::main)).isLessThan(1e-4);
    assertThat(firstPValue(WithoutGuiceExample::main)).isLessThan(1e-4);
  }
}
