package org.harbinger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.harbinger.core.Samples.HARBINGER;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harbinger.api.EstimationException;
import org.harbinger.api.Execution;
import org.harbinger.api.Table;
import org.harbinger.api.model.Bundle;
import org.harbinger.api.model.FitReport;
import org.harbinger.api.model.Profile;
import org.harbinger.api.model.ResponseReport;
import org.harbinger.api.model.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseTest {
  private static Profile find(ResponseReport report, String label, String column, String moment) {
    return report.profiles().stream()
        .filter(
            profile ->
                profile.label().equals(label)
                    && profile.column().equals(column)
                    && profile.moment().equals(moment))
        .findFirst()
        .orElseThrow();
  }

  private static void matches(double[] values, double[] errors, IntToDoubleFunction closedForm) {
    IntStream.range(0, values.length)
        .forEach(
            j ->
                assertThat(values[j])
                    .as("step %d", j + 1)
                    .isCloseTo(closedForm.applyAsDouble(j + 1), within(4.5 * errors[j] + 1e-9)));
  }

  /**
   * Section 3 of Gallant, Rossi and Tauchen, with the constant that its GARCH profile leaves out.
   */
  @ParameterizedTest
  @CsvSource({"0.3,0,mean", "0.1,0.8,mean", "0.1,0.8,average"})
  void arGarchFollowsItsClosedForm(double alpha, double beta, String start) {
    ResponseReport report =
        HARBINGER.respond(
            Samples.model("garch", 1, Samples.garch(0.5, 0.2, alpha, beta)),
            ResponseSpec.of(List.of(Shock.parse("2")))
                .withHorizon(8)
                .withPaths(20_000)
                .withStart(start));
    Profile.Response mean = find(report, "2", "y1", "mean").response().orElseThrow();
    matches(mean.values(), mean.errors(), j -> 2 * Math.pow(0.5, j));
    Profile.Response variance = find(report, "2", "y1", "variance").response().orElseThrow();
    matches(variance.values(), variance.errors(), j -> 4 * alpha * Math.pow(alpha + beta, j - 1));
    if (start.equals("mean")) {
      Profile baseline = find(report, "baseline", "y1", "variance");
      double longRun = 0.2 / (1 - alpha - beta);
      matches(
          baseline.values(),
          baseline.errors(),
          j -> longRun + Math.pow(alpha + beta, j - 1) * (0.2 / (1 - beta) - longRun));
    }
  }

  @Test
  void aVarGivesItsLinearResponseAndForecastError() {
    ResponseReport report =
        HARBINGER.respond(
            Samples.VAR,
            ResponseSpec.of(List.of(Shock.parse("0,1")))
                .withHorizon(6)
                .withMoments("mean", "mse:y2"));
    matches(
        find(report, "0,1", "y1", "mean").response().orElseThrow().values(),
        new double[6],
        j -> Math.pow(0.7, j) - Math.pow(0.5, j));
    Profile error = find(report, "baseline", "y2", "mse");
    matches(error.values(), error.errors(), j -> 2 * (1 - Math.pow(0.49, j)) / 0.51);
  }

  @Test
  void aMissingComponentIsProjectedFromTheResiduals() {
    SavedModel fitted =
        HARBINGER
            .fit(
                HARBINGER.simulate(Simulation.of(Samples.VAR, 20_000), 1),
                FitSpec.of("var:lags=1").withDiagnostics())
            .model();
    assertThat(
            find(
                    HARBINGER.respond(
                        fitted, ResponseSpec.of(List.of(Shock.parse("2,auto"))).withPaths(4)),
                    "2,auto",
                    "y1",
                    "mean")
                .shock())
        .containsExactly(new double[] {2, 1.2}, within(0.06));
  }

  @Test
  void pathFunctionsSeeTheStretch() {
    SavedModel noise = Samples.model("garch", 1, Samples.garch(0, 1, 0, 0));
    ResponseReport report =
        HARBINGER.respond(
            noise,
            ResponseSpec.of(List.of(Shock.parse("3")))
                .withHorizon(6)
                .withMoments("turning-point")
                .withFunction("two back", 3, y -> y[0][0]));
    // Of the 24 orders of four independent values, three rise once and then fall twice.
    assertThat(find(report, "baseline", "y1", "turning-point").values()[5])
        .isCloseTo(3 / 24.0, within(0.012));
    assertThat(find(report, "3", "", "two back").response().orElseThrow().values())
        .containsExactly(new double[] {0, 3, 0, 0, 0, 0}, within(1e-12));
  }

  @Test
  void aBundleHalvesAtTheAutoregressionsRate() {
    Bundle bundle =
        HARBINGER
            .respond(
                Samples.VAR,
                ResponseSpec.of(List.of()).withMoments("mean:y2").withBundle(30).withPaths(4))
            .bundles()
            .get(0);
    assertThat(bundle.halfLife().orElseThrow())
        .isCloseTo(Math.log(0.5) / Math.log(0.7), within(0.02));
  }

  @Test
  void bandsMatchTheSlopesStandardErrorOnAnyThreads() {
    Table data = HARBINGER.simulate(Simulation.of(Samples.VAR, 500), 2).select(List.of("y2"));
    FitReport fit = HARBINGER.fit(data, FitSpec.of("var:lags=1").withDiagnostics());
    ResponseSpec spec =
        ResponseSpec.of(List.of(Shock.parse("1")))
            .withMoments("mean")
            .withHorizon(3)
            .withPaths(4)
            .withBands(399, 0.95);
    Profile.Band band =
        find(HARBINGER.respond(fit.model(), spec), "1", "y2", "mean")
            .response()
            .orElseThrow()
            .band()
            .orElseThrow();
    assertThat((band.pointwiseUpper()[0] - band.pointwiseLower()[0]) / 2)
        .isCloseTo(
            1.96 * fit.fit().parameters().get(1).standardError().orElseThrow(),
            withinPercentage(15));
    assertThat(band.upper()[0]).isGreaterThan(band.pointwiseUpper()[0]);
    assertThat(
            find(
                    HARBINGER.withExecution(Execution.serial()).respond(fit.model(), spec),
                    "1",
                    "y2",
                    "mean")
                .response()
                .orElseThrow()
                .band()
                .orElseThrow()
                .upper())
        .containsExactly(band.upper());
  }

  @Test
  void badRequestsAreExplained() {
    assertThatThrownBy(() -> HARBINGER.respond(Samples.VAR, ResponseSpec.of(List.of(Shock.of(1)))))
        .hasMessageContaining("has 1 values, and the model has 2");
    SavedModel unstable = Samples.model("garch", 1, Samples.garch(3, 1, 0, 0));
    assertThatThrownBy(() -> HARBINGER.respond(unstable, ResponseSpec.of(List.of(Shock.of(1)))))
        .isInstanceOf(EstimationException.class)
        .hasMessageContaining("exploded");
    assertThatThrownBy(
            () -> HARBINGER.fit(Samples.coupled(1, 300), FitSpec.of("snp:lu=16,lr=16,kx=1")))
        .hasMessageContaining("too many for 300 rows");
  }
}
