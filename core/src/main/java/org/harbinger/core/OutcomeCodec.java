package org.harbinger.core;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.causality.Significance;
import org.harbinger.api.job.JobResult;

/** Packs outcomes into a job's result, and back. Checkpoints store this layout. */
final class OutcomeCodec {
  private OutcomeCodec() {}

  static JobResult encode(
      List<Outcome> outcomes, List<Method> methods, List<Direction> directions) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<String> notes = new ArrayList<>();
    for (Outcome o : outcomes) {
      Significance test = o.significance;
      DoubleStream.of(
              methods.indexOf(o.cell.method()),
              directions.indexOf(o.cell.direction()),
              o.lags().cause(),
              o.lags().effect(),
              o.lags().lead(),
              o.cell.radius(),
              o.rows(),
              o.n,
              o.estimate,
              test == null ? Double.NaN : test.value(),
              test == null ? Double.NaN : test.logPValue(),
              o.resampled,
              o.grid,
              o.pivot,
              o.firstReplicate)
          .forEach(numbers);
      o.details.values().forEach(numbers::add);

      Stream.of(
              Objects.requireNonNullElse(o.note, ""),
              String.join("\n", o.cautions),
              String.join("\n", o.details.keySet()))
          .forEach(notes::add);
    }
    return JobResult.of(numbers.build().toArray()).withNotes(notes);
  }

  static List<Outcome> decode(JobResult result, List<Method> methods, List<Direction> directions) {
    java.nio.DoubleBuffer in = java.nio.DoubleBuffer.wrap(result.values());
    List<Outcome> outcomes = new ArrayList<>();
    for (Iterator<String> notes = result.notes().iterator(); notes.hasNext(); ) {
      Outcome o =
          new Outcome(
              new Cell(
                  methods.get((int) in.get()),
                  directions.get((int) in.get()),
                  Lags.of((int) in.get()).withEffect((int) in.get()).withLead((int) in.get()),
                  in.get(),
                  (int) in.get()));
      o.n = (int) in.get();
      o.estimate = in.get();
      double value = in.get();
      double logP = in.get();
      o.significance = Double.isNaN(value) ? null : Significance.ofLog(value, logP);
      o.resampled = in.get();
      o.grid = in.get();
      o.pivot = in.get();
      o.firstReplicate = in.get();
      o.note = notes.next().lines().findFirst().orElse(null);
      // Most texts repeat, and a scan keeps hundreds of thousands of them.
      o.cautions = notes.next().lines().map(String::intern).toList();
      notes.next().lines().forEach(name -> o.details.put(name.intern(), in.get()));
      outcomes.add(o);
    }
    return outcomes;
  }
}
