package org.harbinger.models.sv;

import java.io.Serializable;

/**
 * The independent priors of the parameters, as the options describe them.
 *
 * @param muSd infinite for a flat prior
 * @param fixedC NaN if c is estimated
 */
record Priors(
    double muMean,
    double muSd,
    double phiA,
    double phiB,
    double sigmaShape,
    double sigmaScale,
    double m0Mean,
    double m0Sd,
    double m1Mean,
    double m1Sd,
    double cMedian,
    double cSpread,
    double fixedC)
    implements Serializable {
  /** Returns how many of the parameters are estimated. */
  int dimension(Observations data) {
    return !data.hasVolume() ? 3 : Double.isNaN(fixedC) ? 6 : 5;
  }

  double logPhi(double phi) {
    return (phiA - 1) * Math.log1p(phi) + (phiB - 1) * Math.log1p(-phi);
  }

  /** Returns the log density of {@link Theta#unbounded}, up to a constant. */
  double logUnbounded(Theta theta) {
    double m0Rate = m0Mean / (m0Sd * m0Sd);
    return -0.5 * square((theta.mu() - muMean) / muSd)
        + logPhi(theta.phi())
        + Math.log(1 - theta.phi() * theta.phi())
        - sigmaShape * Math.log(theta.sigma2())
        - sigmaScale / theta.sigma2()
        + m0Mean * m0Rate * Math.log(theta.m0())
        - m0Rate * theta.m0()
        + Math.log(theta.m1())
        - 0.5 * square((theta.m1() - m1Mean) / m1Sd)
        - 0.5 * square(Math.log(theta.c() / cMedian) / cSpread);
  }

  private static double square(double value) {
    return value * value;
  }
}
