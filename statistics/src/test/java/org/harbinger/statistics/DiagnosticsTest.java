package org.harbinger.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harbinger.api.Diagnostic;
import org.harbinger.api.Execution;
import org.harbinger.api.Plugin;
import org.harbinger.api.Series;
import org.harbinger.api.Spec;
import org.harbinger.engine.cpu.CpuEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosticsTest {
  private static double pValue(Plugin<Diagnostic> plugin, String spec, double[] values) {
    return plugin
        .create(Spec.parse(spec))
        .test(
            Series.of("x", values),
            new CpuEngine().create().open(),
            Execution.serial(),
            (name, value) -> {})
        .pValue();
  }

  static Stream<Arguments> diagnostics() {
    return Stream.of(
        Arguments.of(new DickeyFuller(), "adf", 1, 0.5),
        Arguments.of(new DickeyFuller(), "adf:trend=true", 1, 0.5),
        Arguments.of(new Kpss(), "kpss", 0, 1),
        Arguments.of(new Kpss(), "kpss:trend=true", 0, 1),
        Arguments.of(new LjungBox(), "ljung-box", 0, 0.3),
        Arguments.of(new CumulativePeriodogram(), "periodogram", 0, 0.3),
        Arguments.of(new ArchLm(), "arch-lm", 0, 0.8),
        Arguments.of(new Bds(), "bds:dimension=3", 0, 0.8));
  }

  @ParameterizedTest
  @MethodSource("diagnostics")
  void holdsItsSizeAndHasPower(
      Plugin<Diagnostic> plugin, String spec, double nullRoot, double otherRoot) {
    Random random = new Random(1);
    DoubleUnaryOperator rate =
        root ->
            Stream.generate(
                        () ->
                            DoubleStream.iterate(0, last -> root * last + random.nextGaussian())
                                .limit(400)
                                .toArray())
                    .limit(400)
                    .filter(sample -> pValue(plugin, spec, sample) <= 0.05)
                    .count()
                / 400.0;
    assertThat(rate.applyAsDouble(nullRoot)).isBetween(0.02, 0.09);
    assertThat(rate.applyAsDouble(otherRoot)).isGreaterThan(0.9);
  }

  /**
   * The critical values are those of Table 1 in Kwiatkowski, Phillips, Schmidt and Shin (1992),
   * which were simulated.
   */
  @ParameterizedTest
  @CsvSource({
    "false,0.347,0.10",
    "false,0.463,0.05",
    "false,0.739,0.01",
    "true,0.119,0.10",
    "true,0.146,0.05",
    "true,0.216,0.01"
  })
  void kpssTailMatchesThePublishedTable(boolean trend, double critical, double level) {
    assertThat(Math.exp(Kpss.logTail(critical, trend))).isCloseTo(level, withinPercentage(5));
  }
}
