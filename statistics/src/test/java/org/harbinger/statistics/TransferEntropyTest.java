package org.harbinger.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Lags;
import org.harbinger.engine.cpu.CpuEngine;
import org.junit.jupiter.api.Test;

class TransferEntropyTest {
  @Test
  void aNoisyCopyOfACoinCarriesItsKnownInformation() {
    Random random = new Random(1);
    double[] coin = random.ints(20_000, 0, 2).asDoubleStream().toArray();
    double[] copy =
        IntStream.range(0, coin.length)
            .mapToDouble(
                t -> Math.abs(coin[Math.max(0, t - 1)] - (random.nextDouble() < 0.1 ? 1 : 0)))
            .toArray();
    Embedding embedding = Embedding.of(Series.of("x", coin), Series.of("y", copy), Lags.of(1), 0.5);
    assertThat(
            new TransferEntropy()
                .create()
                .values(List.of(embedding), new CpuEngine().create().open(), Execution.serial())[0])
        .isCloseTo(Math.log(2) + 0.1 * Math.log(0.1) + 0.9 * Math.log(0.9), within(0.012));
  }
}
