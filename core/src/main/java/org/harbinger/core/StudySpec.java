package org.harbinger.core;

import java.util.List;
import org.harbinger.api.InputException;

/** The settings of a Monte Carlo study: by default 1000 runs, and a level of 5%. Immutable. */
public final class StudySpec {
  final Settings settings;

  static final class Settings extends Copyable<Settings> {
    private static final long serialVersionUID = 1;

    List<Simulation> simulations = List.of();
    TestSpec.Settings tests = new TestSpec.Settings();
    int runs = 1000;
    double level = 0.05;
  }

  private StudySpec(Settings settings) {
    this.settings = settings;
  }

  /**
   * Runs the tests on samples of each simulation. The tests' seed also seeds the samples. With one
   * replicate, the replicates of all runs are pooled into one null distribution.
   */
  public static StudySpec of(List<Simulation> simulations, TestSpec tests) {
    if (simulations.isEmpty() || tests.settings.window > 0) {
      throw new InputException("A study needs a simulation, and tests without a window.");
    }
    return new StudySpec(
        new Settings()
            .changed(
                s -> {
                  s.simulations = List.copyOf(simulations);
                  s.tests = tests.settings;
                }));
  }

  public StudySpec withRuns(int runs) {
    return new StudySpec(
        settings.changed(s -> s.runs = Copyable.within(1, 10_000_000, runs, "--runs")));
  }

  public StudySpec withLevel(double level) {
    return new StudySpec(settings.changed(s -> s.level = Copyable.share(level, "--level")));
  }
}
