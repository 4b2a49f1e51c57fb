package org.harbinger.models.process;

import org.harbinger.api.Options;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.causality.DataProcess;

/** The process {@code arch-instant}: Diks and Panchenko's (7). */
public final class ArchInstantProcess extends Plugin<DataProcess> {
  public ArchInstantProcess() {
    super(
        DataProcess.class,
        "arch-instant",
        "y is ARCH, and its current value sets the variance of x",
        ArchPair.A,
        ArchPair.B,
        ArchPair.C);
  }

  @Override
  public DataProcess create(Options options, PluginContext context) {
    return ArchPair.of(options, 0);
  }
}
