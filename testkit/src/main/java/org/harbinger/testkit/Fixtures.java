package org.harbinger.testkit;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harbinger.api.Execution;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.Timeline;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.engine.NeighbourEngine;
import org.harbinger.api.job.JobContext;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.Jobs;
import org.harbinger.api.model.FitContext;

/** Simulated data, and the plain surroundings that plug-ins are run in. */
record Fixtures(PluginContext plugins) implements JobContext, FitContext {
  static final Execution THREADS = Execution.on(task -> new Thread(task).start(), 3);

  static Series normals(String name, int length, long seed) {
    return Series.of(
        name, DoubleStream.generate(new Random(seed)::nextGaussian).limit(length).toArray());
  }

  /**
   * Returns an embedding in which the cause moves the effect's mean and spread by a given strength.
   */
  static Embedding linked(double strength, Lags lags, double radius, long seed) {
    Series cause = normals("x", 250, 2 * seed);
    Series noise = normals("e", 250, -2 * seed - 1);
    Series effect =
        Series.of(
            "y",
            IntStream.range(0, 250)
                .mapToDouble(
                    t ->
                        t == 0
                            ? 0
                            : strength * cause.get(t - 1)
                                + noise.get(t) * (1 + strength * Math.abs(cause.get(t - 1))))
                .toArray());
    return Embedding.of(cause.standardized(), effect.standardized(), lags, radius);
  }

  static Table returnsAndVolume() {
    Random random = new Random(1);
    double[] h =
        DoubleStream.iterate(0, last -> 0.95 * last + 0.25 * random.nextGaussian())
            .limit(600)
            .toArray();
    return Table.of(
            Series.of(
                "returns",
                Arrays.stream(h)
                    .map(state -> Math.exp(state / 2) * random.nextGaussian())
                    .toArray()),
            Series.of(
                "volume",
                Arrays.stream(h)
                    .map(
                        state ->
                            (0.7 + 0.2 * Math.exp(state)) * Math.exp(0.2 * random.nextGaussian()))
                    .toArray()))
        .withTimes(
            Timeline.of(
                h.length, t -> LocalDateTime.of(2001, 1, 1, 0, 0).plusDays(t / 5 * 7L + t % 5)));
  }

  static double[] values(Table table) {
    return table.columns().stream()
        .flatMapToDouble(column -> Arrays.stream(column.toArray()))
        .toArray();
  }

  @Override
  public NeighbourEngine engine() {
    return DirectSearch::new;
  }

  @Override
  public Execution execution() {
    return THREADS;
  }

  @Override
  public RandomGenerator random(long seed, long index) {
    return new SplittableRandom(31 * seed + index);
  }

  @Override
  public RandomGenerator random(long stream) {
    return random(seed(), stream);
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public List<JobResult> run(String step, Jobs jobs, int count) {
    return THREADS.map(count, jobs.prepare(this));
  }
}
