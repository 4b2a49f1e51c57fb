package org.harbinger.models.process;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.Timeline;
import org.harbinger.api.causality.DataProcess;

/**
 * The process {@code price-volume}: weekday prices with GARCH returns, and a volume that rises
 * after large moves of either sign. Volume has no effect on prices. The columns are those of
 * Yahoo's files.
 */
public final class PriceVolumeProcess extends Plugin<DataProcess> implements DataProcess {
  private static final List<String> COLUMNS =
      List.of("Open", "High", "Low", "Close", "Adj Close", "Volume");

  public PriceVolumeProcess() {
    super(
        DataProcess.class,
        "price-volume",
        "Simulated daily prices and volume; returns predict volume");
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    return this;
  }

  @Override
  public Table simulate(int length, RandomGenerator random) {
    double[][] columns = new double[COLUMNS.size()][length];
    double close = 50;
    double variance = 1;
    double activity = 0;
    double shock = 0;
    for (int t = 0; t < length; t++) {
      activity = 0.6 * activity + 0.12 * (Math.abs(shock) - 0.8) + 0.2 * random.nextGaussian();
      variance = 0.05 + (0.05 * shock * shock + 0.9) * variance;
      shock = random.nextGaussian();
      double open = close;
      // The slightest pull toward the start keeps a million days within sensible prices.
      close *=
          StrictMath.exp(Math.sqrt(variance) * shock / 100 - 1e-4 * StrictMath.log(close / 50));
      double range = 1 + 0.004 * Math.sqrt(variance) * Math.abs(random.nextGaussian());
      double[] prices = {
        open, Math.max(open, close) * range, Math.min(open, close) / range, close, close
      };
      for (int c = 0; c < prices.length; c++) {
        columns[c][t] = Math.rint(1e4 * prices[c]) / 1e4;
      }
      columns[prices.length][t] = Math.rint(2e6 * StrictMath.exp(activity));
    }
    LocalDateTime monday = LocalDateTime.of(2010, 1, 4, 0, 0);
    return Table.of(
            IntStream.range(0, columns.length)
                .mapToObj(c -> Series.of(COLUMNS.get(c), columns[c]))
                .toList())
        .withTimes(Timeline.of(length, t -> monday.plusDays(t / 5 * 7L + t % 5)));
  }

  @Override
  public Optional<Boolean> helpsPredict(String cause, String effect) {
    return effect.equals("Volume") ? Optional.of(true) : Optional.empty();
  }
}
