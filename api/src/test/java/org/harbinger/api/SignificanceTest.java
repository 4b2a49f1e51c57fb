package org.harbinger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Erf;
import org.harbinger.api.causality.Significance;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  @Test
  void normalTailAgreesWithCommonsMath() {
    for (double z = -9; z < 30; z += 0.013) {
      assertThat(Significance.normal(z).pValue() / (0.5 * Erf.erfc(z / Math.sqrt(2))))
          .as("z = %s", z)
          .isCloseTo(1, within(1e-11));
    }
  }

  @Test
  void keepsAPValueThatUnderflows() {
    // Mills' ratio: the tail is the density over z, times 1 - 1/z² + 3/z⁴.
    double z = 100;
    double expected =
        (-z * z / 2 - Math.log(z * Math.sqrt(2 * Math.PI)) + Math.log(1 - 1e-4 + 3e-8))
            / Math.log(10);
    assertThat(Significance.normal(z).log10PValue()).isCloseTo(expected, within(1e-9));
  }
}
