package org.harbinger.models.process;

import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/** The process {@code arch-lagged}: Diks and Panchenko's (8). */
public final class ArchLaggedProcess extends Plugin<DataProcess> {
  public ArchLaggedProcess() {
    super(
        DataProcess.class,
        "arch-lagged",
        "y is ARCH, and its last value sets the variance of x",
        ArchPair.A,
        ArchPair.B,
        ArchPair.C);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    return ArchPair.of(options, 1);
  }
}
