package org.harbinger.examples;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;

/**
 * Prints examples/data/simulated-prices.csv: simulated daily prices and volume in Yahoo's layout.
 */
public final class SimulatedPrices {
  private SimulatedPrices() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double close = 50;
    double variance = 1;
    double activity = 0;
    double shock = 0;
    System.out.println("Date,Open,High,Low,Close,Adj Close,Volume");
    LocalDate day = LocalDate.of(2010, 1, 4);
    for (int t = 0; t < 2500; t++) {
      // Large moves of either sign raise the next day's volume; volume has no effect on prices.
      activity = 0.6 * activity + 0.12 * (Math.abs(shock) - 0.8) + 0.2 * random.nextGaussian();
      variance = 0.05 + (0.05 * shock * shock + 0.9) * variance;
      shock = random.nextGaussian();
      double open = close;
      close *= StrictMath.exp((0.03 + Math.sqrt(variance) * shock) / 100);
      double range = 1 + 0.004 * Math.sqrt(variance) * Math.abs(random.nextGaussian());
      System.out.printf(
          Locale.ROOT,
          "%s,%.4f,%.4f,%.4f,%.4f,%.4f,%d%n",
          day,
          open,
          Math.max(open, close) * range,
          Math.min(open, close) / range,
          close,
          close,
          Math.round(2e6 * StrictMath.exp(activity)));
      day = day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
    }
  }
}
