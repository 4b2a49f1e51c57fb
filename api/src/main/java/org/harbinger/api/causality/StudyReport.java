package org.harbinger.api.causality;

import java.util.List;
import org.harbinger.api.Provenance;

/** The results of a Monte Carlo study. Harbinger implements this; it may gain methods. */
public interface StudyReport {
  List<StudyResult> results();

  int runs();

  double level();

  List<String> warnings();

  Provenance provenance();
}
