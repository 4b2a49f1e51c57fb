package org.harbinger.core;

import java.io.Serializable;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Spec;
import org.harbinger.api.causality.DataProcess;
import org.harbinger.api.model.SavedModel;
import org.jspecify.annotations.Nullable;

/** What to simulate: an installed process or a saved model, with a length. Immutable. */
public final class Simulation implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 20_000_000;

  private final Spec spec;
  private final @Nullable SavedModel model;
  final int length;

  private Simulation(Spec spec, @Nullable SavedModel model, int length) {
    this.spec = spec;
    this.model = model;
    this.length = Copyable.within(1, LONGEST, length, "--length");
  }

  /** Names a process by its spec, such as {@code arch-lagged:b=0.1}. */
  public static Simulation of(String process, int length) {
    return new Simulation(Spec.parse(process), null, length);
  }

  public static Simulation of(SavedModel model, int length) {
    return new Simulation(model.spec(), model, length);
  }

  DataProcess process(PluginContext plugins) {
    return model == null ? plugins.create(DataProcess.class, spec) : new Restored(plugins, model);
  }

  String name(PluginContext plugins) {
    return model == null
        ? plugins.find(DataProcess.class, spec.id()).validate(spec).resolved().toString()
        : "the saved model " + spec;
  }

  void addTo(Fingerprint fingerprint) {
    (model == null ? fingerprint.add(spec) : fingerprint.add(model)).add(length);
  }
}
