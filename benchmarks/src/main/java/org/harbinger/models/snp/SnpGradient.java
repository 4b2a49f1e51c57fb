package org.harbinger.models.snp;

import java.util.Random;
import org.harbinger.api.Table;
import org.harbinger.benchmarks.Bench;
import org.harbinger.models.Whitening;

/** Times the SNP gradient. It sits in that package because the likelihood is not public. */
public final class SnpGradient {
  private SnpGradient() {}

  public static void run() {
    SnpShape shape = new SnpShape(new Tuning(16, 16, 0, 4, 4, 1, 2, 1), 2);
    double[] theta = new Random(1).doubles(shape.size(), 0, 0.02).toArray();
    Table data = Bench.normals(15_000, 1);
    Bench.gradientCost(
        4,
        "SNP with " + shape.size() + " parameters",
        new SnpLikelihood(shape, Whitening.of(data).whiten(data)),
        theta);
  }
}
