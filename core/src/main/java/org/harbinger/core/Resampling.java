package org.harbinger.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harbinger.api.causality.Resampler;
import org.harbinger.api.job.JobResult;

/** Turns replicates into p-values: one for each cell, and one for each statistic's whole grid. */
final class Resampling {
  /**
   * A replicate within rounding of the sample's value ties with it, and a tie counts against
   * rejection.
   */
  private static final double TIE = 1e-12;

  private Resampling() {}

  static void addPValues(Plan plan, Resampler resampler, Replicates jobs, List<Outcome> outcomes) {
    if (outcomes.stream().allMatch(outcome -> outcome.note != null)) {
      return;
    }
    List<JobResult> replicates =
        plan.environment.run("resampling", jobs::fingerprint, jobs, plan.replicates());
    Map<List<Object>, Map<Outcome, double[]>> grids = new LinkedHashMap<>();
    for (int index = 0; index < outcomes.size(); index++) {
      Outcome outcome = outcomes.get(index);
      if (outcome.note != null || !plan.resamples(outcome.cell.method())) {
        continue;
      }
      int cell = index;
      double[] pivots = replicates.stream().mapToDouble(replicate -> replicate.get(cell)).toArray();
      outcome.pivot =
          outcome.cell.method().isStudentisedBy(resampler) && outcome.significance != null
              ? outcome.significance.value()
              : outcome.estimate;
      outcome.firstReplicate = pivots[0];
      long undefined = Arrays.stream(pivots).filter(Double::isNaN).count();
      if (undefined > 0) {
        outcome.details.put("undefinedReplicates", (double) undefined);
        outcome.cautions =
            Stream.concat(
                    outcome.cautions.stream(),
                    Stream.of(
                        "some replicates were undefined, and were left out of the resampled"
                            + " p-value"))
                .toList();
      }
      if (2 * undefined > pivots.length) {
        outcome.note =
            "most replicates were undefined; use a larger radius, fewer lags or simpler prefilters";
      } else {
        outcome.resampled = pValue(outcome.pivot, pivots);
        grids
            .computeIfAbsent(
                List.of(outcome.cell.direction(), outcome.statistic()),
                key -> new LinkedHashMap<>())
            .put(outcome, pivots);
      }
    }
    grids.values().forEach(grid -> addGridPValue(grid, replicates.size()));
  }

  /** Returns (1 + exceedances) / (1 + B), over the replicates that are defined. */
  static double pValue(double observed, double[] replicates) {
    int defined = 0;
    int exceeding = 0;
    for (double replicate : replicates) {
      defined += Double.isNaN(replicate) ? 0 : 1;
      exceeding += replicate >= observed - TIE * Math.abs(observed) ? 1 : 0;
    }
    return (1.0 + exceeding) / (1 + defined);
  }

  /**
   * Ranks the largest pivot of a grid, after scaling each cell by its own mean and spread under the
   * null.
   */
  private static void addGridPValue(Map<Outcome, double[]> grid, int replicates) {
    // The sample is the last entry, and is scaled along with its replicates, as exchangeability
    // needs.
    double[] largest = new double[replicates + 1];
    Arrays.fill(largest, Double.NaN);
    grid.forEach(
        (outcome, pivots) -> {
          double[] all = Arrays.copyOf(pivots, replicates + 1);
          all[replicates] = outcome.pivot;
          Summary spread = new Summary("", Arrays.stream(all).filter(Double::isFinite).toArray());
          for (int b = 0; b < all.length; b++) {
            double scaled =
                (all[b] - spread.mean()) / Math.max(Double.MIN_NORMAL, spread.standardDeviation());
            largest[b] = Double.isNaN(largest[b]) || scaled > largest[b] ? scaled : largest[b];
          }
        });
    double p = pValue(largest[replicates], Arrays.copyOf(largest, replicates));
    grid.keySet().forEach(outcome -> outcome.grid = grid.size() == 1 ? outcome.resampled : p);
  }
}
