package org.harbinger.benchmarks;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harbinger.io.Dataset;

/** Reads simulated minute bars, newest first, in a JVM of its own with a 512 MB heap. */
public final class ReadingBenchmark {
  private ReadingBenchmark() {}

  static void run() {
    String java = ProcessHandle.current().info().command().orElse("java");
    System.out.print(
        Bench.run(
                java,
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                ReadingBenchmark.class.getName(),
                bars(1_000_000),
                bars(100_000))
            .output());
  }

  public static void main(String[] files) {
    double[] times = Bench.medians(3, () -> read(files[0]), () -> read(files[1]));
    Bench.atMost(12, "Reading 7 columns in 512 MB: 1,000,000 rows / 100,000", times[0], times[1]);
  }

  private static void read(String file) {
    Dataset data = Dataset.read(Path.of(file));
    data.table(data.numericColumns());
  }

  private static Path bars(int rows) {
    Random random = new Random(rows);
    LocalDateTime end = LocalDateTime.of(2020, 1, 1, 0, 0);
    return Bench.write(
        "bars-" + rows + ".csv",
        Stream.concat(
            Stream.of("Date,Open,High,Low,Close,Adj Close,Volume"),
            IntStream.range(0, rows)
                .mapToObj(
                    row ->
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(end.minusMinutes(row))
                            + ("," + (1e8 + random.nextInt(9_000_000)) / 1e6).repeat(5)
                            + ","
                            + random.nextInt(9_000_000))));
  }
}
