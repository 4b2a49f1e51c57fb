package org.harbinger.models.sv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SingleSiteMoveTest {
  @Test
  void aStateFarBelowItsModeComesBack() {
    Observations crash =
        new Observations(new double[] {3, 3, 1, 3, 3}, new double[] {1.5, 1.5, 2.1, 1.5, 1.5});
    double[] h = {2.3, 2.3, -1, 2.3, 2.3};
    SplittableRandom random = new SplittableRandom(1);
    for (int sweep = 0; sweep < 100; sweep++) {
      SingleSiteMove.sweep(crash, new Theta(0, 0.95, 0.09, 0.88, 0.065, 0.024), h, random);
    }
    assertThat(h[2]).isBetween(2.0, 3.2);
  }
}
