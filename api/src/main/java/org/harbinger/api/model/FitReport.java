package org.harbinger.api.model;

import java.util.List;
import org.harbinger.api.DiagnosticResult;
import org.harbinger.api.Provenance;
import org.harbinger.api.Table;

/** The result of fitting a model. Harbinger implements this; it may gain methods. */
public interface FitReport {
  Fit fit();

  SavedModel model();

  /** Returns the number of observations in the likelihood. */
  int n();

  /** Returns the log-likelihood at the estimate, which for a sampler is the posterior mean. */
  double logLikelihood();

  /** Returns the standardised residuals: each column less its one-step mean, over its deviation. */
  Table residuals();

  /** Returns tests of the residuals. */
  List<DiagnosticResult> diagnostics();

  List<String> warnings();

  Provenance provenance();
}
