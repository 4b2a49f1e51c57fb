package org.harbinger.examples;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.harbinger.api.Execution;
import org.harbinger.api.Table;
import org.harbinger.api.causality.CausalityResult;
import org.harbinger.api.engine.NeighbourEngine;
import org.harbinger.core.Harbinger;
import org.harbinger.core.HarbingerModule;
import org.harbinger.core.Simulation;
import org.harbinger.core.TestSpec;
import org.harbinger.engine.cpu.CpuEngine;

/**
 * Installs Harbinger in an application's own injector, with that application's engine and threads.
 */
public final class OwnInjectorExample {
  private OwnInjectorExample() {}

  public static void main(String[] args) {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Harbinger harbinger =
          Guice.createInjector(
                  new AbstractModule() {
                    @Override
                    protected void configure() {
                      install(new HarbingerModule());
                      bind(NeighbourEngine.class).toInstance(new CpuEngine().create());
                      bind(Execution.class).toInstance(Execution.on(pool, 3));
                    }
                  })
              .getInstance(Harbinger.class);

      Table data = harbinger.simulate(Simulation.of("arch-lagged", 1000), 1);
      CausalityResult result = harbinger.test(data, TestSpec.direction("y", "x")).results().get(0);
      System.out.println("y -> x: p = " + result.pValue().orElseThrow());
    } finally {
      pool.shutdown();
    }
  }
}
