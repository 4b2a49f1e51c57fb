package org.harbinger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Property(tries = 50, seed = "1")
  void standardisingIgnoresLevelAndScale(
      @ForAll long seed, @ForAll @IntRange(min = -900, max = 900) int exponent) {
    double[] values = new Random(seed).ints(50, -1000, 1000).mapToDouble(i -> i / 64.0).toArray();
    double[] expected = Series.of("x", values).standardized().toArray();
    assertThat(
            Series.of("x", Arrays.stream(values).map(v -> v + 1e8).toArray())
                .standardized()
                .toArray())
        .containsExactly(expected);
    assertThat(
            Series.of("x", Arrays.stream(values).map(v -> Math.scalb(v, exponent)).toArray())
                .standardized()
                .toArray())
        .containsExactly(expected);
    assertThat(Arrays.stream(expected).map(v -> v * v).average().orElseThrow())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void refusesWhatCannotBeTested() {
    assertThatThrownBy(() -> Series.of("x", 1, Double.NaN))
        .hasMessageContaining("'x' holds NaN at row 2");
    assertThatThrownBy(() -> Series.of("x", 0.1, 0.1, 0.1).standardized())
        .hasMessageContaining("constant");
    assertThatThrownBy(() -> Table.of(Series.of("x", 1, 2), Series.of("y", 1)))
        .hasMessageContaining("equal lengths");
  }
}
