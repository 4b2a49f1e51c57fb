package org.harbinger.cli;

import java.util.List;
import java.util.function.Supplier;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityReport;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.core.TestSpec;
import org.harbinger.io.Dataset;
import org.harbinger.io.internal.Fields;
import org.harbinger.io.internal.ResultFields;
import org.harbinger.report.CausalityPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "test",
    header = "Test whether one series helps predict another.",
    footer = {
      "",
      "Examples:",
      "  harbinger test prices.csv --pair Close,Volume -f log-return",
      "  harbinger test two-columns.txt -s hj -s dp --lags 1..8 --epsilon 1.5 --format json",
      "  harbinger test money.csv output.csv --cause M1 --effect GDP --from 1959 -f log -f diff"
    })
final class TestCommand extends DataCommand {
  @Mixin final DirectionOptions direction = new DirectionOptions();
  @Mixin final GridOptions grid = new GridOptions();
  @Mixin final ComputeOptions compute = new ComputeOptions();

  TestCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int execute() {

    Dataset data = read();
    List<String> columns = direction.columns(data.numericColumns(), data::name);
    TestSpec spec =
        grid.apply(direction.spec(columns)).withFilters(filters(data)).withSeed(compute.seed);
    Table table = data.table(columns);
    CausalityReport report = compute.configure(harbinger(), terminal).test(table, spec);
    terminal.warn(report.warnings());
    Supplier<List<Fields>> rows = () -> report.results().stream().map(ResultFields::of).toList();
    output.write(
        terminal,
        () -> CausalityPage.of(report),
        () ->
            Fields.document()
                .put("results", rows.get())
                .put("sample", ResultFields.sample(report.data()))
                .put("warnings", report.warnings())
                .put("provenance", ResultFields.of(report.provenance())),
        rows);
    return exitCode(report.results(), terminal);
  }

  static int exitCode(List<CausalityResult> results, Terminal terminal) {
    return results.stream().allMatch(result -> result.note().isPresent())
        ? terminal.fail(
            Main.NO_RESULT, "No test is defined: " + results.get(0).note().orElseThrow() + ".")
        : 0;
  }
}
