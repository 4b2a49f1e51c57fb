package org.harbinger.statistics;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Series;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.ResampleContext;
import org.harbinger.api.causality.Resampler;

/**
 * The resampler {@code shift}: turns the cause's series around by a random offset of at least a
 * tenth of its length.
 */
public final class ShiftResampler extends Plugin<Resampler> {
  public ShiftResampler() {
    super(Resampler.class, "shift", "Circular shifts of the cause; tests full independence");
  }

  @Override
  public Resampler create(Options options, PluginContext context) {
    return new Resampler() {
      @Override
      public String nullHypothesis() {
        return "the two series are independent altogether, which is stronger than no Granger"
            + " causality";
      }

      @Override
      public Function<RandomGenerator, List<Embedding>> prepare(
          List<Embedding> embeddings, ResampleContext run) {
        Series cause = embeddings.get(0).causeSeries();
        int length = cause.length();
        int margin = Math.max(1, length / 10);
        return random -> {
          int offset = margin + random.nextInt(length - 2 * margin + 1);
          Series shifted =
              Series.of(
                  cause.name(),
                  IntStream.range(0, length)
                      .mapToDouble(t -> cause.get((t + offset) % length))
                      .toArray());
          return embeddings.stream()
              .map(embedding -> Shuffles.like(embedding, shifted, embedding.conditionSeries()))
              .toList();
        };
      }
    };
  }
}
