package org.example.logratio;

import org.harbinger.api.Plugin;
import org.harbinger.testkit.PluginContract;

class LogRatioTest extends PluginContract {
  @Override
  protected Plugin<?> plugin() {
    return new LogRatio();
  }
}
