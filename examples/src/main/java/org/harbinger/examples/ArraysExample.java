package org.harbinger.examples;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.harbinger.api.Series;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.core.Harbinger;
import org.harbinger.core.TestSpec;

/** Tests two arrays in both directions. */
public final class ArraysExample {
  private ArraysExample() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(1000).toArray();
    double[] y = new double[x.length];
    for (int t = 1; t < y.length; t++) {
      y[t] = x[t - 1] * random.nextGaussian(); // x sets the spread of y, which a linear test misses
    }
    Table data = Table.of(Series.of("x", x), Series.of("y", y));
    for (CausalityResult result :
        Harbinger.create().test(data, TestSpec.pair("x", "y")).results()) {
      System.out.println(
          result.cause()
              + " -> "
              + result.effect()
              + ": p = "
              + result.significance().orElseThrow().pValue());
    }
  }
}
