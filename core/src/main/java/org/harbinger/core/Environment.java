package org.harbinger.core;

import java.util.List;
import org.harbinger.api.Execution;
import org.harbinger.api.PluginContext;
import org.harbinger.api.Spec;
import org.jspecify.annotations.Nullable;

/** What every analysis runs in: the plug-ins, an engine and threads. */
final class Environment {
  final PluginContext plugins;
  final List<String> problems;
  final Execution execution;
  private @Nullable EngineChoice engine;

  Environment(
      PluginContext plugins,
      List<String> problems,
      @Nullable EngineChoice engine,
      Execution execution) {
    this.plugins = plugins;
    this.problems = problems;
    this.engine = engine;
    this.execution = execution;
  }

  /**
   * Returns the engine. The automatic choice waits until one is needed, since it probes the JVM.
   */
  synchronized EngineChoice engine() {
    if (engine == null) {
      engine = EngineChoice.of(plugins, Spec.parse("auto"));
    }
    return engine;
  }

  Environment withEngine(Spec spec) {
    return new Environment(
        plugins,
        problems,
        spec.toString().equals("auto") ? null : EngineChoice.of(plugins, spec),
        execution);
  }

  synchronized Environment withExecution(Execution other) {
    return new Environment(plugins, problems, engine, other);
  }
}
