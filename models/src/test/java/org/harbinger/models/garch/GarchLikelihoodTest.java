package org.harbinger.models.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.harbinger.models.ModelChecks;

class GarchLikelihoodTest {
  @Property(tries = 60, seed = "1")
  void theGradientAndTheRecursionAgreeWithTheLikelihood(
      @ForAll long seed,
      @ForAll boolean exponential,
      @ForAll @IntRange(max = 3) int p,
      @ForAll @IntRange(min = 1, max = 3) int q,
      @ForAll @IntRange(max = 2) int ar,
      @ForAll boolean student) {
    Random random = new Random(seed);
    GarchShape shape = new GarchShape(exponential, p, q, ar, student);
    double[] y = ModelChecks.normals(random, 120);
    double[] theta = random.doubles(shape.size(), 0.05, 0.2).toArray();
    GarchLikelihood likelihood = new GarchLikelihood(shape, y);
    double value = likelihood.at(theta, null);
    assertThat(
            ModelChecks.logLikelihood(
                new GarchDensity(shape, theta, likelihood.meanSquare()), y, 1))
        .isCloseTo(value, within(1e-9));
    likelihood.freezeSigns(theta);
    ModelChecks.gradientMatchesDifferences(likelihood, theta);
  }
}
