package org.harbinger.statistics;

import java.util.Optional;

/** The works behind this module's methods. */
final class Citations {
  static final Optional<String> BAEK_BROCK =
      Optional.of(
          "Baek, E. and Brock, W. (1992). A general test for nonlinear Granger causality: bivariate"
              + " model. Working paper, Iowa State University and University of"
              + " Wisconsin-Madison.");
  static final Optional<String> HIEMSTRA_JONES =
      Optional.of(
          "Hiemstra, C. and Jones, J. D. (1994). Testing for linear and nonlinear Granger causality"
              + " in the stock price-volume relation. Journal of Finance 49, 1639-1664.");
  static final Optional<String> DIKS_PANCHENKO =
      Optional.of(
          "Diks, C. and Panchenko, V. (2006). A new statistic and practical guidelines for"
              + " nonparametric Granger causality testing. Journal of Economic Dynamics and Control"
              + " 30, 1647-1669.");
  static final Optional<String> NEWEY_WEST =
      Optional.of(
          "Newey, W. K. and West, K. D. (1987). A simple, positive semi-definite,"
              + " heteroskedasticity and autocorrelation consistent covariance matrix. Econometrica"
              + " 55, 703-708.");

  static final Optional<String> GRANGER =
      Optional.of(
          "Granger, C. W. J. (1969). Investigating causal relations by econometric models and"
              + " cross-spectral methods. Econometrica 37, 424-438.");

  private Citations() {}
}
