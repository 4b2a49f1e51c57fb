package org.harbinger.spark;

import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.harbinger.api.InputException;
import org.harbinger.api.job.JobContext;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.JobRunner;
import org.harbinger.api.job.Jobs;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The driver's side: broadcasts the jobs once, sends their numbers out in batches, and hands on
 * each batch's results as it arrives, so that progress and checkpoints keep up.
 *
 * @param batchSize 0 to choose it
 */
record Dispatcher(Supplier<SparkContext> connection, int batchSize) implements JobRunner {
  private static final String INTERRUPT = "spark.job.interruptOnCancel";

  /**
   * Enough batches to even out the load and show progress, and few enough that their overhead is
   * small.
   */
  private static final int LEAST_BATCHES = 64;

  private static final int BATCHES_PER_CORE = 8;
  private static final int LARGEST_BATCH = 500;

  @Override
  public void run(
      Jobs jobs, int[] numbers, JobContext local, BiConsumer<Integer, JobResult> results) {
    try {
      dispatch(jobs, numbers, local, results);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    }
  }

  /** Any call into Spark may throw the exception too, although Scala does not declare it. */
  private void dispatch(
      Jobs jobs, int[] numbers, JobContext local, BiConsumer<Integer, JobResult> results)
      throws InterruptedException {
    SparkContext spark = connection.get();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark);
    if (!spark.isLocal()) {
      Parcel.ownJars(local.plugins()).forEach(jar -> spark.addJar(jar.toString()));
    }
    int wanted =
        batchSize > 0
            ? (numbers.length - 1) / batchSize + 1
            : Math.max(
                Math.max(LEAST_BATCHES, BATCHES_PER_CORE * spark.defaultParallelism()),
                numbers.length / LARGEST_BATCH);
    int batches = Math.min(numbers.length, wanted);
    Broadcast<Parcel> parcel = context.broadcast(new Parcel(jobs, local.plugins()));
    JavaRDD<Integer> work = context.parallelize(Arrays.stream(numbers).boxed().toList(), batches);
    BlockingQueue<Batch> arrived = new LinkedBlockingQueue<>();
    String before = spark.getLocalProperty(INTERRUPT);
    spark.setLocalProperty(INTERRUPT, "true");
    FutureAction<BoxedUnit> running =
        spark.submitJob(
            work.rdd(),
            new BatchTask(parcel),
            CollectionConverters.asScala(
                    IntStream.range(0, batches).<Object>mapToObj(Integer::valueOf).toList())
                .toSeq(),
            (partition, batch) -> {
              arrived.add(batch);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
    spark.setLocalProperty(INTERRUPT, before);
    try {
      for (int done = 0; done < batches; done++) {
        next(arrived, running).deliver(results);
      }
    } finally {
      if (!running.isCompleted()) {
        running.cancel();
      }
      if (!spark.isStopped()) {
        parcel.unpersist(false);
      }
    }
  }

  private static Batch next(BlockingQueue<Batch> arrived, FutureAction<BoxedUnit> running)
      throws InterruptedException {
    while (true) {
      Batch batch = arrived.poll(100, TimeUnit.MILLISECONDS);
      if (batch != null) {
        return batch;
      }
      if (running.isCompleted() && running.value().get().isFailure()) {
        Throwable cause = running.value().get().failed().get();
        throw new InputException(
            "Spark gave up on the jobs ("
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                + "); check the cluster, and use --checkpoint to resume.",
            cause);
      }
    }
  }
}
