package org.harbinger.engine.cpu;

import org.harbinger.engine.cpu.internal.BitKernel;
import org.harbinger.engine.cpu.internal.ScalarKernel;

class CpuEngineTest extends EngineSuite {
  @Override
  protected BitKernel kernel() {
    return new ScalarKernel();
  }
}
